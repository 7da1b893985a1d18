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
        Name = Words.Group(group.Name, index);
        (Status, Verdict) = (Verdicts.Label(explanation), Verdicts.Of(explanation));
        IsProved = Verdicts.StatusOf(explanation) == SolveStatus.Optimal;
        IsByRule = explanation.Aggregation is not null;
        IsByScore = Verdicts.CostOf(explanation) is null;
        Overruled = Verdicts.Overruled(solution, explanation.Overruled);
        (IsWeak, AgainstRandom) = (explanation.Consensus.IsWeak, Verdicts.AgainstRandom(explanation.Consensus));
        Facts = FactsOf(explanation);
        Clusters = [.. Enumerable.Range(0, shown).Select(cluster => new ClusterView(group, cluster, limits))];
        if (shown < explanation.Clusters.Length)
            LeftOut = $"Only the {shown} heaviest of {Words.Number(explanation.Clusters.Length)} clusters are shown.";
        SideBySide = shown > 1
            ? new(solution.Profile, [.. solution.Centers.Take(shown).Select((order, at) => (Words.Cluster(at), order))])
            : null;
        ChoiceOfK = group.KChoice is { } choice ? new ChoiceOfK(choice) : null;
        HasGaps = !solution.Profile.IsComplete;
        HasLastTier = HasGaps && solution.Profile.Missing == MissingRule.Last;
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

    /// <summary>Whether a consensus rule gave the answer, and not the median or center objective.</summary>
    public bool IsByRule { get; }

    /// <summary>Whether that rule sorts by a score, and minimizes nothing.</summary>
    public bool IsByScore { get; }

    public string? Overruled { get; }

    public bool IsWeak { get; }

    public string AgainstRandom { get; }

    public Fact[] Facts { get; }

    public ClusterView[] Clusters { get; }

    public string? LeftOut { get; }

    public SideBySide? SideBySide { get; }

    public ChoiceOfK? ChoiceOfK { get; }

    public bool HasGaps { get; }

    public bool HasLastTier { get; }

    public string? Samples { get; }

    public Ribbons Ribbons { get; }

    public Bar[] Baselines { get; }

    public SearchChart? Search { get; }

    private static Fact[] FactsOf(Explanation explanation)
    {
        Solution solution = explanation.Solution;
        long outliers = explanation.Outliers.Sum(ranking => solution.Profile.Rankings[ranking].Weight);
        Fact[] costs = explanation.Aggregation is { } aggregation
            ? [new("Moves", Words.Number(aggregation.Moves)), new("Swaps", Words.Cost(aggregation.Swaps))]
            : [new("Cost, in moves", Words.Cost(solution.Cost)), new("Lower bound", Words.Cost(solution.LowerBound))];
        return
        [
            new("Rankings", Words.Number(solution.Profile.TotalWeight)),
            new("Items", Words.Number(solution.Profile.ItemCount)),
            .. costs,
            new("Outliers", Words.Number(outliers)),
        ];
    }
}
