namespace Ulam.Reports.Views;

/// <summary>
/// How much of one group the page shows. Whatever is beyond it is summarised, and the page says so. The more
/// groups there are, the less each gets, which keeps a page to a few megabytes.
/// </summary>
/// <param name="groups">The number of groups that are shown in full.</param>
internal sealed class PageLimits(int groups)
{
    public const int GroupsInSummary = 1000, GroupsInFull = 100;

    public const int ItemsInAnswer = 12, ItemsSideBySide = 20, MaxNamedInHeatMap = 400;

    public int Clusters { get; } = Math.Clamp(40 / groups, 2, 8);

    public int OrderRows { get; } = Math.Clamp(400 / groups, 24, 60);

    /// <summary>The cells of a group's heat maps, up to which rankings and items keep their names.</summary>
    public int HeatCells { get; } = MaxNamedInHeatMap * MaxNamedInHeatMap / groups;

    /// <summary>The rows of a heat map whose rankings are too many to name.</summary>
    public int PooledRows { get; } = Math.Clamp(200 / groups, 4, 20);

    /// <summary>The columns of a heat map whose items are too many to name.</summary>
    public int PooledColumns { get; } = Math.Clamp(800 / groups, 16, 40);

    /// <summary>The entries to read for one cluster's heat map.</summary>
    public int HeatEntries { get; } = 300_000 / groups;

    public int Ribbons { get; } = Math.Clamp(240 / groups, 2, 40);

    /// <summary>The rows of a ribbon chart. Each move that is drawn can take three.</summary>
    public int RibbonRows { get; } = Math.Clamp(600 / groups, 16, 40);
}
