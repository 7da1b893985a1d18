using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.LowerBounds.Chains;
using Ulam.Vectors;

namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// A lower bound on the median's cost for every cluster that can be formed from a window of rankings.
/// </summary>
/// <remarks>
/// The argument of <see cref="ChainRelaxation"/> holds for any prices and any of the members, so one set of prices
/// bounds all clusters at once. Good prices depend most on a cluster's size. So a set is trained on random clusters of
/// each of a few sizes, and any one cluster can then be refined by a short ascent of its own from there.
/// </remarks>
internal sealed class ClusterCosts
{
    public const int MaxMembers = 20;

    // One cluster is refined without a pause.
    private const long MaxRefiningWork = 30_000_000;

    // How often training meets each pair of members, at each size.
    private const int Rounds = 40;

    private static readonly int[] Sizes = [2, 3, 4, 6, 8, 11];

    private readonly ChainLayout _layout;
    private readonly Subproblems _subproblems;
    private readonly WeightScale _scale;
    private readonly int[] _gains;
    private readonly HeaviestChain _chain;
    private readonly Prices _own;
    private readonly List<Prices> _trained = [];

    /// <param name="layout">The window's, already built.</param>
    /// <param name="weights">Those of its members.</param>
    /// <param name="subproblems">The subset searches and the random numbers.</param>
    public ClusterCosts(ChainLayout layout, long[] weights, Subproblems subproblems)
    {
        // The tables add up a price for every pair at every item, each at most the unit.
        int largest = int.MaxValue / (weights.Length * weights.Length * (layout.Items.Count + 1));
        (_layout, _subproblems) = (layout, subproblems);
        _scale = WeightScale.Fit(weights.Max(), Math.Min(largest, BestSubset.MaxGain));
        _gains = Array.ConvertAll(weights, _scale.Scaled);
        _chain = subproblems.ChainFor(layout);
        _own = new Prices(layout.PriceCount, _scale.Unit);
        Least = new long[1 << Count];
    }

    /// <summary>The bound for each cluster, by its members as bits.</summary>
    public long[] Least { get; }

    private int Count => _gains.Length;

    /// <summary>An estimate of the work of <see cref="Train"/>.</summary>
    public static long TrainingWork(int members, long items) =>
        Sizes.Length * items * (TableWork(members) + 15L * Rounds * members * members);

    /// <summary>Fills <see cref="Least"/>, and yields the work as it goes.</summary>
    public IEnumerable<long> Train()
    {
        int[] shuffled = [.. Enumerable.Range(0, Count)];
        foreach (int size in Sizes.Where(size => size <= Count))
        {
            Prices prices = _layout.FirstPrices(_gains, size, _scale.Unit);
            int steps = Rounds * BestSubset.PairIndex(0, Count) / BestSubset.PairIndex(0, size);
            for (int step = 0; step < steps; step++)
            {
                _subproblems.Random.Shuffle<int>(shuffled);
                Evaluate(shuffled.Take(size).Sum(member => 1 << member), prices);
                prices.Step(Prices.StepSize(step, steps));
                yield return StepWork(size);
            }

            _trained.Add(prices);
            foreach (long work in RaiseAll(prices))
                yield return work;
        }
    }

    /// <summary>Raises one cluster's bound by an ascent of its own, and returns the work.</summary>
    public long Refine(int cluster, int steps)
    {
        int size = int.PopCount(cluster);
        if (size < 2)
            return 0;

        steps = (int)Math.Min(steps, MaxRefiningWork / StepWork(size));
        _own.CopyFrom(_trained[Math.Min(Sizes.Count(trained => trained <= size), _trained.Count) - 1]);
        for (int step = 0; step <= steps; step++)
        {
            Least[cluster] = Math.Max(Least[cluster], _scale.CostOf(Evaluate(cluster, _own)));
            _own.Step(Prices.StepSize(step, steps + 1));
        }

        return (steps + 1) * StepWork(size);
    }

    private static long TableWork(int members) => 200 + ((long)members << members) / 12;

    private long StepWork(int size) =>
        300 + _layout.PriceCount / 4 + _layout.Items.Count * (ChainRelaxation.StepWork(size) + size * size);

    // Returns the scaled weight that the cluster must move, and sets the subgradient of its prices.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Evaluate(int cluster, Prices prices)
    {
        long moved = 0;
        foreach ((int first, int second, Link[] links) in _layout.Chains)
            moved -= ((cluster >> first) & (cluster >> second) & 1) != 0 ? _chain.Find(links, prices) : 0;

        Span<int> gains = stackalloc int[MaxMembers], ranks = stackalloc int[MaxMembers];
        Span<int> own = stackalloc int[BestSubset.PairIndex(0, MaxMembers)];
        foreach ((ulong rankedBy, int firstPrice) in _layout.Items)
        {
            int count = 0, pairs = 0;
            for (ulong rest = rankedBy & (uint)cluster; rest != 0; rest &= rest - 1, count++)
            {
                int member = BitOperations.TrailingZeroCount(rest);
                moved += gains[count] = _gains[member];
                ranks[count] = ChainLayout.RankOf(member, rankedBy);
                for (int u = 0, row = firstPrice + BestSubset.PairIndex(0, ranks[count]); u < count; u++)
                    own[pairs++] = prices.Values[row + ranks[u]];
            }

            (int kept, uint keepers) = count == 0 ? default : _subproblems.Best.Find(gains[..count], own);
            moved -= kept;
            for (int v = 1; v < count; v++)
            {
                for (int u = 0, row = firstPrice + BestSubset.PairIndex(0, ranks[v]); u < v; u++)
                    prices.Subgradient[row + ranks[u]] += (int)((keepers >> u) & (keepers >> v) & 1);
            }
        }

        return moved;
    }

    // The same sum as in Evaluate, for all clusters at once. At each item, a cluster pays the weights of the members
    // that move it and the prices of the pairs that keep it. The heaviest chains are then subtracted.
    private IEnumerable<long> RaiseAll(Prices prices)
    {
        int[] pairs = new int[BestSubset.PairIndex(0, Count)], gains = new int[Count];
        int[] totals = new int[Least.Length], costs = new int[Least.Length];
        foreach ((int first, int second, Link[] links) in _layout.Chains)
            pairs[BestSubset.PairIndex(first, second)] = -_chain.Find(links, prices);
        Array.Clear(prices.Subgradient);
        SubsetTables.SumPairs(pairs, totals);

        foreach ((ulong rankedBy, int firstPrice) in _layout.Items)
        {
            for (int v = 0, pair = 0, price = firstPrice; v < Count; v++)
            {
                gains[v] = (rankedBy >> v & 1) != 0 ? _gains[v] : 0;
                for (int u = 0; u < v; u++)
                    pairs[pair++] = (rankedBy >> u & rankedBy >> v & 1) != 0 ? prices.Values[price++] : 0;
            }

            SubsetTables.SumPairs(pairs, costs);
            SubsetTables.DropMembers(gains, costs);
            Elementwise.Add(costs, totals);
            yield return TableWork(Count);
        }

        if (_subproblems.IsChecked)
            CheckTotals(totals, prices);
        for (int cluster = 0; cluster < Least.Length; cluster++)
            Least[cluster] = Math.Max(Least[cluster], _scale.CostOf(totals[cluster]));
        yield return 10L * (Least.Length + _layout.PriceCount);
    }

    // Evaluating one cluster at a time is the tables' plain twin. Of more than 256 clusters, it takes an even sample.
    private void CheckTotals(int[] totals, Prices prices)
    {
        for (int cluster = totals.Length - 1; cluster > 0; cluster -= (totals.Length / 256) | 1)
            PlainTwin.RequireEqual("A cluster's entry in the table", totals[cluster], Evaluate(cluster, prices));
        Array.Clear(prices.Subgradient);
    }
}
