namespace Ulam.Reports.Views;

/// <summary>A range of places in words, and as a bar on a track that is 100 long.</summary>
internal sealed record RangeBar(string Text, string Start, string Length)
{
    public static RangeBar Of(PositionRange range, int items) =>
        new(Words.Places(range), Words.Length(range.First, items), Words.Length(range.Count, items));
}

/// <summary>One item of a center. <paramref name="Mark"/> is its place along the track.</summary>
internal sealed record OrderRow(
    string Place,
    string Name,
    string ListedBy,
    string ListedLength,
    string Support,
    string SupportLength,
    string Mark,
    RangeBar Spread,
    string? Open,
    RangeBar? Interval);

/// <summary>
/// A center with each item's support and spread. A long one shows its head and its most disputed items.
/// </summary>
internal sealed class OrderTable
{
    public OrderTable(ReportGroup group, int cluster, int maxRows)
    {
        ImmutableArray<Placement> placements = group.Explanation.Clusters[cluster].Placements;
        int items = placements.Length, head = items <= maxRows ? items : maxRows / 3;
        IEnumerable<int> disputed = Enumerable.Range(head, items - head)
            .Where(position => MovedBy(placements[position]) > 0)
            .OrderByDescending(position => MovedBy(placements[position]))
            .Take(maxRows / 3);
        int[] shown = [.. Enumerable.Range(0, head).Concat(disputed).Order()];

        Rows = Array.ConvertAll(shown, position => RowOf(group, cluster, position));
        Head = head;
        int open = placements.Count(placement => placement.Open.Count > 1);
        int firm = placements.Count(placement => placement.Spread.Count == 1);
        Summary = (group.Explanation.Clusters[cluster].HasSearchedSpreads
                ? $"{Words.Number(firm)} of {Words.Count(items, "place")} {(firm == 1 ? "is" : "are")} firm."
                : "No other equally good orders were searched for, so no place is known to be firm.")
            + (open == 0 ? "" : $" The rankings leave the place of {Words.Count(open, "item")} open.");
        if (shown.Length == items)
            return;

        LeftOut = $"Of {Words.Number(items)} items, the table shows the first {head}"
            + (shown.Length > head ? $", and {shown.Length - head} more that rankings move most." : ".");
    }

    public OrderRow[] Rows { get; }

    public string Summary { get; }

    /// <summary>How many of the rows are the first places, with none skipped.</summary>
    public int Head { get; }

    public string? LeftOut { get; }

    private static long MovedBy(Placement placement) => placement.ListedBy - placement.ListedSupport;

    private static OrderRow RowOf(ReportGroup group, int cluster, int position)
    {
        Profile profile = group.Explanation.Solution.Profile;
        Placement placement = group.Explanation.Clusters[cluster].Placements[position];
        PositionRange? interval = group.Bootstrap?.Intervals[cluster][position];
        string support = $"{Words.Number(placement.ListedSupport)} of {Words.Number(placement.ListedBy)}";
        return new(
            Words.Number(position + 1),
            Words.Item(profile, placement.Item),
            $"{Words.Number(placement.ListedBy)} of {Words.Number(placement.RankedBy)}",
            Words.Length(placement.ListedBy, placement.RankedBy),
            placement.ListedBy == 0 ? "unranked" : support,
            Words.Length(placement.ListedSupport, placement.ListedBy),
            Words.Length(position + 0.5, profile.ItemCount),
            RangeBar.Of(placement.Spread, profile.ItemCount),
            placement.Open.Count > 1 ? Words.Places(placement.Open) : null,
            interval is null ? null : RangeBar.Of(interval.Value, profile.ItemCount));
    }
}
