namespace Ulam.Reports.Views;

/// <summary>A line of the table of groups.</summary>
internal sealed record GroupRow(
    string Name,
    string? Link,
    string Rankings,
    string Items,
    string Centers,
    string Cost,
    string LowerBound,
    string Status);

/// <summary>The body of a page of answers: each group, and a table of them where there are several.</summary>
internal sealed class AnswersView
{
    public AnswersView(IReadOnlyList<ReportGroup> groups)
    {
        var limits = new PageLimits(Math.Min(groups.Count, PageLimits.GroupsInFull));
        Explanation first = groups[0].Explanation;
        Subject = first.Aggregation is { } aggregation ? $"Consensus by {aggregation.Rule.Title()}"
            : first.Solution.Objective == Objective.Median ? "Ulam median"
            : "Ulam center";
        CostMeaning = Verdicts.CostMeaning(first);
        Groups = [.. groups.Take(PageLimits.GroupsInFull)
            .Select((group, index) => new GroupView(group, index, limits))];
        if (groups.Count == 1)
            return;

        Summary = [.. groups.Take(PageLimits.GroupsInSummary).Select(RowOf)];
        Verdict = Verdicts.OfGroups([.. groups.Select(group => group.Explanation)]);
        if (groups.Count > Groups.Length)
        {
            LeftOut = $"Of {Words.Number(groups.Count)} groups, the table lists the first "
                + $"{Words.Number(Summary.Length)}, and the first {Groups.Length} are shown in full. "
                + "Solve another group alone to see its page.";
        }
    }

    public string Subject { get; }

    /// <summary>What the cost is, to end the sentence "The cost is". Null for a rule that minimizes nothing.</summary>
    public string? CostMeaning { get; }

    public string? Verdict { get; }

    /// <summary>Null where there is one group.</summary>
    public GroupRow[]? Summary { get; }

    public string? LeftOut { get; }

    public GroupView[] Groups { get; }

    private GroupRow RowOf(ReportGroup group, int index)
    {
        Solution solution = group.Explanation.Solution;
        return new(
            Words.Group(group.Name, index),
            index < Groups.Length ? Groups[index].Id : null,
            Words.Number(solution.Profile.TotalWeight),
            Words.Number(solution.Profile.ItemCount),
            Words.Number(solution.Centers.Length),
            Words.Cost(Verdicts.CostOf(group.Explanation)),
            Words.Cost(Verdicts.LowerBoundOf(group.Explanation)),
            Verdicts.Label(group.Explanation) + (group.Explanation.Consensus.IsWeak ? ", no consensus" : ""));
    }
}
