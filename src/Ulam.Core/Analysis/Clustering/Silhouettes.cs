using Ulam.Distances;
using Ulam.Solving;

namespace Ulam.Analysis.Clustering;

/// <summary>
/// Rousseeuw's silhouettes. A ranking whose mean distance is a to the rest of its cluster, and b to the nearest other
/// cluster, scores (b − a) / max(a, b); alone in its cluster, it scores 0. A weight counts as that many copies. The
/// distances are between rankings, not to centers, which are fitted to their clusters and would overrate them.
/// </summary>
/// <param name="OfCluster">The weighted mean score in each cluster.</param>
/// <param name="Mean">The weighted mean score of all rankings.</param>
internal sealed record Silhouettes(double[] OfCluster, double Mean)
{
    private const double MaxWork = 100e6, WorkPerEntry = 20, WorkPerPair = 60;

    private const int MaxClusters = 100; // The work grows with the square of their number, even with sampling.

    /// <summary>Null for one cluster or too many. Where all pairs are too much work, each cluster is sampled.</summary>
    public static Silhouettes? Of(RankingTable table, ImmutableArray<int>[] members, double workShare)
    {
        if (members.Length is < 2 or > MaxClusters)
            return null;

        double pairs = MaxWork * workShare / (WorkPerPair + WorkPerEntry * table.EntryCount / table.Count);
        double affordable = Math.Sqrt(2 * pairs);
        int most = table.Count <= affordable ? table.Count : (int)Math.Max(2, affordable / members.Length);
        var samples = Array.ConvertAll(members, rankings => ClusterMembers.AtMost(most, table, rankings));
        long[] sampleWeights = Array.ConvertAll(samples, sample => sample.Weights.Sum());
        double[][] sums = DistanceSums(table, samples);

        double[] ofCluster = new double[members.Length];
        double mean = 0;
        for (int cluster = 0, row = 0; cluster < members.Length; cluster++)
        {
            foreach (long weight in samples[cluster].Weights)
                ofCluster[cluster] += weight * Score(sums[row++], sampleWeights, cluster);
            ofCluster[cluster] /= sampleWeights[cluster];
            mean += ofCluster[cluster] * ClusterMembers.WeightOf(table, members[cluster]);
        }

        return new(ofCluster, mean / table.TotalWeight);
    }

    // For each sampled ranking, cluster after cluster, its weighted total distance to the sample of each cluster.
    private static double[][] DistanceSums(RankingTable table, (int[] Rankings, long[] Weights)[] samples)
    {
        int[] rankings = [.. samples.SelectMany(sample => sample.Rankings)];
        long[] weights = [.. samples.SelectMany(sample => sample.Weights)];
        int[] clusterOf = [.. samples.SelectMany((sample, cluster) => sample.Rankings.Select(_ => cluster))];
        double[][] sums = Array.ConvertAll(rankings, _ => new double[samples.Length]);
        var pairs = new PairDistance(table);
        for (int second = 1; second < rankings.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                double distance = pairs.Between(rankings[first], rankings[second]);
                sums[first][clusterOf[second]] += distance * weights[second];
                sums[second][clusterOf[first]] += distance * weights[first];
            }
        }

        return sums;
    }

    private static double Score(double[] sums, long[] weights, int own)
    {
        if (weights[own] == 1)
            return 0;

        double within = sums[own] / (weights[own] - 1), nearest = double.MaxValue;
        for (int other = 0; other < sums.Length; other++)
            nearest = other == own ? nearest : Math.Min(nearest, sums[other] / weights[other]);
        return nearest == within ? 0 : (nearest - within) / Math.Max(within, nearest);
    }
}
