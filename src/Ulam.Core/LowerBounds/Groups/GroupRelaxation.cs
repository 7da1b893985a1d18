using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.LowerBounds.Groups;

/// <summary>
/// A Lagrangian bound, by pairs of rankings, on what one center costs a group of rankings.
/// </summary>
/// <remarks>
/// Give each two members a price for each item, charged where both keep the item. What both keep is free of
/// contradiction, so their charges are at most their <see cref="HeaviestChain"/>. At each item, the weight that keeps
/// it less its charges is at most the <see cref="BestSubset"/>. So the kept weight is at most the sum of all chains and
/// subsets, and the rest must move. Every sum is exact, in whole numbers.
/// </remarks>
internal sealed class GroupRelaxation(RankingTable table, int[] members, Objective objective, GroupScratch scratch)
{
    private const long LinkWork = 10;

    private readonly GroupLayout _layout = new(table, members);
    private MemberWeights _weights = new(table, members, objective, BestSubset.LargestGain);
    private uint[] _keepers = [];
    private long _movedGain;

    /// <summary>The best bound proved so far.</summary>
    public long Bound => _weights.Bound;

    /// <summary>That bound before it was rounded up, for comparing groups.</summary>
    public double Value => _weights.Value;

    /// <summary>The members' weights, in proportion.</summary>
    public int[] Gains => _weights.Gains;

    /// <summary>The work that an item with this many holders adds to each step of an ascent.</summary>
    public static long StepWork(int holders) => LinkWork * BestSubset.PairIndex(0, holders) + SteeringWork(holders);

    /// <summary>Raises <see cref="Bound"/> in a set number of steps, and yields the work as it goes.</summary>
    /// <param name="steps">The length of the ascent.</param>
    /// <param name="maxHolders">How many holders of one item to take into account.</param>
    public IEnumerable<long> Ascend(int steps, int maxHolders = BestSubset.MaxMembers)
    {
        foreach (long work in _layout.Build(maxHolders))
            yield return work;
        Prices prices = Start();
        var chain = HeaviestChain.Create(_layout.ChainCapacity, VectorWidths.Widest);
        bool isAlwaysExact = _layout.Items.TrueForAll(item => !IsGuessed(BitOperations.PopCount(item.Holders)));
        for (int step = 0; step <= steps; step++)
        {
            bool isExact = isAlwaysExact || step == steps;
            _movedGain = 0;
            Array.Clear(_weights.Moved);
            for (int next = 0; next < _layout.Chains.Count;)
                yield return ChargeChains(chain, prices, ref next);
            for (int next = 0; next < _layout.Items.Count;)
                yield return ChooseKeepers(prices, ref next, isExact);
            if (isExact)
                _weights.Record(_movedGain);

            prices.Move(Prices.Rate(step, steps));
            if (objective == Objective.Center)
                Reweigh(prices, Prices.Rate(step, steps));
            yield return 100 + (objective == Objective.Center ? 2L : 1L) * _layout.PriceCount;
        }
    }

    private static bool IsGuessed(int holders) => BestSubset.Work(holders) > 2 * GoodSubset.Work(holders);

    private static long SteeringWork(int holders) =>
        IsGuessed(holders) ? GoodSubset.Work(holders) : BestSubset.Work(holders);

    private Prices Start()
    {
        // No price is above the unit, so no chain overflows.
        int largestUnit = Math.Min(BestSubset.LargestGain, int.MaxValue / _layout.ChainCapacity);
        _weights = new(table, members, objective, largestUnit);
        _keepers = new uint[_layout.Items.Count];
        return _layout.FirstPrices(Gains, members.Length, _weights.Unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChargeChains(HeaviestChain chain, Prices prices, ref int next)
    {
        long work = 0;
        for (; next < _layout.Chains.Count && work < SteppedSearch.StepWork; next++)
        {
            Link[] links = _layout.Chains[next].Links;
            _movedGain -= chain.Find(links, prices);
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
            (ulong holders, int firstPrice) = _layout.Items[next];
            ReadOnlySpan<int> gains = GainsOf(holders, buffer), prices = all.Values.AsSpan(firstPrice);
            int kept = 0;
            if (isExact || !IsGuessed(gains.Length))
                (kept, _keepers[next]) = scratch.Best.Find(gains, prices);
            else
                _keepers[next] = scratch.Good.Find(gains, prices, _keepers[next], scratch.Random);
            work += isExact ? BestSubset.Work(gains.Length) : SteeringWork(gains.Length);

            _movedGain -= kept;
            uint keepers = _keepers[next];
            Span<int> slopes = all.Slopes.AsSpan(firstPrice);
            for (int v = 0; v < gains.Length; v++, holders &= holders - 1)
            {
                _movedGain += gains[v];
                _weights.Moved[BitOperations.TrailingZeroCount(holders)] += (int)(~keepers >> v) & 1;
            }

            for (uint later = keepers; later != 0; later &= later - 1)
            {
                int v = BitOperations.TrailingZeroCount(later);
                for (uint earlier = keepers & ~later; earlier != 0; earlier &= earlier - 1)
                    slopes[BestSubset.PairIndex(BitOperations.TrailingZeroCount(earlier), v)]++;
            }
        }

        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> GainsOf(ulong holders, Span<int> buffer)
    {
        int count = 0;
        for (; holders != 0; holders &= holders - 1)
            buffer[count++] = Gains[BitOperations.TrailingZeroCount(holders)];
        return buffer[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reweigh(Prices prices, float rate)
    {
        float[] factors = _weights.Reweigh(rate);
        foreach ((int first, int second, Link[] links) in _layout.Chains)
        {
            foreach (Link link in links)
                prices.Multiply(link.Price, factors[first] * factors[second]);
        }
    }
}
