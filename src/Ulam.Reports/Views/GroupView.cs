namespace Ulam.Reports.Views;

/// <summary>A figure with its caption.</summary>
internal sealed record Fact(string Label, string Value);

/// <summary>Everything about one profile, from the answer down to how the search went.</summary>
internal sealed class GroupView
{
    public GroupView(ReportGroup group, int index, PageLimits limits)
    {
        Explanation explanation = group.Explanation;
        Solution solution = explanation.Solution;
        int shown = Math.Min(explanation.Clusters.Length, limits.Clusters);

        Id = $"group-{index + 1}";
        Name = NameOf(group, index);
        (Status, Verdict) = (Verdicts.Label(solution), Verdicts.Of(solution));
        IsProved = solution.Status == SolveStatus.Optimal;
        (IsWeak, AgainstRandom) = (explanation.Consensus.IsWeak, Verdicts.AgainstRandom(explanation.Consensus));
        Facts = FactsOf(explanation);
        Clusters = [.. Enumerable.Range(0, shown).Select(cluster => new ClusterView(group, cluster, limits))];
        if (shown < explanation.Clusters.Length)
            LeftOut = $"Only the {shown} heaviest of {Words.Number(explanation.Clusters.Length)} clusters are shown.";
        SideBySide = shown > 1 ? new SideBySide(solution, shown) : null;
        ChoiceOfK = group.KChoice is { } choice ? new ChoiceOfK(choice) : null;
        HasGaps = !solution.Profile.IsComplete && solution.Profile.Missing == MissingRule.Ignore;
        HasExactRanges = explanation.HasExactRanges;
        Samples = group.Bootstrap is { } bootstrap ? Words.Count(bootstrap.Samples, "resample") : null;
        Ribbons = new Ribbons(explanation, limits);
        Baselines = Bar.OfBaselines(explanation);
        Search = SearchChart.Of(solution);
    }

    public string Id { get; }

    public string Name { get; }

    public string Status { get; }

    public bool IsProved { get; }

    public string Verdict { get; }

    public bool IsWeak { get; }

    public string AgainstRandom { get; }

    public Fact[] Facts { get; }

    public ClusterView[] Clusters { get; }

    public string? LeftOut { get; }

    public SideBySide? SideBySide { get; }

    public ChoiceOfK? ChoiceOfK { get; }

    public bool HasGaps { get; }

    public bool HasExactRanges { get; }

    public string? Samples { get; }

    public Ribbons Ribbons { get; }

    public Bar[] Baselines { get; }

    public SearchChart? Search { get; }

    public static string NameOf(ReportGroup group, int index) => Words.Named("Group", group.Name ?? $"{index + 1}");

    private static Fact[] FactsOf(Explanation explanation)
    {
        Solution solution = explanation.Solution;
        long outliers = explanation.Outliers.Sum(ranking => solution.Profile.Rankings[ranking].Weight);
        return
        [
            new("Rankings", Words.Number(solution.Profile.TotalWeight)),
            new("Items", Words.Number(solution.Profile.ItemCount)),
            new("Cost, in moves", Words.Number(solution.Cost)),
            new("Lower bound", Words.Number(solution.LowerBound)),
            new("Outliers", Words.Number(outliers)),
        ];
    }
}
