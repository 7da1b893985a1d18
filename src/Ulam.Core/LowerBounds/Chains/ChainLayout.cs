using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Certificates;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// Where the prices of a <see cref="ChainRelaxation"/> are stored. Each item has a triangular matrix, with a price for
/// each pair of the members that rank it. Each pair of members has a list of links into those matrices. An entry that
/// contradicts no other member gets no price, since no pair gives a reason to move it.
/// </summary>
internal sealed class ChainLayout(RankingTable table, int[] members)
{
    /// <summary>A set of members is one word.</summary>
    public const int MaxMembers = 64;

    private const int Unranked = int.MaxValue;

    private readonly List<ulong> _rankedBy = [];
    private readonly List<int> _tableItems = []; // The table's number for each item, in the order first met.

    /// <summary>For each two members, their items in conflict, in the order of the first.</summary>
    public List<(int First, int Second, Link[] Links)> Chains { get; } = [];

    /// <summary>For each item in conflict, its members and the index of its first price.</summary>
    public List<(ulong RankedBy, int FirstPrice)> Items { get; } = [];

    public int PriceCount { get; private set; }

    /// <summary>More than any link's tier, and at least the length of any chain.</summary>
    public int ChainCapacity { get; private set; } = 1;

    /// <summary>A member's number in the triangle of an item.</summary>
    public static int RankOf(int member, ulong rankedBy) => BitOperations.PopCount(rankedBy & ((1UL << member) - 1));

    /// <summary>Fills the properties, and yields the work of each step.</summary>
    /// <param name="maxFrequency">Members past this many keep an item for free, which only weakens the bound.</param>
    public IEnumerable<long> Build(int maxFrequency)
    {
        // On long rankings, lists that grow and are copied would leave more garbage than the layout itself takes.
        int longest = members.Max(table.LengthOf);
        var numberOf = new Dictionary<int, int>(_tableItems.Capacity = longest);
        int[][] itemsOf = new int[members.Length][];
        for (int member = 0; member < members.Length; member++)
        {
            itemsOf[member] = Renumber(table.ItemsOf(members[member]), numberOf);
            yield return 200 + 20L * itemsOf[member].Length;
        }

        CollectionsMarshal.SetCount(_rankedBy, numberOf.Count);
        List<(int First, int Second, long[] Conflicts)> pairs = [];
        List<long> shared = new(longest);
        int[] tierOf = new int[numberOf.Count], lowestAfter = new int[numberOf.Count];
        for (int second = 1; second < members.Length; second++)
        {
            Array.Fill(tierOf, Unranked);
            for (int entry = 0; entry < itemsOf[second].Length; entry++)
                tierOf[itemsOf[second][entry]] = table.TiersOf(members[second])[entry];
            for (int first = 0; first < second; first++)
            {
                ListShared(shared, itemsOf[first], table.TiersOf(members[first]), itemsOf[second], tierOf);
                ulong pair = (1UL << first) | (1UL << second);
                pairs.Add((first, second, InConflict(CollectionsMarshal.AsSpan(shared), pair, lowestAfter)));
                yield return 100 + 20L * (itemsOf[first].Length + shared.Count);
            }
        }

        int[] firstPriceOf = PlaceItems(maxFrequency);
        foreach ((int first, int second, long[] conflicts) in pairs)
        {
            AddChain(first, second, conflicts, firstPriceOf);
            yield return 50 + 10L * conflicts.Length;
        }
    }

    /// <summary>Prices under which about two thirds of a cluster of this size keep each item.</summary>
    public Prices FirstPrices(int[] gains, int clusterSize, int ceiling)
    {
        byte[] sharers = new byte[PriceCount];
        foreach ((ulong rankedBy, int firstPrice) in Items)
        {
            int count = BitOperations.PopCount(rankedBy);
            sharers.AsSpan(firstPrice, BestSubset.PairIndex(0, count)).Fill((byte)Math.Min(count, clusterSize));
        }

        // Only links get a price. A price that is in no chain would be charged and never refunded, and the bound would
        // be false.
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

    /// <summary>Writes the chains at these prices, as the constraints of a proof.</summary>
    public Action<ProofWriter> WriterOf(int[] prices) => writer =>
    {
        int[] itemOf = new int[PriceCount];
        for (int item = 0, price = 0; item < _rankedBy.Count; item++)
        {
            for (int end = price + BestSubset.PairIndex(0, BitOperations.PopCount(_rankedBy[item])); price < end;)
                itemOf[price++] = _tableItems[item];
        }

        foreach ((int first, int second, Link[] links) in Chains)
        {
            writer.Line("chain").Numbers(members[first], members[second]);
            foreach (Link link in links.Where(link => prices[link.Price] > 0))
                writer.Numbers(itemOf[link.Price], prices[link.Price]);
            writer.EndList();
        }
    };

    private int[] Renumber(ReadOnlySpan<int> items, Dictionary<int, int> numberOf)
    {
        int[] numbers = new int[items.Length];
        for (int entry = 0; entry < items.Length; entry++)
        {
            if (numberOf.TryAdd(items[entry], numberOf.Count))
                _tableItems.Add(items[entry]);
            numbers[entry] = numberOf[items[entry]];
        }

        return numbers;
    }

    // Lists the shared items in the first ranking's order, each packed into a long with its tier in the second ranking
    // in the high half. Items that the first ranking ties are sorted by that tier. A set of items is then free of
    // contradiction exactly where those tiers never fall.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListShared(
        List<long> shared, int[] firstItems, ReadOnlySpan<int> firstTiers, int[] secondItems, int[] tierOf)
    {
        shared.Clear();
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
    }

    // Keeps the shared items that are in a conflict: those with a higher tier before them or a lower one after them. It
    // also notes that both members rank them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long[] InConflict(Span<long> shared, ulong pair, int[] lowestAfter)
    {
        for (int index = shared.Length - 1, lowest = int.MaxValue; index >= 0; index--)
            lowestAfter[index] = lowest = Math.Min(lowest, (int)(shared[index] >> 32));

        int count = 0;
        for (int index = 0, highest = 0; index < shared.Length; index++)
        {
            highest = Math.Max(highest, (int)(shared[index] >> 32));
            if (highest == lowestAfter[index])
                continue;
            _rankedBy[(int)shared[index]] |= pair;
            shared[count++] = shared[index];
        }

        return [.. shared[..count]];
    }

    private int[] PlaceItems(int maxFrequency)
    {
        int[] firstPriceOf = new int[_rankedBy.Count];
        Items.Capacity = _rankedBy.Count - CollectionsMarshal.AsSpan(_rankedBy).Count(0UL);
        for (int item = 0; item < _rankedBy.Count; item++)
        {
            while (BitOperations.PopCount(_rankedBy[item]) > maxFrequency)
                _rankedBy[item] ^= 1UL << BitOperations.Log2(_rankedBy[item]);
            if (_rankedBy[item] != 0)
                Items.Add((_rankedBy[item], PriceCount));
            firstPriceOf[item] = PriceCount;
            PriceCount += BestSubset.PairIndex(0, BitOperations.PopCount(_rankedBy[item]));
        }

        return firstPriceOf;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChain(int first, int second, long[] conflicts, int[] firstPriceOf)
    {
        var links = new Link[conflicts.Length];
        int count = 0;
        foreach (long conflict in conflicts)
        {
            (int tier, int item) = ((int)(conflict >> 32), (int)conflict);
            ulong rankedBy = _rankedBy[item];
            if (((rankedBy >> first) & (rankedBy >> second) & 1) == 0)
                continue;
            int pair = BestSubset.PairIndex(RankOf(first, rankedBy), RankOf(second, rankedBy));
            links[count++] = new(tier, firstPriceOf[item] + pair);
            ChainCapacity = Math.Max(ChainCapacity, Math.Max(tier + 1, count));
        }

        Array.Resize(ref links, count);
        if (count > 0)
            Chains.Add((first, second, links));
    }
}
