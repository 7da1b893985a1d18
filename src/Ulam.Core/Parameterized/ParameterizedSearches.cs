using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Chooses this folder's searches for a problem. They come from Bai, Fomin, Golovach, More and Wietheger, "Clustering
/// Permutations under the Ulam Metric: A Parameterized Complexity Study" (2026), which this folder calls the paper.
/// </summary>
internal static class ParameterizedSearches
{
    // Past these, one node has more branches or vertex covers than it is of any use to list.
    private const int MaxRadius = 128, MaxColourCodingRadius = 8;

    // Under auto, the XP search is for what the kernel leaves: it tries every place for an item, and is never quick
    // with many moves to find.
    private const int MaxAutoXpItems = 2_000, MaxAutoXpMoves = 24;

    /// <exception cref="MethodMismatchException">A method that was asked for by name does not fit.</exception>
    public static IEnumerable<ISearch> For(Problem problem, SearchContext context)
    {
        if (context.Method == SolveMethod.Auto)
            return problem.Table.IsCompleteAndStrict ? LikelyToPay(problem, context) : [];

        RequireFit(problem, context.Method);
        return context.Method switch
        {
            SolveMethod.Fpt => [Fpt(problem, context, MaxRadius)],
            SolveMethod.ColourCoding => [ColourCoding(problem, context)],
            SolveMethod.Xp => [Xp(problem, context, long.MaxValue)],
            _ => [new KernelSearch(problem, context)],
        };
    }

    /// <exception cref="MethodMismatchException">The rankings have ties or gaps.</exception>
    public static void RequirePermutations(RankingTable table, string subject)
    {
        if (table.IsCompleteAndStrict)
            return;
        string fault = table.IsComplete ? "some have ties" : "some leave items out";
        throw new MethodMismatchException($"{subject} needs complete strict rankings, and {fault}");
    }

    private static void RequireFit(Problem problem, SolveMethod method)
    {
        (string name, Objective objective) = method switch
        {
            SolveMethod.Fpt => ("fpt", Objective.Center),
            SolveMethod.ColourCoding => ("colour-coding", Objective.Center),
            SolveMethod.Xp => ("xp", Objective.Median),
            SolveMethod.Kernel => ("kernel", Objective.Median),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
        if (problem.Objective != objective)
        {
            string only = objective == Objective.Center ? "center" : "median";
            throw new MethodMismatchException($"The method {name} is for the {only} objective only");
        }

        RequirePermutations(problem.Table, $"The method {name}");
    }

    private static List<ISearch> LikelyToPay(Problem problem, SearchContext context)
    {
        // Rankings a large part of the items away from their center say little about where it is, and prune little.
        RankingTable table = problem.Table;
        if (problem.Objective == Objective.Center)
            return [Fpt(problem, context, Math.Clamp(table.ItemCount / 4, 4, MaxRadius))];

        List<ISearch> searches = [new KernelSearch(problem, context)];
        if (table.ItemCount <= MaxAutoXpItems && table.Count - problem.K <= MaxAutoXpMoves)
            searches.Add(Xp(problem, context, MaxAutoXpMoves));
        return searches;
    }

    private static BudgetLadder Fpt(Problem problem, SearchContext context, int maxRadius) =>
        new(problem, context, maxRadius, (radius, _) =>
            new RadiusQuestion(problem, (int)radius, context.Breadth, _ => new PileStep((int)radius)));

    private static BudgetLadder ColourCoding(Problem problem, SearchContext context) =>
        new(problem, context, MaxColourCodingRadius, (radius, round) =>
            new RadiusQuestion(problem, (int)radius, context.Breadth, lane =>
            {
                RandomSource random = context.Random((round << 16) + lane);
                return new ColourCodingStep((int)radius, new(problem.Table.ItemCount, (int)radius, round, random));
            }));

    private static BudgetLadder Xp(Problem problem, SearchContext context, long maxBudget) =>
        new(problem, context, XpBranching.CanHold(problem) ? maxBudget : -1, (budget, _) =>
            XpBranching.Search(problem, budget, context.Breadth));
}
