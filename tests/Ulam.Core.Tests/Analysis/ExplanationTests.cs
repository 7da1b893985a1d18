using Ulam.Analysis.Clustering;
using Ulam.Generators;
using Ulam.Solving;

namespace Ulam.Tests.Analysis;

public class ExplanationTests
{
    private static readonly SolveOptions Quick = new() { Effort = 0.001, Threads = 1 };

    [Fact]
    public void Cancelling_Throws()
    {
        Solution solution = Solver.Median(Solutions.Words("a b c", "c a b"));
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Explanation.Of(solution, cancelled));
        Assert.Throws<OperationCanceledException>(() => Explanation.OfEach([solution, solution], cancelled));
    }

    [Fact]
    public void Clusters_AddUpToTheSolution() => Seeded.Repeat(300, random =>
    {
        Solution solution = Solutions.Any(random, 8, 8);

        ImmutableArray<Cluster> clusters = Explanation.Of(solution).Clusters;

        Assert.Equal(solution.Profile.TotalWeight, clusters.Sum(cluster => cluster.Weight));
        Assert.Equal(
            Exhaustive.CostOf(solution.Profile, Objective.Median, solution.Centers),
            clusters.Sum(cluster => cluster.Cost));
        Assert.Equal(
            Exhaustive.CostOf(solution.Profile, Objective.Center, solution.Centers),
            clusters.Max(cluster => cluster.Radius));
    });

    [Fact]
    public void Silhouette_IsTheTextbookOneWithWeightsAsCopies() => Seeded.Repeat(200, random =>
    {
        Profile profile = RandomProfiles.Any(random, 7, 7, Traits.All & ~Traits.HugeWeights);
        var centers = Enumerable.Range(0, 3).Select(_ => RandomProfiles.Order(random, profile.ItemCount));
        Solution solution = Solutions.With(profile, Objective.Median, [.. centers]);

        double? silhouette = Explanation.Of(solution).Silhouette;

        if (solution.Centers.Length == 1)
            Assert.Null(silhouette);
        else
            Assert.Equal(TextbookSilhouette(solution), silhouette!.Value, tolerance: 1e-9);
    });

    [Fact]
    public void SampledSilhouette_IsNearTheWholeOne()
    {
        var planted = PlantedProfile.Generate(items: 12, rankings: 300, moves: 3, k: 3);
        Solution solution = Solutions.With(planted.Profile, Objective.Median, planted.Centers);

        var sampled = Silhouettes.Of(planted.Profile.Table, ClusterMembers.Of(solution), workShare: 0.01);

        Assert.NotEqual(Explanation.Of(solution).Silhouette, sampled!.Mean);
        Assert.Equal(TextbookSilhouette(solution), sampled.Mean, tolerance: 0.05);
    }

    [Fact]
    public void Outlier_IsFarBeyondItsCluster_NotMerelyOneMoveOff()
    {
        Profile profile = Solutions.Words([.. Enumerable.Repeat("a b c d e f", 6), "b a c d e f", "f e d c b a"]);

        var explanation = Explanation.Of(Solver.Median(profile, Quick));

        Assert.Equal([7], explanation.Outliers);
        Assert.Equal((false, true), (explanation.IsOutlier(6), explanation.IsOutlier(7)));
    }

    [Fact]
    public void Baselines_AreTheCostsOfBordaAndOfTheBestRanking()
    {
        // Each ranking moves one item of "a b c d e". Mean places give "b a c d e", since a falls farthest.
        Profile profile = Solutions.Words("b c d e a", "a b d c e", "a b c e d", "a b c d e", "b a c d e");

        Baselines baselines = Explanation.Of(Solver.Median(profile, Quick)).Baselines;

        Assert.Equal((6, 4, true), (baselines.BordaCost, baselines.BestInputCost, baselines.TriedEveryInput));
    }

    [Fact]
    public void RandomDistance_IsTheMeanOverAllOrders()
    {
        // Of the orders of five items, 1, 16, 61, 41 and 1 are at the distances 0 to 4 from a given one.
        Consensus consensus = Explanation.Of(Solver.Median(Solutions.Words("a b c d e", "a b c d e"))).Consensus;

        Assert.Equal((16 + 2 * 61 + 3 * 41 + 4) / 120.0, consensus.RandomDistance, tolerance: 0.05);
        Assert.Equal(0, consensus.MeanDistance);
    }

    [Theory]
    [InlineData(60, 4, 60, true)] // So few that a center fits them well.
    [InlineData(8, 400, 8, true)]
    [InlineData(60, 4, 25, false)]
    [InlineData(8, 400, 3, false)]
    [InlineData(30, 20, 18, false)]
    public void Consensus_IsWeakForNoiseAndNotForAPlantedOrder(int items, int rankings, int moves, bool isWeak)
    {
        int warnings = Enumerable.Range(0, 10)
            .Select(seed => PlantedProfile.Generate(items, rankings, moves, seed: seed).Profile)
            .Count(profile => Explanation.Of(Solver.Median(profile, Quick)).Consensus.IsWeak);

        Assert.InRange(warnings, isWeak ? 8 : 0, isWeak ? 10 : 0);
    }

    [Fact]
    public void LongImplicitLastTiers_AreNeverListed()
    {
        Profile profile = PlantedProfile.Generate(50_000, 50_000, moves: 1, length: 3).Profile
            .WithMissing(MissingRule.Last);
        var center = new Order([.. Enumerable.Range(0, profile.ItemCount)]);
        Solution solution = Solutions.With(profile, Objective.Median, center);
        long before = GC.GetAllocatedBytesForCurrentThread();

        var explanation = Explanation.Of(solution);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000_000); // Listing takes 10 GB.
        Assert.Equal(solution.Cost, explanation.Clusters[0].Placements.Sum(item => item.RankedBy - item.Support));
    }

    private static double TextbookSilhouette(Solution solution)
    {
        ImmutableArray<int>[] distances = [.. UlamDistance.Matrix(solution.Profile)];
        int[] copies = [.. solution.Profile.Rankings
            .SelectMany((ranking, index) => Enumerable.Repeat(index, (int)ranking.Weight))];
        ILookup<int, int> clusters = copies.ToLookup(ranking => solution.Assignments[ranking].Center);
        return copies.Average(ranking =>
        {
            int own = solution.Assignments[ranking].Center, others = clusters[own].Count() - 1;
            double a = clusters[own].Sum(other => distances[ranking][other]) / (double)others;
            double b = clusters.Where(cluster => cluster.Key != own)
                .Min(cluster => cluster.Average(other => distances[ranking][other]));
            return others == 0 || a == b ? 0 : (b - a) / Math.Max(a, b);
        });
    }
}
