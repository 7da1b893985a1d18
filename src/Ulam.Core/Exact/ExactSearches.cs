using Ulam.Exact.Clustering;
using Ulam.Exact.Cycles;
using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact;

/// <summary>Chooses this folder's searches for a problem.</summary>
internal static class ExactSearches
{
    // Past this, only rankings so close that other methods prove them sooner let a prefix search end.
    private const int MaxItemsForPrefixes = 40;

    // With fewer, a prefix search ends sooner, or the rankings are too many for either.
    private const int MinItemsForCycles = 16;

    // A subset pays where it can be far smaller than the whole, and yet be solved.
    private const int MinRankingsForSubsets = 100, MaxLengthForSubsets = 64;

    // Presolving a cluster cannot be interrupted, and up to here it takes well under a second.
    private const int MaxEntriesForClusters = 200_000;

    /// <exception cref="MethodMismatchException">A method that was asked for by name does not fit.</exception>
    public static IEnumerable<ISearch> For(Problem problem, SearchContext context) => context.Method switch
    {
        SolveMethod.Prefix => WhyNotPrefix(problem) is { } reason
            ? throw new MethodMismatchException($"The method prefix {reason}")
            : [Prefix(problem, context)],
        SolveMethod.Cycles => WhyNotCycles(problem, context) is { } reason
            ? throw new MethodMismatchException($"The method cycles {reason}")
            : [new CycleSearch(problem, context, context.Backend!)],
        SolveMethod.Auto => Automatic(problem, context),
        _ => [],
    };

    private static IEnumerable<ISearch> Automatic(Problem problem, SearchContext context)
    {
        RankingTable table = problem.Table;
        if (table.ItemCount <= MaxItemsForPrefixes && WhyNotPrefix(problem) is null)
            yield return Prefix(problem, context);
        if (problem.Objective == Objective.Center && context.Depth == 0
            && table is { Count: >= MinRankingsForSubsets, LongestLength: <= MaxLengthForSubsets })
        {
            yield return new FarthestFirst(problem, context);
        }

        if (table.ItemCount >= MinItemsForCycles && WhyNotCycles(problem, context) is null)
            yield return new CycleSearch(problem, context, context.Backend!);
        if (problem.K > 1 && table is { Count: <= PartitionSearch.MaxRankings, EntryCount: <= MaxEntriesForClusters })
            yield return new PartitionSearch(problem, context);
    }

    private static ISearch Prefix(Problem problem, SearchContext context) =>
        problem.K == 1 ? new PrefixSearch(problem, context) : new CandidateSearch(problem, context);

    private static string? WhyNotPrefix(Problem problem)
    {
        (int items, int rankings) = (problem.Table.ItemCount, problem.Table.Count);
        (int maxItems, int maxRankings, string centers) = problem.K == 1
            ? (BlockLanes.MaxItems, PrefixTeam.MaxCells / Math.Max(items, 1), "one center")
            : (CandidateSearch.MaxItems, CandidateSearch.MaxRankings, "several centers");
        return items > maxItems ? $"finds {centers} for up to {maxItems} items in conflict, and there are {items}"
            : rankings > maxRankings ? $"takes up to {maxRankings} distinct rankings here, and there are {rankings}"
            : problem.K > 1 && !MasterProblem.Holds(problem) ? "cannot price so many centers under weights this large"
            : null;
    }

    private static string? WhyNotCycles(Problem problem, SearchContext context) =>
        context.Backend is null ? "needs the CP-SAT back end"
        : problem.K > 1 ? "finds one center only"
        : problem.Table.EntryCount > CycleSearch.MaxEntries
            ? $"takes up to {CycleSearch.MaxEntries} entries in conflict"
        : null;
}
