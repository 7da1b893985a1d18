using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Turns the decision procedures of Bai, Fomin, Golovach, More and Wietheger, "Clustering Permutations under the Ulam
/// Metric: A Parameterized Complexity Study" (2026), into searches for the least cost. This folder calls it the paper.
/// </summary>
internal static class PaperSearches
{
    /// <summary>
    /// The largest budget that the XP search tries beside other methods. It is never quick with more.
    /// </summary>
    public const int MaxAutoXpMoves = 24;

    // Past these, one node has more branches or vertex covers than it is of any use to list.
    private const int MaxRadius = 128, MaxColourCodingRadius = 8;

    /// <summary>Why the rankings are not the paper's permutations, as a clause after a subject, or null.</summary>
    public static string? WhyNotPermutations(RankingTable table) => table.IsCompleteAndStrict
        ? null
        : $"needs complete strict rankings, and {(table.IsComplete ? "some have ties" : "some leave items out")}";

    public static ISearch Fpt(Problem problem, SearchContext context)
    {
        // Rankings a large part of the items away from their center say little about where it is, and prune little.
        int maxRadius = context.IsAlone ? MaxRadius : Math.Clamp(problem.Table.ItemCount / 4, 4, MaxRadius);
        return new IterativeDeepening(problem, context, maxRadius, (radius, _) =>
            new RadiusDecision(problem, (int)radius, context.Breadth, _ => new PileStep((int)radius)));
    }

    public static ISearch ColourCoding(Problem problem, SearchContext context) =>
        new IterativeDeepening(problem, context, MaxColourCodingRadius, (radius, round) =>
            new RadiusDecision(problem, (int)radius, context.Breadth, worker =>
            {
                RandomSource random = context.Random((round << 16) + worker);
                return new ColourCodingStep((int)radius, new(problem.Table.ItemCount, (int)radius, round, random));
            }));

    public static ISearch Xp(Problem problem, SearchContext context)
    {
        long maxBudget = !XpBranching.CanHold(problem) ? -1 : context.IsAlone ? long.MaxValue : MaxAutoXpMoves;
        return new IterativeDeepening(problem, context, maxBudget, (budget, _) =>
            XpBranching.Search(problem, budget, context.Breadth));
    }
}
