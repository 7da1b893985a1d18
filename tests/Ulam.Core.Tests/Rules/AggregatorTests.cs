using Ulam.Generators;
using Ulam.Rules;
using Ulam.Searching;
using Ulam.Tests.Analysis;

namespace Ulam.Tests.Rules;

public class AggregatorTests
{
    private static readonly SolveOptions Quick = new() { Effort = 0.002, Threads = 1 };

    [Theory]
    [InlineData(ConsensusRule.Blend)]
    [InlineData(ConsensusRule.Ulam)]
    [InlineData(ConsensusRule.Kemeny)]
    public void MinimizingRule_ProvesTheOptimumOfExhaustiveSearch(ConsensusRule rule) => Seeded.Repeat(80, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 5, maxRankings: 7);
        AggregationOptions options = Options(rule) with { SwapWeight = random.Next(1, 2000) / 1000m };

        Aggregation found = Aggregator.Aggregate(profile, options);

        decimal optimum = Optimum(profile, profile.Rankings, options);
        Assert.Equal((optimum, optimum, SolveStatus.Optimal), (found.Cost, found.LowerBound, found.Status));
        Assert.Equal(optimum, PlainRules.Cost(profile, profile.Rankings, found.Centers[0], options));
        Assert.Equal(PlainRules.Swaps(profile, profile.Rankings, found.Centers[0]), found.Swaps);
        Assert.Equal(Exhaustive.CostOf(profile, Objective.Median, found.Centers), found.Moves);
    });

    [Theory]
    [InlineData(ConsensusRule.Borda)]
    [InlineData(ConsensusRule.ReciprocalRankFusion)]
    [InlineData(ConsensusRule.MedianPlace)]
    public void SortingRule_FollowsItsDefinition_AndKnowsItsTies(ConsensusRule rule) => Seeded.Repeat(300, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 9, maxRankings: 8, Traits.All & ~Traits.HugeWeights);

        Aggregation found = Aggregator.Aggregate(profile, Options(rule));

        (decimal, decimal)[] scores = [.. found.Centers[0].Items.Select(item => rule switch
        {
            ConsensusRule.Borda => (Round(PlainRules.BordaScore(profile, item)), 0),
            ConsensusRule.ReciprocalRankFusion => (Round(PlainRules.FusionScore(profile, item)), 0),
            _ => (Round(PlainRules.MedianScore(profile, item)), Round(PlainRules.BordaScore(profile, item))),
        })];
        Assert.Equal(scores.OrderDescending(), scores);
        Assert.Equal(
            scores.Select(score => new PositionRange(Array.IndexOf(scores, score), Array.LastIndexOf(scores, score))),
            found.Orders[0].Ties);
        Assert.Equal((null, null, null), (found.Cost, found.LowerBound, found.Status));

        static decimal Round(decimal score) => Math.Round(score, 15);
    });

    [Theory]
    [InlineData(ConsensusRule.Kemeny)]
    [InlineData(ConsensusRule.Borda)]
    public void TennesseesCapital_IsNashville(ConsensusRule rule)
    {
        Profile<string> profile = Profile.From(
        [
            ["Memphis", "Nashville", "Chattanooga", "Knoxville"], ["Nashville", "Chattanooga", "Knoxville", "Memphis"],
            ["Chattanooga", "Knoxville", "Nashville", "Memphis"],
            new[] { "Knoxville", "Chattanooga", "Nashville", "Memphis" },
        ]).WithWeights([42, 26, 15, 17]);

        Aggregation found = Aggregator.Aggregate(profile, Options(rule));

        // Borda's points are 194, 173, 126 and 107. Kemeny's order agrees with 393 of the 600 votes on pairs.
        string[] last = rule == ConsensusRule.Borda ? ["Memphis", "Knoxville"] : ["Knoxville", "Memphis"];
        Assert.Equal(["Nashville", "Chattanooga", .. last], profile.ValuesOf(found.Centers[0]).ToArray());
        Assert.Equal(rule == ConsensusRule.Borda ? 223 : 207, found.Swaps);
    }

    [Fact]
    public void SeveralClusters_AreThoseOfTheMedian_EachWithItsOwnOptimum() => Seeded.Repeat(25, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 5, maxRankings: 7);
        AggregationOptions options = Options(random.Next(2) == 0 ? ConsensusRule.Blend : ConsensusRule.Kemeny);
        options = options with { Search = Quick with { K = 2 } };

        Aggregation found = Aggregator.Aggregate(profile, options);

        int[] labels = [.. Solver.Median(profile, options.Search).Assignments.Select(each => each.Center)];
        Assert.Equal(labels, found.Solution.Assignments.Select(each => each.Center));
        ILookup<int, Ranking> clusters =
            profile.Rankings.Index().ToLookup(each => labels[each.Index], each => each.Item);
        Assert.Equal(clusters.Sum(cluster => Optimum(profile, cluster, options)), found.Cost);
        Assert.Equal(
            clusters.Sum(cluster => PlainRules.Cost(profile, cluster, found.Centers[cluster.Key], options)),
            found.Cost);
    });

    [Fact]
    public void WeightsTooLargeForTheSolver_AreRoundedDown_AndTheBoundStillHolds() => Seeded.Repeat(6, random =>
    {
        Profile profile = RandomProfiles.Make(random, items: 5, rankings: 40, Traits.Ties | Traits.Gaps);
        profile = profile.WithWeights(profile.Rankings.Select(_ => ProfileLimits.Weight - random.Next()));
        AggregationOptions options = Options(ConsensusRule.Blend) with { SwapWeight = 0.333m };

        Aggregation found = Aggregator.Aggregate(profile, options);

        decimal optimum = Optimum(profile, profile.Rankings, options);
        Assert.False(found.Orders[0].Reduction!.IsExact);
        Assert.InRange(found.LowerBound!.Value, 0.999m * optimum, optimum);
        Assert.InRange(found.Cost!.Value, optimum, 1.001m * optimum);
    });

    // Where every item becomes a run of r items, any order holds r * r copies of each pair of the small profile, so
    // the fewest swaps are r * r times as many.
    [Theory]
    [InlineData(12, Traits.Gaps)]
    [InlineData(220, Traits.Gaps)]
    [InlineData(220, Traits.Gaps | Traits.MissingLast)]
    public void LongOrder_IsBoundedSoundly_WhetherAllOrOnlyItsHeadIsSearched(int run, Traits traits) =>
        Seeded.Repeat(run > 12 ? 1 : 6, random =>
        {
            Profile small = RandomProfiles.Make(random, items: 6, rankings: 9, traits | Traits.Weights | Traits.Ties);
            Profile large = Profile.FromTiers(small.Rankings.Select(ranking => ranking.Items.ToArray()
                    .Zip(ranking.Tiers.ToArray())
                    .GroupBy(entry => entry.Second, entry => entry.First)
                    .Select(tier => tier.SelectMany(item => Enumerable.Range(item * run, run)))))
                .WithWeights(small.Rankings.Select(ranking => ranking.Weight))
                .WithMissing(small.Missing);
            AggregationOptions options = Options(ConsensusRule.Kemeny);

            Aggregation found = Aggregator.Aggregate(large, options);

            decimal optimum = run * run * Optimum(small, small.Rankings, options);
            Assert.Equal(run > 12, found.SearchedItems < large.ItemCount);
            Assert.InRange(optimum, found.LowerBound!.Value, found.Cost!.Value);
            Assert.True(found.Swaps <= Aggregator.Aggregate(large, Options(ConsensusRule.Borda)).Swaps);
        });

    [Theory]
    [InlineData(120, MissingRule.Ignore)]
    [InlineData(1100, MissingRule.Last)]
    public void BlendOfManyItems_IsAsGoodAsThePlantedOrder_AndItsBoundHolds(int items, MissingRule missing)
    {
        var planted = PlantedProfile.Generate(items, rankings: 9, moves: 5, length: items - 10);
        Profile profile = planted.Profile.WithMissing(missing);

        Aggregation found = Aggregator.Aggregate(profile, Options(ConsensusRule.Blend));

        long known = UlamDistance.To(profile, planted.Centers[0]).Sum()
            + KendallDistance.To(profile, planted.Centers[0]).Sum();
        Assert.InRange(found.Cost!.Value, found.LowerBound!.Value, 1.001m * known);
        Assert.InRange(found.LowerBound.Value, 1, known);
    }

    [Fact]
    public void LocalKemenization_LeavesNoNeighboursThatAMajorityWouldExchange() => Seeded.Repeat(100, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 6);
        Order start = RandomProfiles.Order(random, profile.ItemCount);

        Order order = new LocalKemenization(profile.Table).Improve(start, work: 1e9, new StopSignal(null, default));

        decimal before = PlainRules.Swaps(profile, profile.Rankings, start);
        Assert.InRange(PlainRules.Swaps(profile, profile.Rankings, order), 0, before);
        Assert.All(order.Items.Zip(order.Items.Skip(1)), pair => Assert.True(
            PlainRules.Votes(profile, profile.Rankings, pair.First, pair.Second)
            >= PlainRules.Votes(profile, profile.Rankings, pair.Second, pair.First)));
    });

    [Fact]
    public void ItemsThatNoPairDecides_StandAtTheirMedianPlaces()
    {
        Profile profile = Solutions.Words("a b c d e f", "x y");

        Order order = Aggregator.Aggregate(profile, Options(ConsensusRule.Kemeny)).Centers[0];

        Assert.Equal("a b x c d e y f", string.Join(' ', order.Items.Select(profile.NameOf)));
    }

    [Fact]
    public void Cancelled_StillGivesAnOrder_AndClaimsNothing()
    {
        Profile profile = Solutions.Words("a b c", "b c a", "c a b");

        Aggregation found = Aggregator.Aggregate(profile, null, new CancellationToken(canceled: true));

        Assert.Equal((3, 0m, SolveStatus.Feasible), (found.Centers[0].Count, found.LowerBound, found.Status));
    }

    [Fact]
    public void WithoutATimeLimit_TheThreadsChangeNothing()
    {
        Profile[] profiles = [.. Enumerable.Range(0, 5).Select(seed => RandomProfiles.Make(new(seed), 25, 8))];

        Assert.Equal(Run(threads: 1), Run(threads: 2));

        IEnumerable<(Order, decimal?)> Run(int threads) => Aggregator
            .AggregateEach(profiles, new() { Search = Quick with { Threads = threads } })
            .Select(found => (found.Centers[0], found.LowerBound));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.0005)]
    [InlineData(1001)]
    public void SwapWeightOutOfRange_IsRefused(double weight) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new AggregationOptions { SwapWeight = (decimal)weight });

    private static AggregationOptions Options(ConsensusRule rule) => new() { Rule = rule, Search = Quick };

    private static decimal Optimum(Profile profile, IEnumerable<Ranking> rankings, AggregationOptions options) =>
        Exhaustive.Orders(profile.ItemCount).Min(order => PlainRules.Cost(profile, rankings, order, options));
}
