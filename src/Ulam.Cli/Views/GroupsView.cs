using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The result for many groups: a row for each, and their totals.</summary>
internal static class GroupsView
{
    private const int MaxGroups = 20;

    public static void Write(Page page, IReadOnlyList<GroupResult> results)
    {
        if (results[0].Aggregation is { } aggregation)
            page.Heading($"The consensus of each group, by {aggregation.Rule.Title()}:");
        else
            page.Blank();
        WriteTable(page, results);
        page.Blank();
        WriteTotals(page, results);
        if (Warnings.Overruled(results) is { } overruled)
            page.Say(overruled);
    }

    // Null for a rule that minimizes nothing.
    private static (decimal Cost, decimal Bound, SolveStatus Status)? OutcomeOf(GroupResult result) =>
        result.Aggregation switch
        {
            null => (result.Solution.Cost, result.Solution.LowerBound, result.Solution.Status),
            { Cost: { } cost, LowerBound: { } bound, Status: { } status } => (cost, bound, status),
            _ => null,
        };

    private static void WriteTable(Page page, IReadOnlyList<GroupResult> results)
    {
        bool hasClusters = results.Any(result => result.Solution.K > 1 || result.KChoice is not null);
        bool hasCosts = OutcomeOf(results[0]) is not null;
        string[] centers = hasClusters ? ["Centers"] : [];
        string[] figures = hasCosts ? ["Cost", "Bound", "Status"] : ["Moves", "Swaps"];
        List<string[]> rows = [["Group", "Items", "Rankings", .. centers, .. figures, "The order starts"]];
        foreach (GroupResult result in results.Take(page.CountToShow(results.Count, MaxGroups)))
        {
            Solution solution = result.Solution;
            Profile profile = solution.Profile;
            figures = OutcomeOf(result) is (decimal cost, decimal bound, SolveStatus status)
                ? [Page.Number(cost), Page.Number(bound), status.ToString().ToLowerInvariant()]
                : [$"{solution.Cost:N0}", $"{result.Aggregation?.Swaps:N0}"];
            rows.Add(
            [
                result.Group.Name ?? "", $"{profile.ItemCount:N0}", $"{profile.TotalWeight:N0}",
                .. centers.Select(_ => $"{solution.Centers.Length}"), .. figures,
                Page.List(solution.Centers[0].Items.Select(profile.NameOf), " > ", page.Width),
            ]);
        }

        page.Table($"lrr{(hasClusters ? "r" : "")}rr{(hasCosts ? "l" : "")}l", rows);
        page.More(results.Count - (rows.Count - 1), "group");
    }

    private static void WriteTotals(Page page, IReadOnlyList<GroupResult> results)
    {
        (decimal Cost, decimal Bound, SolveStatus)[] outcomes =
            [.. results.Select(OutcomeOf).OfType<(decimal, decimal, SolveStatus)>()];
        if (results[0].Aggregation is not null)
        {
            page.Say($"In all, the rankings differ from their orders by "
                + $"{Page.Count(results.Sum(result => (decimal)result.Solution.Cost), "move")}, and by "
                + $"{Page.Count(results.Sum(result => result.Aggregation!.Swaps), "swap")} of a pair.");
        }

        if (outcomes.Length > 0)
        {
            page.Say($"Proved optimal: {outcomes.Count(each => each.Cost == each.Bound):N0} of "
                + $"{Page.Count(results.Count, "group")}. Their costs add up to "
                + $"{Page.Number(outcomes.Sum(each => each.Cost))}, and their lower bounds to "
                + $"{Page.Number(outcomes.Sum(each => each.Bound))}.");
        }

        int partial = results.Count(result => result.Aggregation?.SearchedItems < result.Group.Profile.ItemCount);
        if (partial > 0)
        {
            page.Say($"In {Page.Count(partial, "group")} the search covered only the first places, and the bound says "
                + "little about the rest.");
        }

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
