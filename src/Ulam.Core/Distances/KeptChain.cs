namespace Ulam.Distances;

/// <summary>
/// Finds which entries of a ranking are kept and which are moved, by patience sorting with back links.
/// It holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class KeptChain(RankingTable table)
{
    private readonly int[] _positions = new int[table.LongestLength];
    private readonly int[] _tops = new int[table.LongestLength];
    private readonly int[] _topEntries = new int[table.LongestLength];
    private readonly int[] _previous = new int[table.LongestLength];

    /// <summary>
    /// The positions in the order, increasing, of a longest chain of the ranking's listed entries. With an implicit
    /// last tier it is the listed part of a longest chain, which goes on through every unlisted item after it. The next
    /// call overwrites the result.
    /// </summary>
    public ReadOnlySpan<int> PositionsIn(Order order, int ranking)
    {
        Span<int> positions = Patience.PositionsAlong(table, ranking, order.Positions, _positions);
        int piles = 0;
        for (int entry = 0; entry < positions.Length; entry++)
        {
            int pile = Patience.PileFor(_tops.AsSpan(0, piles), positions[entry]);
            (_tops[pile], _topEntries[pile]) = (positions[entry], entry);
            _previous[entry] = pile > 0 ? _topEntries[pile - 1] : -1;
            piles = Math.Max(piles, pile + 1);
        }

        int length = table.HasImplicitLastTier
            ? ImplicitLastTier.BestChain(_tops.AsSpan(0, piles), positions.ToArray()).Length
            : piles;
        for (int index = length - 1, entry = length > 0 ? _topEntries[length - 1] : -1; index >= 0; index--)
        {
            _tops[index] = positions[entry];
            entry = _previous[entry];
        }

        return _tops.AsSpan(0, length);
    }

    /// <summary>Says for each of the ranking's entries whether that chain leaves it out.</summary>
    public void MarkMoved(Order order, int ranking, Span<bool> isMoved)
    {
        ReadOnlySpan<int> kept = PositionsIn(order, ranking), items = table.ItemsOf(ranking);
        for (int entry = 0, next = 0; entry < items.Length; entry++)
            isMoved[entry] = !Holds(kept, order.PositionOf(items[entry]), ref next);
    }

    /// <summary>The ranking's moved entries, in the order's order. There are as many as its distance.</summary>
    public ImmutableArray<Move<int>> MovesTo(Order order, int ranking)
    {
        ReadOnlySpan<int> kept = PositionsIn(order, ranking);
        ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
        Span<int> moved = _positions.AsSpan(0, items.Length - kept.Length), from = _previous.AsSpan(0, moved.Length);
        for (int entry = 0, above = 0, count = 0, next = 0; entry < items.Length; entry++)
        {
            above = tiers[entry] == tiers[above] ? above : entry;
            if (!Holds(kept, order.PositionOf(items[entry]), ref next))
                (moved[count], from[count++]) = (order.PositionOf(items[entry]), above);
        }

        moved.Sort(from);
        var moves = ImmutableArray.CreateBuilder<Move<int>>(moved.Length);
        for (int index = 0, keptSoFar = 0, previous = -1; index < items.Length; index++)
        {
            int movedSoFar = index - keptSoFar;
            bool isKept = movedSoFar == moved.Length
                || (keptSoFar < kept.Length && kept[keptSoFar] < moved[movedSoFar]);
            int position = isKept ? kept[keptSoFar] : moved[movedSoFar];

            // An unlisted item ahead of a kept entry has left the last tier.
            while (table.HasImplicitLastTier && keptSoFar < kept.Length && ++previous < position)
                moves.Add(new(order.ItemAt[previous], items.Length, previous));
            if (isKept)
                keptSoFar++;
            else
                moves.Add(new(order.ItemAt[position], from[movedSoFar], table.HasImplicitLastTier ? position : index));
        }

        return moves.DrainToImmutable();
    }

    // Without ties a ranking's kept entries come in the chain's order, so each is the next one and needs no search.
    private bool Holds(ReadOnlySpan<int> kept, int position, ref int next)
    {
        if (table.HasTies)
            return Patience.PileFor(kept, position) is > 0 and int upTo && kept[upTo - 1] == position;
        bool isNext = next < kept.Length && kept[next] == position;
        next += isNext ? 1 : 0;
        return isNext;
    }
}
