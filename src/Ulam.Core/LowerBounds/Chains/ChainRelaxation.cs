using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// A Lagrangian bound, by pairs of rankings, on what one center costs a subprofile: a subset of the rankings, called
/// its members.
/// </summary>
/// <remarks>
/// Give each two members a price for each item, charged where both keep the item. What both keep is free of
/// contradiction, so their charges are at most their <see cref="HeaviestChain"/>. At each item, the weight that keeps
/// it less its charges is at most the <see cref="BestSubset"/>. So the kept weight is at most the sum of all chains and
/// subsets, and the rest must move. Every sum is exact, in whole numbers.
/// </remarks>
internal sealed class ChainRelaxation(RankingTable table, int[] members, Objective objective, Subproblems subproblems)
{
    private const long LinkWork = 10;

    private readonly ChainLayout _layout = new(table, members);
    private MemberWeights _weights = new(table, members, objective, BestSubset.MaxGain);
    private uint[] _keepers = [];
    private long _movedWeight;

    /// <summary>The best bound proved so far.</summary>
    public long Bound => _weights.Bound;

    /// <summary>That bound before it was rounded up, for comparing subprofiles.</summary>
    public double Value => _weights.Value;

    /// <summary>Set where <see cref="Share"/> is wanted.</summary>
    public bool IsCertified { get; init; }

    /// <summary>The proof of <see cref="Bound"/>, once that is above 0.</summary>
    public Share? Share { get; private set; }

    /// <summary>The members' weights, in proportion.</summary>
    public int[] Scaled => _weights.Scaled;

    /// <summary>The work that an item in this many members adds to each step of an ascent.</summary>
    public static long StepWork(int frequency) => LinkWork * BestSubset.PairIndex(0, frequency) + SearchWork(frequency);

    /// <summary>Raises <see cref="Bound"/> in a set number of steps, and yields the work as it goes.</summary>
    /// <param name="steps">The length of the ascent.</param>
    /// <param name="maxFrequency">How many members that rank one item to take into account.</param>
    public IEnumerable<long> Ascend(int steps, int maxFrequency = BestSubset.MaxMembers)
    {
        foreach (long work in _layout.Build(maxFrequency))
            yield return work;
        Prices prices = Start();
        HeaviestChain chain = subproblems.ChainFor(_layout);
        bool isAlwaysExact = _layout.Items.TrueForAll(item => !UsesTabuSearch(BitOperations.PopCount(item.RankedBy)));
        for (int step = 0; step <= steps; step++)
        {
            bool isExact = isAlwaysExact || step == steps;
            _movedWeight = 0;
            Array.Clear(_weights.Moved);
            for (int next = 0; next < _layout.Chains.Count;)
                yield return ChargeChains(chain, prices, ref next);
            for (int next = 0; next < _layout.Items.Count;)
                yield return ChooseKeepers(prices, ref next, isExact);
            if (isExact && _weights.Record(_movedWeight) && IsCertified)
            {
                Share share = _weights.ShareOf(members, _layout.WriterOf([.. prices.Values]));
                Share = share with { PriceCount = _layout.PriceCount };
            }

            prices.Step(Prices.StepSize(step, steps));
            if (objective == Objective.Center)
                Reweigh(prices, Prices.StepSize(step, steps));
            yield return 100 + (objective == Objective.Center ? 2L : 1L) * _layout.PriceCount;
        }
    }

    private static bool UsesTabuSearch(int frequency) => BestSubset.Work(frequency) > 2 * GoodSubset.Work(frequency);

    private static long SearchWork(int frequency) =>
        UsesTabuSearch(frequency) ? GoodSubset.Work(frequency) : BestSubset.Work(frequency);

    private Prices Start()
    {
        // No price is above the unit, so no chain overflows.
        int largestUnit = Math.Min(BestSubset.MaxGain, int.MaxValue / _layout.ChainCapacity);
        _weights = new(table, members, objective, largestUnit);
        _keepers = new uint[_layout.Items.Count];
        return _layout.FirstPrices(Scaled, members.Length, _weights.Unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChargeChains(HeaviestChain chain, Prices prices, ref int next)
    {
        long work = 0;
        for (; next < _layout.Chains.Count && work < SteppedSearch.StepWork; next++)
        {
            Link[] links = _layout.Chains[next].Links;
            _movedWeight -= chain.Find(links, prices);
            work += 20 + _layout.ChainCapacity / 16 + (LinkWork - 1) * links.Length;
        }

        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChooseKeepers(Prices all, ref int next, bool isExact)
    {
        long work = 0;
        Span<int> buffer = stackalloc int[BestSubset.MaxMembers];
        for (; next < _keepers.Length && work < SteppedSearch.StepWork; next++)
        {
            (ulong rankedBy, int firstPrice) = _layout.Items[next];
            ReadOnlySpan<int> gains = GainsOf(rankedBy, buffer), prices = all.Values.AsSpan(firstPrice);
            int kept = 0;
            if (isExact || !UsesTabuSearch(gains.Length))
                (kept, _keepers[next]) = subproblems.Best.Find(gains, prices);
            else
                _keepers[next] = subproblems.Good.Find(gains, prices, _keepers[next], subproblems.Random);
            work += isExact ? BestSubset.Work(gains.Length) : SearchWork(gains.Length);

            _movedWeight -= kept;
            uint keepers = _keepers[next];
            Span<int> subgradient = all.Subgradient.AsSpan(firstPrice);
            for (int v = 0; v < gains.Length; v++, rankedBy &= rankedBy - 1)
            {
                _movedWeight += gains[v];
                _weights.Moved[BitOperations.TrailingZeroCount(rankedBy)] += (int)(~keepers >> v) & 1;
            }

            for (uint later = keepers; later != 0; later &= later - 1)
            {
                int v = BitOperations.TrailingZeroCount(later);
                for (uint earlier = keepers & ~later; earlier != 0; earlier &= earlier - 1)
                    subgradient[BestSubset.PairIndex(BitOperations.TrailingZeroCount(earlier), v)]++;
            }
        }

        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> GainsOf(ulong rankedBy, Span<int> buffer)
    {
        int count = 0;
        for (; rankedBy != 0; rankedBy &= rankedBy - 1)
            buffer[count++] = Scaled[BitOperations.TrailingZeroCount(rankedBy)];
        return buffer[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reweigh(Prices prices, float stepSize)
    {
        float[] factors = _weights.Reweigh(stepSize);
        foreach ((int first, int second, Link[] links) in _layout.Chains)
        {
            foreach (Link link in links)
                prices.Multiply(link.Price, factors[first] * factors[second]);
        }
    }
}
