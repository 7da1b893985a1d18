using Ulam.LowerBounds.Alignments;
using Ulam.LowerBounds.Clusters;
using Ulam.LowerBounds.Groups;
using Ulam.LowerBounds.Packings;
using Ulam.LowerBounds.Tuples;
using Ulam.Searching;

namespace Ulam.LowerBounds;

/// <summary>Chooses this folder's searches for a problem.</summary>
internal static class LowerBoundSearches
{
    private const int FirstStream = 400;

    public static IEnumerable<ISearch> For(Problem problem, SearchContext context)
    {
        if (problem.Table.Count <= problem.K || !PairBound.Fits(problem))
            yield break;
        yield return new PairBound(problem, context.Random(FirstStream));
        if (context.Method != SolveMethod.Auto)
            yield break;

        RandomSource random = context.Random(FirstStream + 1);
        ISearch? byRankings = (problem.Objective, problem.K) switch
        {
            (Objective.Median, 1) => new MedianChainBound(problem, random),
            (Objective.Center, 1) => new CenterChainBound(problem, random),
            (Objective.Median, _) => NeighbourBound.Fits(problem) ? new NeighbourBound(problem, random) : null,
            _ => ColouringBound.Fits(problem) ? new ColouringBound(problem, random) : null,
        };
        if (byRankings is not null)
            yield return byRankings;
        if (AlignmentBound.Fits(problem))
            yield return new AlignmentBound(problem, context.Random(FirstStream + 4));
        if (PackingBound.Fits(problem))
            yield return new PackingBound(problem);
        if (WindowBound.Fits(problem))
            yield return new WindowBound(problem, context.Random(FirstStream + 3));
        if (TupleBound.Fits(problem))
            yield return new TupleBound(problem, context.Random(FirstStream + 2));
    }
}
