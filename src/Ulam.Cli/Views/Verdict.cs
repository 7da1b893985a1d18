using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>A solution's cost, and what is proved about it, in plain words.</summary>
internal static class Verdict
{
    public static string CostOf(Solution solution)
    {
        bool isOne = solution.Centers.Length == 1;
        string goal = isOne ? "the order" : "its center";
        string moves = Page.Count(solution.Cost, "move");
        string meaning = (solution.Cost, solution.Objective) switch
        {
            (0, _) => $"every ranking agrees with {goal}",
            (_, Objective.Median) =>
                $"the rankings need {moves} in all to agree with {(isOne ? goal : "their centers")}",
            _ => $"no ranking needs more than {moves} to agree with {goal}",
        };
        return $"Cost {solution.Cost:N0}: {meaning}.";
    }

    public static string ProofOf(Solution solution) => ProofOf(
        solution.Cost,
        solution.LowerBound,
        solution.K == 1 ? "no order costs less" : $"no choice of {solution.K:N0} centers costs less");

    /// <summary>How far the rankings are from a rule's orders, what the rule's cost is, and what is proved.</summary>
    public static IEnumerable<string> Of(Aggregation aggregation)
    {
        Solution solution = aggregation.Solution;
        bool isOne = solution.Centers.Length == 1;
        yield return $"The rankings differ from {(isOne ? "the order" : "their clusters' orders")} by "
            + $"{Page.Count(aggregation.Moves, "move")}, and by {Page.Count(aggregation.Swaps, "swap")} of a pair.";
        if (aggregation is not { Cost: { } cost, LowerBound: { } bound })
            yield break;

        yield return $"Cost {Page.Number(cost)}: " + aggregation.Rule switch
        {
            ConsensusRule.Ulam => "the moves.",
            ConsensusRule.Kemeny => "the swaps.",
            _ => $"the moves, plus {aggregation.SwapWeight:0.###} for each swap.",
        };
        if (aggregation.Rule == ConsensusRule.Ulam)
            yield return ProofOf(solution);
        else if (cost > bound && aggregation.SearchedItems is { } searched && searched < solution.Profile.ItemCount)
            yield return $"Not proved optimal: lower bound {Page.Number(bound)}. {Covered(searched, solution.Profile)}";
        else
            yield return ProofOf(cost, bound, isOne ? "no order costs less" : "no orders of these clusters cost less");
    }

    /// <summary>The answer to <c>--budget</c>, or null where there was no such question.</summary>
    public static string? BudgetOf(Solution solution) => (solution.Budget, solution.Status) switch
    {
        (null, _) => null,
        (long most, SolveStatus.Infeasible) => $"Budget {most:N0}: no, infeasible. The lower bound is above it.",
        (long most, SolveStatus.Unknown) => $"Budget {most:N0}: unknown. It lies between the lower bound and the cost.",
        (long most, _) => $"Budget {most:N0}: yes, feasible. The cost is within it.",
    };

    /// <summary>Whether a longer search could still change the answer to what was asked.</summary>
    public static bool IsOpen(GroupResult result) => result switch
    {
        { Aggregation: { } rule } =>
            rule.Cost > rule.LowerBound && rule.SearchedItems == result.Group.Profile.ItemCount,
        { Solution.Budget: null } => result.Solution.Gap > 0,
        _ => result.Solution.Status == SolveStatus.Unknown,
    };

    private static string Covered(int searched, Profile profile) => searched == 0
        ? "There was no time to search."
        : $"The search covered the first {searched:N0} of {profile.ItemCount:N0} places, and the bound says little "
            + "about the rest.";

    /// <summary>The best cost may be as low as the bound, so the gap is a share of the bound, rounded up.</summary>
    public static string ProofOf(decimal cost, decimal bound, string claim)
    {
        if (cost == bound)
            return $"Proved optimal: {claim} (lower bound {Page.Number(bound)}).";
        decimal gap = cost - bound;
        string share = bound == 0 ? "" : gap < bound / 100 ? " (<1%)" : $" ({Math.Ceiling(gap / (bound / 100)):N0}%)";
        return $"Not proved optimal: lower bound {Page.Number(bound)}, so at most {Page.Number(gap)}{share} "
            + "above the best.";
    }
}
