namespace Ulam.Reports.Views;

/// <summary>How sure an answer is, in plain words. Nothing is called best unless it is proved.</summary>
internal static class Verdicts
{
    /// <summary>Null for a rule that minimizes nothing, as is the lower bound.</summary>
    public static decimal? CostOf(Explanation answer) =>
        answer.Aggregation is { } aggregation ? aggregation.Cost : answer.Solution.Cost;

    public static decimal? LowerBoundOf(Explanation answer) =>
        answer.Aggregation is { } aggregation ? aggregation.LowerBound : answer.Solution.LowerBound;

    public static SolveStatus? StatusOf(Explanation answer) =>
        answer.Aggregation is { } aggregation ? aggregation.Status : answer.Solution.Status;

    public static string Label(Explanation answer) => StatusOf(answer) switch
    {
        null => "Sorted by score",
        SolveStatus.Optimal => "Proved best",
        SolveStatus.Feasible => answer.Solution.Budget is null ? "Not proved best" : "Within budget",
        SolveStatus.Infeasible => "Over budget",
        _ => "Budget undecided",
    };

    public static string? CostMeaning(Explanation answer) => answer.Aggregation switch
    {
        null when answer.Solution.Objective == Objective.Center => "the largest of the distances",
        null or { Rule: ConsensusRule.Ulam } => "the sum of the distances",
        { Rule: ConsensusRule.Kemeny } => "the number of swaps",
        { SwapWeight: { } weight } => $"the number of moves plus {Words.Cost(weight)} for each swap",
        _ => null,
    };

    public static string Of(Explanation answer)
    {
        if (answer.Aggregation is not { Rule: not ConsensusRule.Ulam } aggregation)
            return Of(answer.Solution);

        bool isOne = aggregation.Centers.Length == 1;
        string distance = $"The rankings differ from {(isOne ? "this order" : "their clusters' orders")} by "
            + $"{Words.Count(aggregation.Moves, "move")}, and by {Words.Count(aggregation.Swaps, "swap")} of a pair.";
        if (aggregation.Cost is null)
            return distance;

        string alternatives = isOne ? "no order costs" : "no orders of these clusters cost";
        string proof = aggregation.Status == SolveStatus.Optimal
            ? $", and {alternatives} less."
            : $". A better answer may exist, but {alternatives} less than {Words.Cost(aggregation.LowerBound)}.";
        string head = aggregation.SearchedItems is > 0 and int searched && searched < answer.Solution.Profile.ItemCount
            ? $" The search covered the first {Words.Number(searched)} places."
            : "";
        return $"{distance} The cost, {CostMeaning(answer)}, is {Words.Cost(aggregation.Cost)}{proof}{head}";
    }

    public static string OfGroups(Explanation[] answers)
    {
        int proved = answers.Count(answer => CostOf(answer) == LowerBoundOf(answer));
        string groups = $"Each of {Words.Number(answers.Length)} groups was solved by itself";
        return CostOf(answers[0]) is null ? $"{groups}."
            : proved == answers.Length ? $"{groups}, and every answer is proved best."
            : proved == 0 ? $"{groups}. No answer is proved best: the lower bounds say how far off each can be."
            : $"{groups}, and the answer is proved best for {Words.Number(proved)} of them.";
    }

    /// <summary>The worst case of a strong majority that is overruled, or null where there is none.</summary>
    public static string? Overruled(Solution solution, OverruledMajorities overruled)
    {
        if (overruled.Worst is not { } worst)
            return null;
        string subject = solution.Centers.Length == 1 ? "It" : Words.Cluster(worst.Center);
        return $"{subject} puts {Words.Item(solution.Profile, worst.Other)} above "
            + $"{Words.Item(solution.Profile, worst.Preferred)}, where the rankings say the opposite by "
            + $"{Words.Number(worst.For)} to {Words.Number(worst.Against)}."
            + (overruled.Count == 1 ? "" : $" In all, {(overruled.IsComplete ? "" : "at least ")}"
                + $"{Words.Number(overruled.Count)} pairs go against a strong majority.");
    }

    public static string AgainstRandom(Consensus consensus) =>
        $"On average a ranking is {Words.Decimal(consensus.MeanDistance)} moves from its center. A random ranking of "
        + $"the same shape is {Words.Decimal(consensus.RandomDistance)} away.";

    private static string Of(Solution solution)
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

    private static string Budget(Solution solution) => solution.Budget is not { } budget ? "" : solution.Status switch
    {
        SolveStatus.Infeasible => $" The budget of {Words.Number(budget)} cannot be met.",
        SolveStatus.Unknown => $" Whether the budget of {Words.Number(budget)} can be met is undecided.",
        _ => $" The budget of {Words.Number(budget)} is met.",
    };
}
