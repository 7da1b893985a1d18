using Ulam.Distances;

namespace Ulam.Presolve;

/// <summary>
/// Sets aside the items that only one ranking has. Whatever the order of the others, such an item can join that
/// ranking's kept chain at its own place, and no other ranking notices. So dropping it changes no optimum.
/// </summary>
internal sealed class SharedItems
{
    private readonly RankingTable _whole;

    public SharedItems(RankingTable whole)
    {
        int[] frequencies = new int[whole.ItemCount];
        for (int ranking = 0; ranking < whole.Count; ranking++)
        {
            foreach (int item in whole.ItemsOf(ranking))
                frequencies[item]++;
        }

        _whole = whole;
        Items = [.. Enumerable.Range(0, whole.ItemCount).Where(item => frequencies[item] > 1)];
        Table = Items.Length == whole.ItemCount ? whole : whole.Restrict(Items);
    }

    /// <summary>The whole table's number for each item of <see cref="Table"/>.</summary>
    public int[] Items { get; }

    /// <summary>The same rankings, on the shared items alone.</summary>
    public RankingTable Table { get; }

    /// <summary>An order of all the items from which each ranking is as far as it is from the given one.</summary>
    public Order Lift(Order shared)
    {
        if (Table == _whole)
            return shared;

        // The sort key packs two numbers into a long. The high half is a position among the shared items. The low half
        // is 0 for the shared item itself, and the entry's place for an item that follows it. Items that no ranking has
        // come last.
        long[] keyOf = [.. Enumerable.Repeat(long.MaxValue, _whole.ItemCount)];
        int[] positionOf = [.. Enumerable.Repeat(-1, _whole.ItemCount)];
        for (int index = 0; index < Items.Length; index++)
        {
            positionOf[Items[index]] = shared.PositionOf(index);
            keyOf[Items[index]] = (long)shared.PositionOf(index) << 32;
        }

        var chain = new KeptChain(Table);
        for (int ranking = 0; ranking < _whole.Count; ranking++)
        {
            if (Table.LengthOf(ranking) < _whole.LengthOf(ranking))
                PlaceOwnItems(ranking, chain.PositionsIn(shared, ranking), positionOf, keyOf);
        }

        return Order.SortedBy<long>(keyOf);
    }

    // Each goes right after the last kept entry of its own or a better tier, and so before those of every worse tier.
    private void PlaceOwnItems(int ranking, ReadOnlySpan<int> kept, int[] positionOf, long[] keyOf)
    {
        ReadOnlySpan<int> items = _whole.ItemsOf(ranking);
        int after = -1;
        foreach ((int start, int end) in new EqualRuns(_whole.TiersOf(ranking)))
        {
            foreach (int item in items[start..end])
            {
                if (positionOf[item] > after && kept.BinarySearch(positionOf[item]) >= 0)
                    after = positionOf[item];
            }

            for (int entry = start; entry < end; entry++)
            {
                if (positionOf[items[entry]] < 0)
                    keyOf[items[entry]] = ((long)after << 32) + entry + 1;
            }
        }
    }
}
