using Ulam.Searching;

namespace Ulam.Heuristics.Clusters;

/// <summary>
/// Several centers from the clusters of several medians. The largest distance depends on a few rankings, so it says
/// little about where the clusters are, while every ranking draws a median toward its own. This searches for medians,
/// and then anneals, apart and for the radius, the clusters that are too wide.
/// </summary>
internal sealed class MedianStartSearch(Problem problem, SearchContext context) : SteppedSearch
{
    // It stands in for the several searches that a median has.
    private const double FullShare = 2;

    private readonly RandomSource _random = context.Random(301);

    protected override IEnumerable<long> Steps()
    {
        Share = FullShare;
        RankingTable table = problem.Table;
        RankingTable unweighted = table.WithWeights([.. Enumerable.Repeat(1L, table.Count)]);
        INestedSolve medians = context.NestHeuristics(new Problem(unweighted, Objective.Median, problem.K));
        for (long work = 200L * table.EntryCount, fruitless = 0, medianCost = long.MaxValue; ;)
        {
            long radius = Bounds.Cost;
            for (long end = Spent + work; Spent < end && !medians.Bounds.IsSettled;)
            {
                medians.Advance(Turn);
                yield return 1000;
            }

            bool areNew = medians.Bounds.Cost < medianCost - medianCost / 200;
            medianCost = medians.Bounds.Cost;
            foreach (long step in Tighten(areNew ? medians.Bounds.Centers : Bounds.Centers, work / 2))
                yield return step;

            work = Math.Min(work + work / 2, Math.Max(WorkLeft / 3, StepWork));
            fruitless = areNew || Bounds.Cost < radius ? 0 : fruitless + 1;
            Share = Faded(FullShare, fruitless * fruitless, patience: 1);
        }
    }

    // Goes on for as long as fewer and fewer rankings are too far.
    private IEnumerable<long> Tighten(ImmutableArray<Order> centers, long work)
    {
        for (int tooFar = int.MaxValue; ;)
        {
            Turn.Offer(centers);
            long radius = Bounds.Cutoff - 1;
            (int[] centerOf, int[] distances) = problem.Assign(centers.AsSpan());
            int[] far = [.. Enumerable.Range(0, distances.Length).Where(ranking => distances[ranking] > radius)];
            yield return centers.Length * problem.Distances.Work + 30L * distances.Length;
            if (far.Length >= tooFar || far.Length == 0)
                yield break;

            tooFar = far.Length;
            ILookup<int, int> members = Enumerable.Range(0, centerOf.Length).ToLookup(ranking => centerOf[ranking]);
            var annealing = new ClusterAnnealing(
                centers,
                [.. far.Select(ranking => centerOf[ranking]).Distinct()],
                center => new Problem(problem.Table.Select(members[center]), Objective.Center, 1) { Budget = radius },
                work,
                context with { Seed = _random.NextBits() });
            while (!annealing.IsDone)
            {
                annealing.Advance(Turn);
                yield return 1000;
            }

            centers = annealing.Centers;
        }
    }
}
