using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Finds several centers for a few rankings of any length. It takes the partition whose clusters have the least total
/// bound, and solves those clusters with the methods for one center. Their bounds rise until another partition is
/// cheaper, or until they are all solved, and then that partition is optimal. Most clusters are never looked at.
/// </summary>
internal sealed class PartitionSearch(Problem problem, SearchContext context) : SteppedSearch
{
    /// <summary>Finding the cheapest partition takes 3^m steps for m rankings.</summary>
    public const int MaxRankings = 14;

    // Each open solve holds its own copy of its rankings.
    private const long MaxOpenEntries = 2_000_000;

    private const double FadingWork = 1e9;

    private readonly Dictionary<int, ClusterState> _clusters = [];

    protected override IEnumerable<long> Steps()
    {
        RankingTable table = problem.Table;
        var bounds = new ClusterBounds(table.Count, problem.Objective, problem.K);
        var distance = new PairDistance(table);
        for (int second = 0; second < table.Count; second++)
        {
            for (int first = 0; first < second; first++)
            {
                // The two distances to a shared center add up to at least this.
                int apart = distance.Between(first, second);
                bounds.Raise(1 << first | 1 << second, problem.Objective == Objective.Center
                    ? (apart + 1) / 2
                    : apart * Math.Min(table.WeightOf(first), table.WeightOf(second)));
                yield return 30L * table.LongestLength;
            }
        }

        for (long lastProgress = 0; ;)
        {
            (List<int> sets, long bound) = bounds.Cheapest();
            if (bound > Bounds.LowerBound)
                lastProgress = Spent;
            Bounds.Prove(bound);
            Share = Faded(1, Spent - lastProgress, FadingWork);
            yield return bounds.Work;

            ClusterState[] clusters = [.. sets.Select(ClusterOf)];
            foreach (ClusterState cluster in clusters)
            {
                // Under the center objective, a cluster that is served within the bound is as good as solved.
                if (cluster.Cost > (problem.Objective == Objective.Center ? bound : bounds[cluster.Set]))
                    Advance(cluster, bounds);
                yield return 0;
            }

            Turn.Offer([.. clusters.Select(cluster => cluster.Center)]);
        }
    }

    private ClusterState ClusterOf(int set) =>
        _clusters.TryGetValue(set, out ClusterState? cluster)
            ? cluster
            : _clusters[set] = new(set, Bounds.Centers[0]);

    private void Advance(ClusterState cluster, ClusterBounds bounds)
    {
        const long LongestSlice = 100_000_000;
        if (cluster.Solve is null)
        {
            ClusterState[] open = [.. _clusters.Values.Where(other => other.Solve is not null)];
            if (open.Length >= Math.Clamp(MaxOpenEntries / problem.Table.EntryCount, 2 * problem.K, 256))
                open.MinBy(other => other.LastAdvanced)!.Solve = null;
            RankingTable own = problem.Table.Select(
                Enumerable.Range(0, problem.Table.Count).Where(ranking => (cluster.Set >> ranking & 1) != 0));
            cluster.Solve = context.Nest(new Problem(own, problem.Objective, 1), cluster.Center);
        }

        // Slices grow, so that a hard cluster is not forever interrupted to look for a cheaper partition.
        var slice = new Turn(Bounds, Math.Max(bounds.Work, Math.Min(cluster.Spent, LongestSlice)), Turn.Stop);
        cluster.Solve.Advance(slice);
        Turn.Spend(slice.Spent);

        Bounds solved = cluster.Solve.Bounds;
        (cluster.Center, cluster.Cost) = (solved.Centers[0], solved.Cost);
        (cluster.Spent, cluster.LastAdvanced) = (cluster.Spent + slice.Spent, Spent);
        bounds.Raise(cluster.Set, solved.LowerBound);
        if (solved.IsSettled)
            cluster.Solve = null;
    }

    private sealed class ClusterState(int set, Order center)
    {
        public int Set { get; } = set;

        public Order Center { get; set; } = center;

        public long Cost { get; set; } = long.MaxValue;

        public INestedSolve? Solve { get; set; }

        public long Spent { get; set; }

        public long LastAdvanced { get; set; }
    }
}
