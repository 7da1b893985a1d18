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

    public static string ProofOf(Solution solution)
    {
        string alternatives = solution.K == 1 ? "no order" : $"no choice of {solution.K:N0} centers";
        return solution.Gap == 0
            ? $"Proved optimal: {alternatives} costs less (lower bound {solution.LowerBound:N0})."
            : $"Not proved optimal: lower bound {solution.LowerBound:N0}, so at most {solution.Gap:N0} "
                + $"({Page.Percent((double)solution.Gap / solution.Cost)}) above the best.";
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
    public static bool IsOpen(Solution solution) =>
        solution.Budget is null ? solution.Gap > 0 : solution.Status == SolveStatus.Unknown;
}
