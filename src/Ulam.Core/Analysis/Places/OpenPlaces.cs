namespace Ulam.Analysis.Places;

/// <summary>
/// Finds the places that the rankings leave open: the run of an item's neighbours in the center that no ranking orders
/// against it, because each ranking ties the two or lacks one. Moving it among them changes nothing for any ranking.
/// </summary>
internal static class OpenPlaces
{
    public static SlideLimits Of(
        RankingTable table, Order center, ImmutableArray<int> rankings, CancellationToken cancellationToken)
    {
        var open = new SlideLimits(center.Count);
        int[] tierAt = new int[center.Count], buffer = new int[table.LongestLength];
        int firstOpen = 0;
        foreach (int ranking in rankings)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
            Span<int> positions = buffer.AsSpan(0, items.Length);
            for (int entry = 0; entry < items.Length; entry++)
                tierAt[positions[entry] = center.PositionOf(items[entry])] = tiers[entry];
            positions.Sort();
            open.Narrow(positions, tierAt, center.Count - 1);
            if (table.HasImplicitLastTier)
                SeparateUnlisted(positions, open, center.Count);

            // Among many rankings, the first few usually decide everything.
            while (firstOpen < center.Count && open[firstOpen].Count == 1)
                firstOpen++;
            if (firstOpen == center.Count)
                break;
        }

        if (table.HasImplicitLastTier)
            PropagateLimits(open, center.Count);
        return open;
    }

    private static void SeparateUnlisted(ReadOnlySpan<int> listed, SlideLimits open, int items)
    {
        for (int entry = 0; entry < listed.Length; entry++)
        {
            int position = listed[entry];
            if (position > 0 && (entry == 0 || listed[entry - 1] != position - 1))
                SeparateFromNext(position - 1);
            if (position + 1 < items && (entry + 1 == listed.Length || listed[entry + 1] != position + 1))
                SeparateFromNext(position);
        }

        void SeparateFromNext(int position)
        {
            open.Narrow(position, 0, position);
            open.Narrow(position + 1, position + 1, items - 1);
        }
    }

    // With an implicit last tier, every ranking has every item. Two neighbours that no ranking separates are then tied
    // in all rankings, so whatever stops one of them stops the other.
    private static void PropagateLimits(SlideLimits open, int items)
    {
        for (int position = 1; position < items; position++)
            open.Narrow(position, open[position - 1].First, items - 1);
        for (int position = items - 2; position >= 0; position--)
            open.Narrow(position, 0, open[position + 1].Last);
    }
}
