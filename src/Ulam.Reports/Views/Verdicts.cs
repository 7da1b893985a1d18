namespace Ulam.Reports.Views;

/// <summary>How sure an answer is, in plain words. Nothing is called best unless it is proved.</summary>
internal static class Verdicts
{
    public static string Label(Solution solution) => solution.Status switch
    {
        SolveStatus.Optimal => "Proved best",
        SolveStatus.Feasible => solution.Budget is null ? "Not proved best" : "Within budget",
        SolveStatus.Infeasible => "Over budget",
        _ => "Budget undecided",
    };

    public static string Of(Solution solution)
    {
        string moves = Words.Count(solution.Cost, "move"), bound = Words.Number(solution.LowerBound);
        string target = solution.Centers.Length == 1 ? "this order" : "the nearest of these orders";
        string alternatives = solution.K == 1 ? "no order does" : $"no {Words.Number(solution.K)} orders do";
        string cost = solution.Cost == 0 ? $"Every ranking agrees with {target} as it stands"
            : solution.Objective == Objective.Median ? $"The rankings reach {target} in {moves} altogether"
            : $"Every ranking reaches {target} in at most {moves}";
        string proof = solution.Cost == 0 ? "."
            : solution.Gap == 0 ? $", and {alternatives} better."
            : solution.LowerBound == 0 ? ". Nothing is proved about how much better an answer could be."
            : $". A better answer may exist, but {alternatives} it in fewer than {bound}.";
        return cost + proof + Budget(solution);
    }

    public static string OfGroups(Solution[] solutions)
    {
        int proved = solutions.Count(solution => solution.Gap == 0);
        string groups = $"Each of {Words.Number(solutions.Length)} groups was solved by itself";
        return proved == solutions.Length ? $"{groups}, and every answer is proved best."
            : proved == 0 ? $"{groups}. No answer is proved best: the lower bounds say how far off each can be."
            : $"{groups}, and the answer is proved best for {Words.Number(proved)} of them.";
    }

    public static string AgainstRandom(Consensus consensus) =>
        $"On average a ranking is {Words.Decimal(consensus.MeanDistance)} moves from its center. A random ranking of "
        + $"the same shape is {Words.Decimal(consensus.RandomDistance)} away.";

    private static string Budget(Solution solution) => solution.Budget is not { } budget ? "" : solution.Status switch
    {
        SolveStatus.Infeasible => $" The budget of {Words.Number(budget)} cannot be met.",
        SolveStatus.Unknown => $" Whether the budget of {Words.Number(budget)} can be met is undecided.",
        _ => $" The budget of {Words.Number(budget)} is met.",
    };
}
