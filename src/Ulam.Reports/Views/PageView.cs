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

/// <summary>The whole page. Views hold plain text and numbers, never markup.</summary>
internal sealed class PageView
{
    private const int MaxNotes = 50;

    public PageView(string title, IReadOnlyList<ReportGroup> groups, IReadOnlyList<string> notes)
    {
        var limits = new PageLimits(Math.Min(groups.Count, PageLimits.GroupsInFull));
        Title = Words.Name(title);
        Objective = groups[0].Explanation.Solution.Objective == Ulam.Objective.Median ? "median" : "center";
        Groups = [.. groups.Take(PageLimits.GroupsInFull)
            .Select((group, index) => new GroupView(group, index, limits))];
        Notes = notes.Count <= MaxNotes
            ? [.. notes]
            : [.. notes.Take(MaxNotes), $"{Words.Count(notes.Count - MaxNotes, "more note")} left out."];
        if (groups.Count == 1)
            return;

        Summary = [.. groups.Take(PageLimits.GroupsInSummary).Select(RowOf)];
        Verdict = Verdicts.OfGroups([.. groups.Select(group => group.Explanation.Solution)]);
        if (groups.Count > Groups.Length)
        {
            LeftOut = $"Of {Words.Number(groups.Count)} groups, the table lists the first "
                + $"{Words.Number(Summary.Length)}, and the first {Groups.Length} are shown in full. "
                + "Solve another group alone to see its page.";
        }
    }

    public string Title { get; }

    public string Objective { get; }

    public string? Verdict { get; }

    /// <summary>Null where there is one group.</summary>
    public GroupRow[]? Summary { get; }

    public string? LeftOut { get; }

    public GroupView[] Groups { get; }

    public string[] Notes { get; }

    private GroupRow RowOf(ReportGroup group, int index)
    {
        Solution solution = group.Explanation.Solution;
        return new(
            GroupView.NameOf(group, index),
            index < Groups.Length ? Groups[index].Id : null,
            Words.Number(solution.Profile.TotalWeight),
            Words.Number(solution.Profile.ItemCount),
            Words.Number(solution.Centers.Length),
            Words.Number(solution.Cost),
            Words.Number(solution.LowerBound),
            Verdicts.Label(solution) + (group.Explanation.Consensus.IsWeak ? ", no consensus" : ""));
    }
}
