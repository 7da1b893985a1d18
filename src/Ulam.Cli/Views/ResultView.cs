using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The result for people, on about one screen: the orders, what is proved, and who disagrees most.</summary>
internal static class ResultView
{
    public static void Write(Page page, IReadOnlyList<GroupResult> results)
    {
        if (results.Count == 1 || page.ShowsAll)
        {
            foreach (GroupResult result in results)
                Write(page, result);
        }

        if (results.Count > 1)
            GroupsView.Write(page, results);
        if (results.Any(Verdict.IsOpen))
            page.Say("A longer search (--time-limit SECONDS) may lower the cost or raise the bound.");
    }

    private static void Write(Page page, GroupResult result)
    {
        Solution solution = result.Solution;
        if (result.KChoice is { } choice)
            AnalysisView.Write(page, choice);
        page.Heading(TitleOf(result));
        new OrdersView(page, result).Write();
        FarthestRankingsView.Write(page, result);
        page.Blank();
        IEnumerable<string> verdict = result.Aggregation is { } aggregation
            ? Verdict.Of(aggregation)
            : [Verdict.CostOf(solution), Verdict.ProofOf(solution)];
        foreach (string sentence in verdict)
            page.Say(sentence);
        if (Verdict.BudgetOf(solution) is { } budget)
            page.Say(budget);
        if (result.Explanation is { } explanation)
            AnalysisView.Write(page, explanation);
    }

    private static string TitleOf(GroupResult result)
    {
        Solution solution = result.Solution;
        string kind = solution.Objective == Objective.Median ? "median" : "center";
        string what = (result.Aggregation, solution.Centers.Length) switch
        {
            (null, 1) => $"The {kind}",
            (null, int count) => $"{count:N0} {kind}s",
            (_, 1) => "The consensus",
            (_, int count) => $"{count:N0} consensus orders",
        };
        string how = result.Aggregation is { } aggregation ? $", by {aggregation.Rule.Title()}" : "";
        string where = result.Group.Name is { } name ? $" in group {name}" : "";
        string fewer = solution.Centers.Length < solution.K ? $" (k = {solution.K:N0} allows more)" : "";
        return $"{what} of {Page.Count(solution.Profile.TotalWeight, "ranking")}{where}{how}{fewer}:";
    }
}
