using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>A weighted sample of a problem's rankings, which has nearly the same best centers at less work.</summary>
internal static class RankingSample
{
    /// <summary>
    /// Systematic sampling in proportion to weight, for the median. For the center, in proportion to a weight that is a
    /// quarter as large for each move by which the ranking is inside the radius of the best centers so far.
    /// </summary>
    public static Problem Of(Problem problem, int size, RandomSource random, Turn turn)
    {
        RankingTable table = problem.Table;
        int[] distances = problem.Objective == Objective.Center
            ? problem.Assign(turn.Bounds.Centers.AsSpan()).Distances
            : [];
        double[] weights = new double[table.Count];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            weights[ranking] = distances.Length == 0
                ? table.WeightOf(ranking)
                : Math.ScaleB(1, 2 * (int)(distances[ranking] - turn.Bounds.Cost));
        }

        List<int> chosen = [];
        List<long> draws = [];
        double stride = weights.Sum() / size, reach = random.NextDouble();
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            reach += weights[ranking] / stride;
            if (reach < 1)
                continue;
            chosen.Add(ranking);
            draws.Add((long)reach);
            reach -= draws[^1];
        }

        RankingTable sample = table.Select(chosen).WithWeights([.. draws]);
        turn.Spend(10L * table.Count + 50L * sample.EntryCount + problem.K * problem.Distances.Work);
        return new Problem(sample, problem.Objective, problem.K) { IsChecked = problem.IsChecked };
    }
}
