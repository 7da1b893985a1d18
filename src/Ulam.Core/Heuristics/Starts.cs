using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Heuristics;

/// <summary>Where annealing runs begin, so that they do not all end in the same place.</summary>
internal static class Starts
{
    /// <summary>Exactly K centers for the run with this number, made from good ones.</summary>
    public static ImmutableArray<Order> For(
        Problem problem, ImmutableArray<Order> good, int run, RandomSource random, Turn turn)
    {
        if (problem.K == 1)
            return run == 0 ? [Borda.Of(problem.Table)] : good; // Reheating the best order beats fresh starts.

        // In turn: the good centers as they are, with one of them drawn afresh, and with all drawn afresh.
        int keep = (run % 3) switch { 0 => problem.K, 1 => problem.K - 1, _ => 0 };
        Order[] shuffled = [.. good];
        random.Shuffle<Order>(shuffled);
        List<Order> centers = [.. shuffled.Take(keep)];
        if (centers.Count == problem.K)
            return [.. centers];

        Order basis = shuffled[0];
        if (centers.Count == 0)
            centers.Add(BestInput.Complete(problem.Table, random.Next(problem.Table.Count), basis));

        int[] nearest = problem.Assign([.. centers]).Distances, distances = new int[nearest.Length];
        while (centers.Count < problem.K)
        {
            int far = DrawFar(problem, ranking => nearest[ranking], random);
            centers.Add(BestInput.Complete(problem.Table, far, basis));
            problem.Distances.Measure(centers[^1], distances);
            Elementwise.Min(nearest, distances);
        }

        turn.Spend(problem.K * (problem.Distances.Work + 30L * problem.Table.ItemCount + 5L * nearest.Length));
        return [.. centers];
    }

    /// <summary>
    /// Whether the run's result is independent of the best centers so far. A high temperature erases the order of one
    /// center, but rankings stay in their clusters, so with several centers only a fresh draw is independent.
    /// </summary>
    public static bool IsIndependent(Problem problem, int run) => problem.K == 1 || run % 3 == 2;

    /// <summary>
    /// Draws a ranking by the square of its distance, as k-means++ does (Arthur and Vassilvitskii, 2007).
    /// </summary>
    public static int DrawFar(Problem problem, Func<int, int> distanceOf, RandomSource random)
    {
        double[] reach = new double[problem.Table.Count];
        double total = 0;
        for (int ranking = 0; ranking < reach.Length; ranking++)
        {
            double weight = problem.Objective == Objective.Median ? problem.Table.WeightOf(ranking) : 1;
            int distance = distanceOf(ranking);
            reach[ranking] = total += weight * distance * distance;
        }

        return random.Draw(reach);
    }
}
