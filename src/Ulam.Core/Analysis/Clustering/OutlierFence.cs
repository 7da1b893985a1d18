using Ulam.Solving;

namespace Ulam.Analysis.Clustering;

/// <summary>
/// Finds outliers by Tukey's upper fence, within each cluster. It measures a ranking by its distance divided by its
/// length, so that a long ranking is not an outlier merely for being long. Distances are small whole numbers and their
/// quartiles often coincide, so an outlier must pass the fence by more than one move.
/// </summary>
internal static class OutlierFence
{
    private const int MaxSampled = 20_000;

    public static ImmutableArray<int> Beyond(Solution solution, ImmutableArray<int>[] members)
    {
        RankingTable table = solution.Profile.Table;
        double[] fences = Array.ConvertAll(members, rankings => FenceOf(solution, rankings));
        var outliers = ImmutableArray.CreateBuilder<int>();
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            (int center, int distance) = solution.Assignments[ranking];
            if (distance - 1 > fences[center] * table.LengthOf(ranking) + 1e-9)
                outliers.Add(ranking);
        }

        return outliers.DrainToImmutable();
    }

    private static double FenceOf(Solution solution, ImmutableArray<int> members)
    {
        RankingTable table = solution.Profile.Table;
        (int[] rankings, long[] weights) = ClusterMembers.AtMost(MaxSampled, table, members);
        double[] shares = new double[rankings.Length];
        long total = 0;
        for (int index = 0; index < rankings.Length; index++)
        {
            int length = table.LengthOf(rankings[index]);
            shares[index] = (double)solution.Assignments[rankings[index]].Distance / Math.Max(length, 1);
            if (length < 2 && !table.HasImplicitLastTier)
                weights[index] = 0; // It agrees with any order, so it says nothing about what is usual.
            total += weights[index];
        }

        Array.Sort(shares, weights);
        return total == 0 ? double.PositiveInfinity : Quantile(0.75) + 1.5 * (Quantile(0.75) - Quantile(0.25));

        double Quantile(double part)
        {
            int index = 0;
            for (long passed = weights[0]; passed < part * total;)
                passed += weights[++index];
            return shares[index];
        }
    }
}
