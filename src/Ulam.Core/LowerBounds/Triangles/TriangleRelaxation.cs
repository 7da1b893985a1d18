using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ulam.LowerBounds.Triangles;

/// <summary>A price on the cycle in which A is above B, B above C, and C above A.</summary>
internal readonly record struct TrianglePrice(int A, int B, int C, long Price);

/// <summary>
/// Finds prices for <see cref="TriangleBound"/> from the linear relaxation of the linear ordering problem. That has a
/// variable from 0 to 1 for "a is above b", and lets the three variables of a cycle add up to 2 at most (Grötschel,
/// Jünger and Reinelt, 1984).
/// </summary>
/// <remarks>
/// It is solved by the method of multipliers: a quadratic term ties the variables to their last values, which makes the
/// dual smooth, and coordinate ascent on the prices then converges (Hildreth, 1957). Only cycles that have been
/// violated are listed. Floating point only chooses the prices, and any prices give a true bound.
/// </remarks>
internal sealed class TriangleRelaxation
{
    private const int MaxTriangles = 3_000_000;
    private const float MinViolation = 1e-3f;

    private readonly int _items;
    private readonly double _meanMargin;

    // At a × items + b for a < b: the variable before it is clamped to its range, its value at the last restart of the
    // quadratic term, and by how much a unit of price moves it.
    private readonly Variable[] _variables;
    private readonly float[] _values; // Both triangles of the matrix, for finding violated cycles.
    private readonly List<Triangle> _triangles = [];
    private readonly HashSet<long> _listed = [];

    /// <param name="weights">As <see cref="PairRankings.Weights"/> gives them.</param>
    /// <param name="start">The variables start at this order.</param>
    public TriangleRelaxation(long[] weights, Order start)
    {
        _items = start.Count;
        (_variables, _values) = (new Variable[weights.Length], new float[weights.Length]);
        long MarginOf(int a, int b) => weights[a * _items + b] - weights[b * _items + a];
        foreach ((int a, int b) in Cells())
            _meanMargin += Math.Abs(MarginOf(a, b));
        _meanMargin = Math.Max(1, _meanMargin) / (_items * (_items - 1.0) / 2);
        foreach ((int a, int b) in Cells())
        {
            float margin = (float)(MarginOf(a, b) / _meanMargin), step = 1 / (1 + Math.Abs(margin));
            float value = start.PositionOf(a) < start.PositionOf(b) ? 1 : 0;
            _variables[a * _items + b] = new() { Unclamped = value + step * margin, Last = value, Step = step };
        }
    }

    /// <summary>
    /// The prices that are above 0, as whole numbers in which a unit of weight is <paramref name="scale"/>.
    /// </summary>
    public IEnumerable<TrianglePrice> Prices(long scale) =>
        from triangle in _triangles
        let price = (long)Math.Min(Math.Abs(triangle.Price) * _meanMargin * scale, long.MaxValue / 2)
        where price > 0
        let a = triangle.AB / _items
        let b = triangle.AB % _items
        let c = triangle.AC % _items
        select triangle.Price > 0 ? new TrianglePrice(a, b, c, price) : new TrianglePrice(c, b, a, price);

    /// <summary>One pass of coordinate ascent over the listed cycles. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Ascend()
    {
        Span<Variable> variables = _variables;
        foreach (ref Triangle triangle in CollectionsMarshal.AsSpan(_triangles))
        {
            ref Variable ab = ref variables[triangle.AB], bc = ref variables[triangle.BC];
            ref Variable ac = ref variables[triangle.AC];

            // The cycle a, b, c is violated above 1 and the reverse cycle below 0. One signed price serves both.
            float sum = ab.Value + bc.Value - ac.Value;
            float price = float.MaxNative(0, triangle.Price + (sum - 1) * triangle.Rate)
                + float.MinNative(0, triangle.Price + sum * triangle.Rate);
            float change = price - triangle.Price;
            triangle.Price = price;
            ab.Unclamped -= change * ab.Step;
            bc.Unclamped -= change * bc.Step;
            ac.Unclamped += change * ac.Step;
        }

        return 100 + 6L * _triangles.Count;
    }

    /// <summary>Ties the quadratic term to the present values. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Recenter()
    {
        for (int a = 0; a < _items; a++)
        {
            foreach (ref Variable variable in _variables.AsSpan(a * _items + a + 1, _items - a - 1))
            {
                float value = variable.Value;
                (variable.Unclamped, variable.Last) = (variable.Unclamped + value - variable.Last, value);
            }
        }

        return 100 + (long)_items * _items;
    }

    /// <summary>
    /// Drops the cycles without a price, and lists a most violated one for each pair. Yields the work.
    /// </summary>
    public IEnumerable<long> Separate()
    {
        _triangles.RemoveAll(triangle => triangle.Price == 0 && _listed.Remove(KeyOf(triangle)));
        foreach ((int a, int b) in Cells())
            _values[b * _items + a] = 1 - (_values[a * _items + b] = _variables[a * _items + b].Value);
        for (int a = 0; a < _items; a++)
            _values[a * _items + a] = 0.5f;
        yield return 10L * _triangles.Count + 5L * _items * _items;

        for (int a = 0; a < _items && _triangles.Count < MaxTriangles; a++)
        {
            for (int b = 0; b < _items; b++)
            {
                // Some step of a violated cycle is above 2/3, so the cycle is found from that step.
                if (_values[a * _items + b] > 0.5f && MostViolated(a, b) is { } c)
                    List(a, b, c);
            }

            yield return _items * (50L + _items / 8);
        }
    }

    // The cycle a, b, c has the sum x(a, b) + x(b, c) + 1 − x(a, c).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? MostViolated(int a, int b)
    {
        ReadOnlySpan<float> fromA = _values.AsSpan(a * _items, _items), fromB = _values.AsSpan(b * _items, _items);
        float top = 1 + MinViolation - fromA[b];
        int? found = null;
        for (int first = 0, lanes = Vector<float>.Count; first < fromA.Length; first += lanes)
        {
            int end = Math.Min(first + lanes, fromA.Length);
            if (end - first == lanes && Vector.LessThanOrEqualAll(
                Vector.Create(fromB[first..]) - Vector.Create(fromA[first..]), Vector.Create(top)))
            {
                continue;
            }

            for (int c = first; c < end; c++)
            {
                if (fromB[c] - fromA[c] > top)
                    (top, found) = (fromB[c] - fromA[c], c);
            }
        }

        return found;
    }

    private void List(int first, int second, int third)
    {
        int a = Math.Min(first, Math.Min(second, third)), c = Math.Max(first, Math.Max(second, third));
        int b = first + second + third - a - c;
        var triangle = new Triangle { AB = a * _items + b, BC = b * _items + c, AC = a * _items + c };
        triangle.Rate =
            1 / (_variables[triangle.AB].Step + _variables[triangle.BC].Step + _variables[triangle.AC].Step);
        if (_listed.Add(KeyOf(triangle)))
            _triangles.Add(triangle);
    }

    private long KeyOf(Triangle triangle) => (long)triangle.AB * _items + triangle.AC % _items;

    private IEnumerable<(int A, int B)> Cells()
    {
        for (int a = 0; a < _items; a++)
        {
            for (int b = a + 1; b < _items; b++)
                yield return (a, b);
        }
    }

    private struct Variable
    {
        public float Unclamped, Last, Step;

        public readonly float Value => float.MinNative(1, float.MaxNative(0, Unclamped));
    }

    // The cells of three items a < b < c, the signed price, and by how much a unit of violation moves it.
    private struct Triangle
    {
        public int AB, BC, AC;
        public float Price, Rate;
    }
}
