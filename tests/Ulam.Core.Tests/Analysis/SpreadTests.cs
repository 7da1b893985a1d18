using Ulam.Generators;
using Ulam.Tests.Rules;

namespace Ulam.Tests.Analysis;

public class SpreadTests
{
    private static readonly SolveOptions Quick = new() { Effort = 0.01, Threads = 1 };

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void Spreads_AreWithinThoseOfAllOptima_AndNearlyAlwaysAllOfThem(Objective objective)
    {
        int exact = 0;
        Seeded.Repeat(100, random =>
        {
            Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 6);
            Solution solution = Solver.Solve(profile, objective, Quick);
            Order[] optima = [.. Exhaustive.Orders(profile.ItemCount)
                .Where(order => Exhaustive.CostOf(profile, objective, [order]) <= solution.Cost)];

            exact += RequireWithin(optima, Explanation.Of(solution).Clusters[0]) ? 1 : 0;
        });

        Assert.InRange(exact, 95, 100);
    }

    [Theory]
    [InlineData(ConsensusRule.Blend)]
    [InlineData(ConsensusRule.Kemeny)]
    public void SpreadsOfARule_AreByItsOwnCost(ConsensusRule rule)
    {
        int exact = 0;
        Seeded.Repeat(60, random =>
        {
            Profile profile = RandomProfiles.Any(random, maxItems: 5, maxRankings: 6);
            var options = new AggregationOptions { Rule = rule, Search = Quick };
            Aggregation found = Aggregator.Aggregate(profile, options);
            Order[] optima = [.. Exhaustive.Orders(profile.ItemCount)
                .Where(order => PlainRules.Cost(profile, profile.Rankings, order, options) <= found.Cost)];

            exact += RequireWithin(optima, Explanation.Of(found).Clusters[0]) ? 1 : 0;
        });

        Assert.InRange(exact, 57, 60);
    }

    [Fact]
    public void PlaceThatNoSlideChanges_IsNotFirm_WhereAnotherOptimumMovesIt()
    {
        // Each ranking is an optimum, and any one slide away from it costs more.
        Cluster cluster = Explanation.Of(Solver.Median(Solutions.Words("a b c", "b c a", "c a b"))).Clusters[0];

        Assert.Contains(cluster.Placements, placement => placement.Range.Count < 3);
        Assert.All(cluster.Placements, placement => Assert.Equal(new(0, 2), placement.Spread));
    }

    [Fact]
    public void OptimaOfOtherSeeds_LieWithinTheSpreads_WhichNoThreadCountChanges()
    {
        Profile profile = PlantedProfile.Generate(items: 24, rankings: 4, moves: 14, seed: 2).Profile;
        Solution[] solutions = [.. Enumerable.Range(0, 4).Select(seed =>
            Solver.Median(profile, Quick with { Seed = seed, Method = SolveMethod.Anneal }))];

        ImmutableArray<Placement> placements = PlacementsOf(threads: 1);

        Assert.Single(solutions.DistinctBy(solution => solution.Cost));
        Assert.NotEqual(1, solutions.DistinctBy(solution => solution.Centers[0]).Count());
        Assert.All(solutions, solution => Assert.All(placements, placement => Assert.InRange(
            solution.Centers[0].PositionOf(placement.Item), placement.Spread.First, placement.Spread.Last)));
        Assert.Equal(placements.ToArray(), PlacementsOf(threads: 2).ToArray());

        ImmutableArray<Placement> PlacementsOf(int threads) =>
            Explanation.OfEach([solutions[0]], new() { Threads = threads }, default)[0].Clusters[0].Placements;
    }

    [Fact]
    public void WithNoTimeToSearch_TheSpreadsAreTheRanges_AndSaySo()
    {
        Solution solution = Solver.Median(Solutions.Words("a b c", "b c a", "c a b"));

        Cluster cluster = Explanation.OfEach([solution], new() { TimeLimit = TimeSpan.Zero }, default)[0].Clusters[0];

        Assert.False(cluster.HasSearchedSpreads);
        Assert.All(cluster.Placements, placement => Assert.Equal(placement.Range, placement.Spread));
    }

    // Returns whether every spread is as wide as it truly is.
    private static bool RequireWithin(Order[] optima, Cluster cluster)
    {
        PositionRange[] truth = [.. cluster.Center.Items.Select(item => new PositionRange(
            optima.Min(order => order.PositionOf(item)), optima.Max(order => order.PositionOf(item))))];
        PositionRange[] spreads = [.. cluster.Placements.Select(placement => placement.Spread)];
        Assert.Equal(truth, truth.Zip(spreads, (whole, spread) => whole.Including(spread)));
        return cluster.HasSearchedSpreads && truth.SequenceEqual(spreads);
    }
}
