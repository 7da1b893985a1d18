using Ulam.Searching;

namespace Ulam.Analysis.Places;

/// <summary>
/// Finds exactly how far each item of each center can slide before the cost rises. A slide changes a distance by at
/// most one, so a center is only concerned with the rankings that have no nearer center. A ranking that has a second
/// center equally near can lower the cost but cannot raise it. Under the center objective, the cost rises only where
/// the distance of a ranking at the radius does.
/// </summary>
internal static class ExactRanges
{
    private const double MaxWork = 400e6, UsualWorkPerEntry = 300;

    /// <summary>The ranges by center and position, or null where they would take too much work.</summary>
    public static PositionRange[][]? Find(
        Solution solution, Problem problem, double workShare, CancellationToken cancellationToken)
    {
        RankingTable table = problem.Table;
        double workLeft = MaxWork * workShare;
        double entries = table.HasImplicitLastTier ? (double)table.Count * table.ItemCount : table.EntryCount;
        if (entries * UsualWorkPerEntry > workLeft)
            return null;

        List<int>[] nearest = NearestTo(solution, problem, out int[] nearestCenters);
        table = table.WithLastTierListed();
        bool isMedian = solution.Objective == Objective.Median;
        var ranges = new PositionRange[nearest.Length][];
        for (int center = 0; center < ranges.Length; center++)
        {
            var costs = new SlideCosts(table.ItemCount);
            var effects = new SlideEffects(table, solution.Centers[center], costs);
            foreach (int ranking in nearest[center])
            {
                cancellationToken.ThrowIfCancellationRequested();
                long weight = table.WeightOf(ranking);
                bool canLose = nearestCenters[ranking] == 1
                    && (isMedian || solution.Assignments[ranking].Distance == solution.Cost);
                if (!effects.TryAdd(ranking, loss: canLose ? weight : 0, gain: isMedian ? weight : 0, workLeft))
                    return null;
            }

            workLeft -= effects.Work;
            ranges[center] = costs.FreeRanges();
        }

        return ranges;
    }

    // For each center, the rankings that have no nearer one; and for each ranking, how many centers are nearest.
    private static List<int>[] NearestTo(Solution solution, Problem problem, out int[] nearestCenters)
    {
        nearestCenters = new int[problem.Table.Count];
        int[] distances = new int[problem.Table.Count];
        var nearest = new List<int>[solution.Centers.Length];
        for (int center = 0; center < nearest.Length; center++)
        {
            problem.Distances.Measure(solution.Centers[center], distances);
            nearest[center] = [];
            for (int ranking = 0; ranking < distances.Length; ranking++)
            {
                if (distances[ranking] != solution.Assignments[ranking].Distance)
                    continue;
                nearest[center].Add(ranking);
                nearestCenters[ranking]++;
            }
        }

        return nearest;
    }
}
