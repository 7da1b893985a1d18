using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ulam.LowerBounds.Groups;

/// <summary>
/// Where the prices of a <see cref="GroupRelaxation"/> lie. They are stored by item, a triangle for the members that
/// hold it, and each two members have a list of links into those triangles. An entry that contradicts no other member
/// can always be kept as far as pairs can tell, so it is left out.
/// </summary>
internal sealed class GroupLayout(RankingTable table, int[] members)
{
    /// <summary>A set of members is one word.</summary>
    public const int MaxMembers = 64;

    private const int Unranked = int.MaxValue;

    private readonly List<ulong> _holders = [];

    /// <summary>For each two members, their items in conflict, in the order of the first.</summary>
    public List<(int First, int Second, Link[] Links)> Chains { get; } = [];

    /// <summary>For each item in conflict, its members and the index of its first price.</summary>
    public List<(ulong Holders, int FirstPrice)> Items { get; } = [];

    public int PriceCount { get; private set; }

    /// <summary>More than any link's tier, and at least the length of any chain.</summary>
    public int ChainCapacity { get; private set; } = 1;

    /// <summary>A member's number in the triangle of an item.</summary>
    public static int RankOf(int member, ulong holders) => BitOperations.PopCount(holders & ((1UL << member) - 1));

    /// <summary>Fills the properties, and yields the work of each step.</summary>
    /// <param name="maxHolders">An item's further holders keep it for free, which only weakens the bound.</param>
    public IEnumerable<long> Build(int maxHolders)
    {
        var numberOf = new Dictionary<int, int>();
        int[][] itemsOf = new int[members.Length][];
        for (int member = 0; member < members.Length; member++)
        {
            itemsOf[member] = Renumber(table.ItemsOf(members[member]), numberOf);
            yield return 200 + 20L * itemsOf[member].Length;
        }

        CollectionsMarshal.SetCount(_holders, numberOf.Count);
        List<(int First, int Second, long[] Conflicts)> pairs = [];
        int[] tierOf = new int[numberOf.Count];
        for (int second = 1; second < members.Length; second++)
        {
            Array.Fill(tierOf, Unranked);
            for (int entry = 0; entry < itemsOf[second].Length; entry++)
                tierOf[itemsOf[second][entry]] = table.TiersOf(members[second])[entry];
            for (int first = 0; first < second; first++)
            {
                long[] shared = Shared(itemsOf[first], table.TiersOf(members[first]), itemsOf[second], tierOf);
                pairs.Add((first, second, InConflict(shared, (1UL << first) | (1UL << second))));
                yield return 100 + 20L * (itemsOf[first].Length + shared.Length);
            }
        }

        int[] firstPriceOf = PlaceItems(maxHolders);
        foreach ((int first, int second, long[] conflicts) in pairs)
        {
            AddChain(first, second, conflicts, firstPriceOf);
            yield return 50 + 10L * conflicts.Length;
        }
    }

    /// <summary>Prices under which about two thirds of a cluster of this size keep each item.</summary>
    public Prices FirstPrices(int[] gains, int clusterSize, int ceiling)
    {
        int[] sharers = new int[PriceCount];
        foreach ((ulong holders, int firstPrice) in Items)
        {
            int count = BitOperations.PopCount(holders);
            sharers.AsSpan(firstPrice, BestSubset.PairIndex(0, count)).Fill(Math.Min(count, clusterSize));
        }

        // Only links get a price. One that no chain paid for would make the bound false.
        var prices = new Prices(PriceCount, ceiling);
        foreach ((int first, int second, Link[] links) in Chains)
        {
            foreach (Link link in links)
            {
                float scale = (float)Math.Min(gains[first], gains[second]) / sharers[link.Price];
                prices.Start(link.Price, 1.4f * scale, scale);
            }
        }

        return prices;
    }

    private static int[] Renumber(ReadOnlySpan<int> items, Dictionary<int, int> numberOf)
    {
        int[] numbers = new int[items.Length];
        for (int entry = 0; entry < items.Length; entry++)
        {
            numberOf.TryAdd(items[entry], numberOf.Count);
            numbers[entry] = numberOf[items[entry]];
        }

        return numbers;
    }

    // The shared items along the first ranking, each below its tier in the second. Items tied in the first stand with
    // those tiers rising, so a set is free of contradiction exactly where the tiers never fall.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long[] Shared(int[] firstItems, ReadOnlySpan<int> firstTiers, int[] secondItems, int[] tierOf)
    {
        var shared = new List<long>(firstItems.Length);
        for (int entry = 0, tierStart = 0; entry < firstItems.Length; entry++)
        {
            int item = firstItems[entry];
            if (tierOf[item] != Unranked || table.HasImplicitLastTier)
                shared.Add(((long)Math.Min(tierOf[item], secondItems.Length) << 32) + item);
            if (entry + 1 < firstItems.Length && firstTiers[entry + 1] == firstTiers[entry])
                continue;
            if (shared.Count - tierStart > 1)
                CollectionsMarshal.AsSpan(shared)[tierStart..].Sort();
            tierStart = shared.Count;
        }

        // Items that neither lists are last in both, and contradict nothing.
        if (table.HasImplicitLastTier)
        {
            HashSet<int> listed = [.. firstItems];
            foreach (int item in secondItems)
            {
                if (!listed.Contains(item))
                    shared.Add(((long)tierOf[item] << 32) + item);
            }
        }

        return [.. shared];
    }

    // Those with a higher tier before them or a lower one after them. Both members are noted as their holders.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long[] InConflict(long[] shared, ulong pair)
    {
        int[] lowestAfter = new int[shared.Length];
        for (int index = shared.Length - 1, lowest = int.MaxValue; index >= 0; index--)
            lowestAfter[index] = lowest = Math.Min(lowest, (int)(shared[index] >> 32));

        int count = 0;
        for (int index = 0, highest = 0; index < shared.Length; index++)
        {
            highest = Math.Max(highest, (int)(shared[index] >> 32));
            if (highest == lowestAfter[index])
                continue;
            _holders[(int)shared[index]] |= pair;
            shared[count++] = shared[index];
        }

        return shared[..count];
    }

    private int[] PlaceItems(int maxHolders)
    {
        int[] firstPriceOf = new int[_holders.Count];
        for (int item = 0; item < _holders.Count; item++)
        {
            while (BitOperations.PopCount(_holders[item]) > maxHolders)
                _holders[item] ^= 1UL << BitOperations.Log2(_holders[item]);
            if (_holders[item] != 0)
                Items.Add((_holders[item], PriceCount));
            firstPriceOf[item] = PriceCount;
            PriceCount += BestSubset.PairIndex(0, BitOperations.PopCount(_holders[item]));
        }

        return firstPriceOf;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChain(int first, int second, long[] conflicts, int[] firstPriceOf)
    {
        var links = new List<Link>(conflicts.Length);
        foreach (long conflict in conflicts)
        {
            (int tier, int item) = ((int)(conflict >> 32), (int)conflict);
            ulong holders = _holders[item];
            if (((holders >> first) & (holders >> second) & 1) == 0)
                continue;
            int pair = BestSubset.PairIndex(RankOf(first, holders), RankOf(second, holders));
            links.Add(new(tier, firstPriceOf[item] + pair));
            ChainCapacity = Math.Max(ChainCapacity, Math.Max(tier + 1, links.Count));
        }

        if (links.Count > 0)
            Chains.Add((first, second, [.. links]));
    }
}
