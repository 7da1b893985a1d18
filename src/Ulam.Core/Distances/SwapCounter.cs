namespace Ulam.Distances;

/// <summary>
/// Measures <see cref="KendallDistance"/> by counting inversions with a Fenwick tree, in O(L log n) for L entries. It
/// holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class SwapCounter(RankingTable table)
{
    private readonly int[] _tree = new int[table.ItemCount + 1];

    /// <summary>The swaps of all the rankings, each counting as often as its weight.</summary>
    public static Int128 Total(RankingTable table, Order order)
    {
        var counter = new SwapCounter(table);
        Int128 total = 0;
        for (int ranking = 0; ranking < table.Count; ranking++)
            total += (Int128)table.WeightOf(ranking) * counter.Between(ranking, order);
        return total;
    }

    public long Between(int ranking, Order order)
    {
        ReadOnlySpan<int> items = table.ItemsOf(ranking), positionOf = order.Positions;
        long swaps = 0, positionSum = 0;
        foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
        {
            // A whole tier is counted before any of it enters the tree, so tied items make no swap.
            foreach (int item in items[start..end])
                swaps += start - CountBefore(positionOf[item]);
            foreach (int item in items[start..end])
                Add(positionOf[item], 1);
        }

        foreach (int item in items)
        {
            Add(positionOf[item], -1);
            positionSum += positionOf[item];
        }

        // An entry's position counts all the items before it. Those that are not listed belong in the last tier.
        long listedPairs = (long)items.Length * (items.Length - 1) / 2;
        return table.HasImplicitLastTier ? swaps + positionSum - listedPairs : swaps;
    }

    private int CountBefore(int position)
    {
        int count = 0;
        for (int node = position; node > 0; node &= node - 1)
            count += _tree[node];
        return count;
    }

    private void Add(int position, int change)
    {
        for (int node = position + 1; node < _tree.Length; node += node & -node)
            _tree[node] += change;
    }
}
