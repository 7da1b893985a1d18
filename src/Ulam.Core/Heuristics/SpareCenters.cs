using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>
/// Puts unused centers to use. While a median costs anything, a further center at a ranking that is not yet served
/// exactly lowers the cost, so centers of which one can be dropped at no cost are never the best.
/// </summary>
internal static class SpareCenters
{
    /// <summary>
    /// Replaces the centers that can be dropped at no cost, and adds those that are lacking, by the rankings that cost
    /// the most. Each round lowers the cost, so the rounds come to an end.
    /// </summary>
    public static ImmutableArray<Order> Use(Problem problem, ImmutableArray<Order> centers, StopSignal stop)
    {
        RankingTable table = problem.Table;
        do
        {
            (ImmutableArray<Order> needed, int[] distances) = Needed(problem, centers);
            if (needed.Length == problem.K || !distances.AsSpan().ContainsAnyExcept(0))
                return centers;

            centers = needed.AddRange(Enumerable.Range(0, table.Count).Where(ranking => distances[ranking] > 0)
                .OrderByDescending(ranking => table.WeightOf(ranking) * distances[ranking])
                .Take(problem.K - needed.Length)
                .Select(ranking => BestInput.Complete(table, ranking, needed[0])));
        }
        while (!stop.IsRaised);
        return centers;
    }

    // Drops centers one at a time, so that of two equal ones, one stays. It also gives each ranking's distance.
    private static (ImmutableArray<Order> Centers, int[] Distances) Needed(
        Problem problem, ImmutableArray<Order> centers)
    {
        int count = problem.Table.Count;
        int[] nearest = [.. Enumerable.Repeat(int.MaxValue, count)];
        int[] nearestCount = new int[count], own = new int[count];
        foreach (Order center in centers)
        {
            problem.Distances.Measure(center, own);
            for (int ranking = 0; ranking < count; ranking++)
            {
                if (own[ranking] < nearest[ranking])
                    (nearest[ranking], nearestCount[ranking]) = (own[ranking], 0);
                nearestCount[ranking] += own[ranking] == nearest[ranking] ? 1 : 0;
            }
        }

        ImmutableArray<Order> needed = centers.RemoveAll(center =>
        {
            problem.Distances.Measure(center, own);
            int[] served = [.. Enumerable.Range(0, count).Where(ranking => own[ranking] == nearest[ranking])];
            if (Array.Exists(served, ranking => nearestCount[ranking] == 1))
                return false;
            Array.ForEach(served, ranking => nearestCount[ranking]--);
            return true;
        });
        return (needed, nearest);
    }
}
