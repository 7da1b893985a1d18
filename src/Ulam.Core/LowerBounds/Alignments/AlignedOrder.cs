using Ulam.Distances;

namespace Ulam.LowerBounds.Alignments;

/// <summary>Turns an alignment into an order that keeps all that it matches.</summary>
internal static class AlignedOrder
{
    public static long Work(RankingTable table) => 400L * table.EntryCount;

    /// <summary>
    /// An item that is not matched is kept by one ranking: the heaviest, or for a center the one that moves the most.
    /// </summary>
    /// <param name="table">The rankings of the alignment.</param>
    /// <param name="matches">The alignment.</param>
    /// <param name="objective">The objective.</param>
    /// <param name="tieBreak">Settles what the kept entries leave open.</param>
    public static Order Of(RankingTable table, KeptItem[] matches, Objective objective, Order tieBreak)
    {
        int[] keepers = new int[table.ItemCount], moves = new int[table.Count];
        foreach (KeptItem match in matches)
            keepers[match.Item] = match.Keepers;
        bool IsMoved((int Ranking, int Item) entry) => (keepers[entry.Item] >> entry.Ranking & 1) == 0;

        (int Ranking, int Item)[] entries = [.. Enumerable.Range(0, table.Count)
            .SelectMany(ranking => table.ItemsOf(ranking).ToArray().Select(item => (ranking, item)))];
        foreach ((int ranking, _) in entries.Where(IsMoved))
            moves[ranking]++;

        // Items with the fewest rankings to choose from go first.
        ILookup<int, int> unmatched =
            entries.Where(entry => keepers[entry.Item] == 0).ToLookup(entry => entry.Item, entry => entry.Ranking);
        foreach (IGrouping<int, int> rankings in unmatched.OrderBy(rankings => rankings.Count()))
        {
            int keeper = rankings.MaxBy(each => objective == Objective.Center ? moves[each] : table.WeightOf(each));
            keepers[rankings.Key] = 1 << keeper;
            moves[keeper]--;
        }

        return KeptOrder.Of(table, [.. entries.Select(IsMoved)], tieBreak);
    }
}
