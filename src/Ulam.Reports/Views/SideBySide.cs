namespace Ulam.Reports.Views;

/// <summary>The first places of the centers, as a slope chart.</summary>
internal sealed class SideBySide(Solution solution, int centers)
{
    public SlopeColumn[] Columns { get; } =
        [.. Enumerable.Range(0, centers).Select(center => ColumnOf(solution, center, centers))];

    public string? LeftOut { get; } = solution.Profile.ItemCount > PageLimits.ItemsSideBySide
        ? $"Only the first {PageLimits.ItemsSideBySide} of {Words.Number(solution.Profile.ItemCount)} places are shown."
        : null;

    private static SlopeColumn ColumnOf(Solution solution, int center, int centers)
    {
        int[] head = [.. solution.Centers[center].Items.Take(PageLimits.ItemsSideBySide)];
        var names = new ShortNames(solution.Profile);
        SlopeRow[] rows = [.. head.Select((item, at) => new SlopeRow(Words.Number(at + 1), names.Of(item), "kept"))];
        if (center + 1 == centers)
            return new(Words.Cluster(center), rows, null);

        IEnumerable<SlopeLink> links = head.Select(solution.Centers[center + 1].PositionOf).Index()
            .Where(link => link.Item < head.Length)
            .Select(link => SlopeLink.Between(link.Index, link.Item, "same"));
        return new(Words.Cluster(center), rows, [.. links]);
    }
}
