using Ulam.Heuristics.Insertion;
using Ulam.Searching;

namespace Ulam.Heuristics.Clusters;

/// <summary>
/// Several centers from the clusters of several medians. The largest distance depends on a few rankings, so it says
/// little about where the clusters are, while every ranking draws a median toward its own. This searches for medians,
/// and then anneals, apart and for the radius, the clusters that are too wide. Where rankings are short, it moves only
/// the items of those that are too far.
/// </summary>
internal sealed class MedianStartSearch(Problem problem, SearchContext context) : SteppedSearch
{
    // A repair ends after this many sweeps in which no fewer rankings were too far.
    private const int RepairPatience = 30;

    private readonly RandomSource _random = context.Random(301);

    private bool HasShortRankings => problem.Table.LongestLength <= problem.Table.ItemCount / 4;

    // It stands in for the several searches that a median has. The medians of short rankings take longest to find.
    private double FullShare => HasShortRankings ? 4 : 2;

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
            ImmutableArray<Order> start = areNew ? medians.Bounds.Centers : Bounds.Centers;
            foreach (long step in HasShortRankings ? Repair(start, work) : Tighten(start, work / 2))
                yield return step;

            work = Math.Min(work + work / 2, Math.Max(WorkLeft / 3, StepWork));
            fruitless = areNew || Bounds.Cost < radius ? 0 : fruitless + 1;
            Share = Faded(FullShare, fruitless * fruitless, patience: 1);
        }
    }

    // Medians leave a few rankings just too far. Annealing a long order anew would lose more than it mends there.
    private IEnumerable<long> Repair(ImmutableArray<Order> centers, long work)
    {
        Turn.Offer(centers);
        var walk = new InsertionWalk(problem, new RandomTables(problem.Table.ItemCount, _random), _random);
        walk.Start(Starts.For(problem, centers, run: 0, _random, Turn));

        // With more rankings to mend, a sweep would take in every item of every center.
        int maxTooFar = (int)Math.Min((long)problem.K * problem.Table.ItemCount / problem.Table.LongestLength, 1 << 20);
        for (long end = Spent + work, fewest = long.MaxValue, stale = 0; Spent < end && stale < RepairPatience; stale++)
        {
            int tooFar = walk.Repair(maxTooFar, Turn);
            if (tooFar > maxTooFar)
                yield break;
            if (walk.BestCost < Bounds.Cost)
                (_, fewest, stale) = (Turn.Offer(walk.Best), long.MaxValue, 0);
            else if (tooFar < fewest)
                (fewest, stale) = (tooFar, 0);
            yield return 10L * problem.Table.Count;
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
