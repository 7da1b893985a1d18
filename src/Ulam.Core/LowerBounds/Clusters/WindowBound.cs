using Ulam.Distances;
using Ulam.LowerBounds.Chains;
using Ulam.Searching;

namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// Bounds k medians of a few dozen rankings by a <see cref="CheapestPartition"/> on each of a few windows, whose
/// bounds add up. Each window may choose k centers of its own, so the windows are as large as the work allows.
/// </summary>
internal sealed class WindowBound(Problem problem, RandomSource random) : SteppedSearch
{

    // A nested solve has no horizon, and should not wait for the largest windows.
    private const long MaxPlannedWork = 20_000_000_000;

    private readonly RankingTable _table = problem.Table;

    // By then the quick searches are over, and the work that is left can be told better.
    public override long MinQuota => Spent == 0 && _table.Count > 12 ? 20_000_000 : 0;

    protected override IEnumerable<long> Steps()
    {
        // Windows with fewer than four rankings a center prove less than the neighbour bound.
        int size = WindowSize();
        if (size < Math.Min(4 * problem.K, _table.Count))
            yield break;

        var matrix = new DistanceMatrix(_table, RankingOrders.HeaviestFirst(_table, random));
        foreach (long work in matrix.Measure(new PairDistance(_table)))
            yield return work;

        var subproblems = new Subproblems(random, problem.IsChecked);
        List<CheapestPartition> searches = [];
        foreach (int[] window in Subprofiles.Split(matrix, size))
        {
            var layout = new ChainLayout(_table, window);
            foreach (long work in layout.Build(ClusterCosts.MaxMembers))
                yield return work;
            var costs = new ClusterCosts(layout, Array.ConvertAll(window, _table.WeightOf), subproblems);
            foreach (long work in costs.Train())
                yield return work;
            searches.Add(new(costs, problem.K));
        }

        while (searches.Exists(search => !search.IsDone))
        {
            foreach (CheapestPartition search in searches.Where(search => !search.IsDone))
            {
                long work = search.Advance();
                Bounds.Prove(searches.Sum(each => each.Bound));
                yield return work;
            }
        }
    }

    // The fewest even windows for which training and one pass over the partitions fit the work. Refining gets the rest,
    // and whatever searches that end early leave behind.
    private int WindowSize()
    {
        for (int windows = (_table.Count - 1) / ClusterCosts.MaxMembers + 1; ; windows++)
        {
            int size = (_table.Count - 1) / windows + 1;
            double each = ClusterCosts.TrainingWork(size, _table.ItemCount) + (problem.K - 2) * Math.Pow(3, size - 1);
            if (size <= 2 || each * windows <= 0.8 * Math.Min(WorkLeft, MaxPlannedWork))
                return size;
        }
    }
}
