using Ulam.Distances;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Heuristics;

/// <summary>
/// Picks centers among the rankings themselves, greedily. For one center on permutations that is the folklore
/// 2-approximation. Where there is not work enough to try every ranking, it tries a sample drawn toward those that are
/// far from the centers so far, as k-means++ does.
/// </summary>
internal static class BestInput
{
    /// <summary>
    /// At least one center, whatever the work and the signal. With no more rankings than centers the cost is 0.
    /// </summary>
    public static ImmutableArray<Order> Choose(Problem problem, long work, RandomSource random, StopSignal stop)
    {
        RankingTable table = problem.Table;
        Order borda = Borda.Of(table);
        if (table.Count == 0)
            return [borda];
        if (table.Count <= problem.K)
            return [.. Enumerable.Range(0, table.Count).Select(ranking => Complete(table, ranking, borda))];

        long tries = Math.Max(1, work / WorkFor(problem, tries: 1));
        int[] nearest = new int[table.Count], trial = new int[table.Count], best = new int[table.Count];
        Array.Fill(nearest, table.ItemCount);
        var centers = ImmutableArray.CreateBuilder<Order>();
        do
        {
            (Order Center, long Cost) pick = (borda, long.MaxValue);
            foreach (int ranking in Candidates(problem, nearest, tries, random))
            {
                Order center = Complete(table, ranking, borda);
                problem.Distances.Measure(center, trial);
                Elementwise.Min(trial, nearest);
                long cost = problem.CostOf(trial);
                if (cost < pick.Cost)
                    (pick, best, trial) = ((center, cost), trial, best);
                if ((tries < table.Count || table.Count > 16) && stop.IsRaised) // A few rankings are always all tried.
                    break;
            }

            centers.Add(pick.Center);
            (nearest, best) = (best, nearest);
        }
        while (centers.Count < problem.K && nearest.AsSpan().ContainsAnyExcept(0) && !stop.IsRaised);
        return centers.ToImmutable();
    }

    /// <summary>The work of trying so many rankings for each center.</summary>
    public static long WorkFor(Problem problem, int tries) =>
        (long)tries * problem.K * (problem.Distances.Work + 20L * problem.Table.ItemCount);

    /// <summary>An order that the ranking agrees with, following <paramref name="basis"/> where it is silent.</summary>
    public static Order Complete(RankingTable table, int ranking, Order basis)
    {
        int[] positions = new int[table.LengthOf(ranking)];
        Patience.PositionsAlong(table, ranking, basis.Positions, positions);
        int[] own = [.. positions.Select(position => basis.ItemAt[position])];
        if (own.Length == basis.Count)
            return new Order(own);
        if (table.HasImplicitLastTier)
            return new Order([.. own, .. basis.Items.Except(own)]);

        int[] items = [.. basis.Items];
        Array.Sort(positions);
        for (int index = 0; index < own.Length; index++)
            items[positions[index]] = own[index];
        return new Order(items);
    }

    // The farthest comes first, so that it wins where, under the center objective, many candidates tie.
    private static IEnumerable<int> Candidates(Problem problem, int[] nearest, long tries, RandomSource random)
    {
        if (tries >= nearest.Length)
            return Enumerable.Range(0, nearest.Length).OrderByDescending(ranking => nearest[ranking]);

        double[] reach = new double[nearest.Length];
        double total = 0;
        for (int ranking = 0; ranking < nearest.Length; ranking++)
            reach[ranking] = total += (double)problem.Table.WeightOf(ranking) * nearest[ranking];
        IEnumerable<int> drawn = Enumerable.Range(0, (int)tries).Select(_ => random.Draw(reach));
        return problem.Objective == Objective.Center
            ? drawn.Skip(1).Prepend(Array.IndexOf(nearest, nearest.Max()))
            : drawn;
    }
}
