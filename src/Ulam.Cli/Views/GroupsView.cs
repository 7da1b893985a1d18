using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The result for many groups: a row for each, and their totals.</summary>
internal static class GroupsView
{
    private const int MaxGroups = 20;

    public static void Write(Page page, IReadOnlyList<GroupResult> results)
    {
        bool hasClusters = results.Any(result => result.Solution.K > 1 || result.KChoice is not null);
        string[] centers = hasClusters ? ["Centers"] : [];
        List<string[]> rows =
            [["Group", "Items", "Rankings", .. centers, "Cost", "Bound", "Status", "The order starts"]];
        foreach (GroupResult result in results.Take(page.CountToShow(results.Count, MaxGroups)))
        {
            Solution solution = result.Solution;
            Profile profile = solution.Profile;
            rows.Add(
            [
                result.Group.Name ?? "", $"{profile.ItemCount:N0}", $"{profile.TotalWeight:N0}",
                .. centers.Select(_ => $"{solution.Centers.Length}"),
                $"{solution.Cost:N0}", $"{solution.LowerBound:N0}", solution.Status.ToString().ToLowerInvariant(),
                Page.List(solution.Centers[0].Items.Select(profile.NameOf), " > ", page.Width),
            ]);
        }

        page.Blank();
        page.Table(hasClusters ? "lrrrrrll" : "lrrrrll", rows);
        page.More(results.Count - (rows.Count - 1), "group");

        // Each cost fits 64 bits, and their sum need not.
        decimal cost = results.Sum(result => (decimal)result.Solution.Cost);
        decimal bound = results.Sum(result => (decimal)result.Solution.LowerBound);
        int proved = results.Count(result => result.Solution.Gap == 0);
        page.Blank();
        page.Say($"Proved optimal: {proved:N0} of {Page.Count(results.Count, "group")}. "
            + $"Their costs add up to {cost:N0}, and their lower bounds to {bound:N0}.");
        if (results.Count(result => result.Explanation?.Consensus.IsWeak == true) is > 0 and int weak)
            page.Say($"Take care: there is next to no consensus in {Page.Count(weak, "group")}.");
        if (results[0].Solution.Budget is { } budget)
        {
            int no = results.Count(result => result.Solution.Status == SolveStatus.Infeasible);
            int unknown = results.Count(result => result.Solution.Status == SolveStatus.Unknown);
            page.Say($"Budget {budget:N0}: yes for {results.Count - no - unknown:N0}, no for {no:N0}, "
                + $"unknown for {unknown:N0}.");
        }
    }
}
