namespace Ulam.Reports.Views;

/// <summary>
/// How much of one group the page shows. Whatever is beyond it is summarised, and the page says so. The more
/// groups there are, the less each gets, which keeps a page to a few megabytes.
/// </summary>
/// <param name="groups">The number of groups that are shown in full.</param>
internal sealed class PageLimits(int groups)
{
    public const int GroupsInSummary = 1000, GroupsInFull = 100;

    public const int ItemsInAnswer = 12, ItemsSideBySide = 20;

    public int Clusters { get; } = Math.Clamp(40 / groups, 2, 8);

    public int OrderRows { get; } = Math.Clamp(400 / groups, 24, 60);

    public int HeatRows { get; } = Math.Clamp(400 / groups, 8, 40);

    public int HeatColumns { get; } = Math.Clamp(800 / groups, 16, 40);

    /// <summary>The entries to read for one cluster's heat map.</summary>
    public int HeatEntries { get; } = 300_000 / groups;

    public int Ribbons { get; } = Math.Clamp(240 / groups, 2, 40);

    /// <summary>The rows of a ribbon chart. Each move that is drawn can take three.</summary>
    public int RibbonRows { get; } = Math.Clamp(600 / groups, 16, 40);
}
