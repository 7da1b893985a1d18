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
        if (results.Any(result => Verdict.IsOpen(result.Solution)))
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
        page.Heading(Verdict.CostOf(solution));
        page.Say(Verdict.ProofOf(solution));
        if (Verdict.BudgetOf(solution) is { } budget)
            page.Say(budget);
        if (result.Explanation is { } explanation)
            AnalysisView.Write(page, explanation);
    }

    private static string TitleOf(GroupResult result)
    {
        Solution solution = result.Solution;
        string kind = solution.Objective == Objective.Median ? "median" : "center";
        string what = solution.Centers.Length == 1 ? $"The {kind}" : $"{solution.Centers.Length:N0} {kind}s";
        string where = result.Group.Name is { } name ? $" in group {name}" : "";
        string fewer = solution.Centers.Length < solution.K ? $" (k = {solution.K:N0} allows more)" : "";
        return $"{what} of {Page.Count(solution.Profile.TotalWeight, "ranking")}{where}{fewer}:";
    }
}
