namespace Ulam.Reports.Views;

/// <summary>The body of a page that compares the rules: each group, and their totals where there are several.</summary>
internal sealed class ComparisonsView
{
    private const int MaxGroups = 50;

    public ComparisonsView(IReadOnlyList<ComparisonGroup> groups)
    {
        Groups = [.. groups.Take(MaxGroups).Select((group, index) => new ComparisonView(group, index))];
        SwapWeight = Words.Cost(groups[0].Comparison[ConsensusRule.Blend].Aggregation.SwapWeight);
        if (groups.Count == 1)
            return;

        Totals = RuleRow.Of([.. groups.Select(group => group.Comparison)]);
        Caption = $"Counts are summed over all {Words.Number(groups.Count)} groups, and agreements averaged."
            + (groups.Count > MaxGroups ? $" The first {MaxGroups} are shown below." : "");
    }

    public ComparisonView[] Groups { get; }

    public string SwapWeight { get; }

    /// <summary>Null where there is one group.</summary>
    public RuleRow[]? Totals { get; }

    public string? Caption { get; }
}
