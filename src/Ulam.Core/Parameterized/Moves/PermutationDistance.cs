using System.Diagnostics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Measures between permutations up to a limit: by <see cref="BoundedDistance"/> while its d² steps are fewer than
/// patience sorting would take. It holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class PermutationDistance(int items)
{
    private readonly int _maxBounded = 1 + (int)Math.Sqrt(items);
    private readonly int[] _indexOf = new int[items];
    private readonly int[] _indices = new int[items];

    /// <summary>The distance, or <paramref name="limit"/> + 1 where it is larger.</summary>
    public int Between(ReadOnlySpan<int> first, ReadOnlySpan<int> second, long limit, Turn? turn)
    {
        int distance = Measure(first, second, limit, turn);
        if (turn?.Bounds.Problem.IsChecked == true && distance != Math.Min(Plain(first, second) - 1, limit) + 1)
            throw new UnreachableException("The bounded distance differs from its plain twin.");
        return distance;
    }

    /// <summary>The plain twin, by patience sorting alone.</summary>
    public int Plain(ReadOnlySpan<int> first, ReadOnlySpan<int> second) =>
        items - Patience.Deal(IndicesIn(second, first));

    /// <summary>
    /// Where <paramref name="other"/> has each item of the order. The next call overwrites the result.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> IndicesIn(ReadOnlySpan<int> other, ReadOnlySpan<int> order)
    {
        Span<int> indexOf = _indexOf, indices = _indices;
        for (int index = 0; index < other.Length; index++)
            indexOf[other[index]] = index;
        for (int index = 0; index < order.Length; index++)
            indices[index] = indexOf[order[index]];
        return indices;
    }

    private int Measure(ReadOnlySpan<int> first, ReadOnlySpan<int> second, long limit, Turn? turn)
    {
        int most = (int)Math.Min(limit, items);
        if (most <= _maxBounded || items > 1000)
        {
            int bounded = Math.Min(most, _maxBounded), distance = BoundedDistance.Between(first, second, bounded);
            turn?.Spend(30 + items / 4 + 8L * distance * distance);
            if (distance <= bounded || bounded == most)
                return distance;
        }

        turn?.Spend(30 + 8L * items);
        return Math.Min(most + 1, Plain(first, second));
    }
}
