using Ulam.Exact;
using Ulam.Exact.Prefixes;
using Ulam.Heuristics;
using Ulam.LowerBounds;
using Ulam.Parameterized;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>Which searches each <see cref="SolveMethod"/> runs. Each folder chooses among its own.</summary>
internal static class Portfolio
{
    // Past these, one short turn seldom proves anything.
    private const int MaxItemsToOpen = 24, MaxRankingsToOpen = 256;

    /// <summary>The paper's methods and best input work on the profile as it is, so that they can be studied.</summary>
    public static bool Presolves(SolveMethod method) =>
        method is SolveMethod.Auto or SolveMethod.Anneal or SolveMethod.Prefix or SolveMethod.Cycles;

    /// <summary>The search that may settle a small part in one short turn, if there is one.</summary>
    public static ISearch? Opener(Problem problem, SearchContext context) =>
        (context.Method, problem.K, problem.Table.HasImplicitLastTier) is (SolveMethod.Auto, 1, false)
        && problem.Table is { ItemCount: <= MaxItemsToOpen, Count: <= MaxRankingsToOpen }
            ? new PrefixSearch(problem, context)
            : null;

    /// <exception cref="MethodMismatchException">A method that was asked for by name does not fit.</exception>
    public static IEnumerable<ISearch> For(Problem problem, SearchContext context)
    {
        IEnumerable<ISearch> bounds = LowerBoundSearches.For(problem, context);
        if (context.Method is SolveMethod.BestInput)
            return bounds;
        if ((context.Method, problem.Table.HasImplicitLastTier) is (SolveMethod.Anneal, _) or (SolveMethod.Auto, true))
            return [.. bounds, .. HeuristicSearches.For(problem, context)];
        if (problem.Table.HasImplicitLastTier)
            throw new MethodMismatchException(
                "The profile is too large for an exact method with unranked items tied last");

        return context.Method switch
        {
            SolveMethod.Auto =>
            [
                .. bounds,
                .. HeuristicSearches.For(problem, context),
                .. ExactSearches.For(problem, context),
                .. ParameterizedSearches.For(problem, context),
            ],
            SolveMethod.Prefix or SolveMethod.Cycles => [.. bounds, .. ExactSearches.For(problem, context)],
            _ => [.. bounds, .. ParameterizedSearches.For(problem, context)],
        };
    }
}
