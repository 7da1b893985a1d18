using System.Runtime.CompilerServices;

using Ulam.Certificates;
using Ulam.Searching;

using static Ulam.LowerBounds.Tuples.KeptSubsets;

namespace Ulam.LowerBounds.Tuples;

/// <summary>A Lagrangian bound by pairs and larger tuples of items, for many short rankings and any k.</summary>
/// <remarks>
/// A ranking keeps some entries together only if its center arranges those items its way. Give each ranking a price
/// for each small tuple of its entries, paid where it keeps them all. What it keeps less what it pays is at most its
/// best <see cref="KeptSubsets"/>. All payments go to <see cref="Arrangements"/> that some center has, which is k for
/// each set of items at most. So the kept weight is at most the sum of the two sides, and the rest must move. For the
/// center objective the weights are free to choose, and ascend too. Every sum is exact, in whole numbers.
/// </remarks>
internal sealed class TupleRelaxation(Problem problem, int[] rankings, TupleShape shape)
{
    /// <summary>Keeps one relaxation within about 150 MB.</summary>
    public const int MaxPrices = 1 << 21;

    private const long PriceWork = 4;
    private const float FirstPriceStep = 0.5f, FirstWeightStep = 0.5f;

    // Times the unit and the most prices, this keeps every sum from overflowing.
    private const long MaxWeight = 1 << 20;

    private readonly TupleLayout _layout = new(problem.Table, rankings, problem.K, shape);
    private readonly int _unit = Math.Min(1 << 18, int.MaxValue / Math.Max(1, shape.TupleCount(shape.Longest)));
    private readonly long[] _weights = new long[rankings.Length]; // The weights, scaled down where they are large.
    private readonly float[] _moved = new float[rankings.Length];
    private readonly KeptSubsets _keptSubsets = Create(shape.Longest, problem.IsChecked);
    private int[] _subsets = [];
    private long _weightDivisor = 1;
    private long _movedWeight;

    /// <summary>The best bound proved so far.</summary>
    public long Bound { get; private set; }

    /// <summary>That bound before it was rounded up.</summary>
    public double Value { get; private set; }

    /// <summary>The proof of <see cref="Bound"/>, once that is above 0, where a certificate is wanted.</summary>
    public Share? Share { get; private set; }

    /// <summary>The work that a batch adds to each step of an ascent.</summary>
    public static long StepWork(int length, int tuples) => Work(length, tuples) + PriceWork * BatchSize * tuples;

    /// <summary>Raises <see cref="Bound"/> in a set number of steps, and yields the work as it goes.</summary>
    /// <param name="steps">The length of the ascent.</param>
    /// <param name="center">A good center, which decides how long rankings are cut.</param>
    public IEnumerable<long> Ascend(int steps, Order center)
    {
        foreach (long work in _layout.Build(center))
            yield return work;
        Prices prices = Start();
        for (int step = 0; step <= steps; step++)
        {
            _movedWeight = 0;
            for (int batch = 0; batch < _layout.Batches.Count; batch++)
            {
                ChooseKeptEntries(batch, prices);
                yield return StepWork(_layout.Batches[batch].Length, _layout.Batches[batch].Tuples.Length);
            }

            _movedWeight -= _layout.Arrangements.TakeHighest();
            Record(prices);
            for (int batch = 0; batch < _layout.Batches.Count; batch++)
                SetSubgradient(batch, prices.Values, prices.Subgradient);
            prices.Step(Prices.StepSize(step, steps));
            if (problem.Objective == Objective.Center)
                Reweigh(Prices.StepSize(step, steps));
            yield return 100 + (3L + problem.K) * _layout.Arrangements.Totals.Length;
        }
    }

    private Prices Start()
    {
        // Rounding weights down only lowers costs.
        Array.Fill(_weights, MaxWeight);
        if (problem.Objective == Objective.Median)
        {
            _weightDivisor = (rankings.Max(problem.Table.WeightOf) + MaxWeight - 1) / MaxWeight;
            for (int member = 0; member < rankings.Length; member++)
                _weights[member] = problem.Table.WeightOf(rankings[member]) / _weightDivisor;
        }

        _subsets = new int[_layout.Batches.Count * BatchSize];
        var prices = new Prices(_layout.ArrangementOf.Length, _unit);
        foreach ((int length, int[] tuples, _, int first) in _layout.Batches)
        {
            for (int tuple = 0; tuple < tuples.Length; tuple++)
            {
                // An entry's unit is shared by all the tuples that hold it. Their subgradients mostly cancel, so the
                // step shrinks only with the square root of their number.
                int sharers = TupleShape.Choose(length - 1, int.PopCount(tuples[tuple]) - 1);
                float scale = FirstPriceStep * _unit / MathF.Sqrt(sharers);
                for (int price = first + tuple * BatchSize; price < first + (tuple + 1) * BatchSize; price++)
                {
                    if (_layout.ArrangementOf[price] != Arrangements.None)
                        prices.Start(price, 0, scale);
                }
            }
        }

        return prices;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseKeptEntries(int batch, Prices all)
    {
        (int length, int[] tuples, int[] members, int first) = _layout.Batches[batch];
        ReadOnlySpan<int> prices = all.Values.AsSpan(first, tuples.Length * BatchSize);
        ReadOnlySpan<int> arrangements = _layout.ArrangementOf.AsSpan(first, prices.Length);
        Span<int> values = stackalloc int[BatchSize];
        Span<long> weights = stackalloc long[BatchSize];
        _keptSubsets.Find(length, _unit, tuples, prices, values, _subsets.AsSpan(batch * BatchSize));
        for (int lane = 0; lane < members.Length; lane++)
        {
            weights[lane] = _weights[members[lane]];
            _movedWeight += weights[lane] * (length * _unit - values[lane]);
            _moved[members[lane]] += length * _unit - values[lane];
        }

        long[] totals = _layout.Arrangements.Totals;
        for (int price = 0; price < prices.Length; price++)
            totals[arrangements[price]] += weights[price & (BatchSize - 1)] * prices[price];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetSubgradient(int batch, int[] prices, int[] subgradient)
    {
        (_, int[] tuples, int[] members, int price) = _layout.Batches[batch];
        (int[] arrangementOf, byte[] taken) = (_layout.ArrangementOf, _layout.Arrangements.Taken);
        ReadOnlySpan<int> subsets = _subsets.AsSpan(batch * BatchSize, BatchSize);
        Span<int> collected = stackalloc int[BatchSize];
        foreach (int tuple in tuples)
        {
            for (int lane = 0; lane < BatchSize; lane++, price++)
            {
                int isTaken = taken[arrangementOf[price]];
                subgradient[price] = ((tuple & ~subsets[lane]) == 0 ? 1 : 0) - isTaken;
                collected[lane] += isTaken * prices[price];
            }
        }

        for (int lane = 0; lane < members.Length; lane++)
            _moved[members[lane]] -= collected[lane];
    }

    private void Record(Prices prices)
    {
        long before = Bound, over = _unit * (problem.Objective == Objective.Median ? 1 : _weights.Sum());
        Bound = Math.Max(Bound, Rounding.Up(_movedWeight, _weightDivisor, over));
        Value = Math.Max(Value, (double)_movedWeight * _weightDivisor / over);
        if (Bound == before || !problem.IsCertified)
            return;

        (int[] values, long[] scaled) = ([.. prices.Values], [.. _weights]);
        long[] weights =
            problem.Objective == Objective.Median ? Array.ConvertAll(rankings, problem.Table.WeightOf) : scaled;
        var total = Proof.OfPrices(Bound, _unit, _weightDivisor, _layout.WriterOf(values, scaled));
        Share = Share.Of(problem.Objective, rankings, weights, total) with { PriceCount = values.Length };
    }

    // Shifts weight to the rankings that add the most to the bound for each unit of it.
    private void Reweigh(float stepSize)
    {
        double mean = (double)_movedWeight / _weights.Sum(), heaviest = 0;
        for (int member = 0; member < rankings.Length; member++)
        {
            double change = Math.Clamp(FirstWeightStep * stepSize * (_moved[member] - mean) / _unit, -0.5, 0.5);
            heaviest = Math.Max(heaviest, _moved[member] = (float)(_weights[member] * (1 + change)));
        }

        for (int member = 0; member < rankings.Length; member++)
            (_weights[member], _moved[member]) = (Math.Max(64, (long)(_moved[member] / heaviest * MaxWeight)), 0);
    }
}
