namespace Ulam.Reports.Views;

/// <summary>One cluster: its figures, the head of its center, its table of places and its heat map.</summary>
internal sealed class ClusterView(ReportGroup group, int index, PageLimits limits)
{
    private readonly Cluster _cluster = group.Explanation.Clusters[index];
    private readonly Profile _profile = group.Explanation.Solution.Profile;

    public string Name => Words.Cluster(index);

    public string Weight => Words.Number(_cluster.Weight);

    public string Share => Words.Percent(_cluster.Weight, Math.Max(1, _profile.TotalWeight));

    public string Cost => Words.Number(_cluster.Cost);

    public string Radius => Words.Number(_cluster.Radius);

    public string Silhouette => _cluster.Silhouette is { } silhouette ? Words.Decimal(silhouette) : "–";

    public string[] FirstItems =>
        [.. _cluster.Center.Items.Take(PageLimits.ItemsInAnswer).Select(item => Words.Item(_profile, item))];

    public string? MoreItems => _profile.ItemCount > PageLimits.ItemsInAnswer
        ? $"and {Words.Number(_profile.ItemCount - PageLimits.ItemsInAnswer)} more"
        : null;

    public OrderTable Order { get; } = new(group, index, limits.OrderRows);

    public HeatMap Heat { get; } = new(group.Explanation, index, limits);
}
