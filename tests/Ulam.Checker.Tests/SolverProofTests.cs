using Ulam.Searching;

namespace Ulam.Checker.Tests;

/// <summary>The checker accepts what the solver writes, at the bound that the solver proved.</summary>
public class SolverProofTests
{
    [Theory]
    [InlineData("pairs", Objective.Median, 1, 80, 150, 70)]
    [InlineData("pairs", Objective.Median, 3, 40, 150, 24)]
    [InlineData("pairs", Objective.Center, 2, 300, 100, 280)]
    [InlineData("chains", Objective.Median, 1, 300, 6, 280)]
    [InlineData("chains", Objective.Median, 1, 12, 18, 12)]
    [InlineData("chains", Objective.Median, 1, 40, 300, 10)]
    [InlineData("chains", Objective.Center, 1, 30, 90, 10)]
    [InlineData("alignments", Objective.Median, 1, 40, 4, 32)]
    [InlineData("alignments", Objective.Center, 1, 18, 30, 8)]
    [InlineData("packings", Objective.Median, 1, 400, 600, 8)]
    [InlineData("tuples", Objective.Median, 1, 30, 40, 24)]
    [InlineData("tuples", Objective.Center, 1, 16, 60, 14)]
    [InlineData("tuples", Objective.Median, 2, 10, 200, 7)]
    [InlineData("tuples", Objective.Center, 2, 10, 200, 7)]
    [InlineData("prefix", Objective.Median, 1, 11, 100, 7)]
    [InlineData("prefix", Objective.Center, 1, 12, 200, 9)]
    [InlineData("farthest-first", Objective.Center, 1, 12, 300, 8)]
    public void EachMethod_CertifiesItsBound_OnLargeProfiles(
        string method, Objective objective, int k, int items, int rankings, int length)
    {
        long certified = 0;
        Seeded.Repeat(4, random =>
        {
            var traits = (Traits)random.Next(16);
            RankingTable table =
                KnownProfiles.Large(random, objective, items, rankings, length, k, traits).Problem.Table;
            var problem = new Problem(table, objective, k) { IsCertified = true };

            Bounds bounds = SearchHarness.Run(problem, method, random, work: 60_000_000);

            Assert.Equal(bounds.LowerBound, Certified.BoundOf(bounds));
            certified += bounds.LowerBound;
        });

        Assert.True(certified > 0, "The method proved nothing, so nothing was tested.");
    }

    [Fact]
    public void Triangles_AreCertified_WithTheLongerRankingsBesideThem() => Seeded.Repeat(6, random =>
    {
        Profile profile = Profile.From(Enumerable.Range(0, 400)
            .Select(ranking => RandomProfiles.Order(random, 30).Items.Take(ranking < 5 ? 8 : 2)));
        var problem =
            new Problem(Presolve.EqualRankings.Merge(profile.Table), Objective.Median, 1) { IsCertified = true };

        Bounds bounds = SearchHarness.Run(problem, "triangles", random, work: 20_000_000);

        Assert.InRange(bounds.LowerBound, 1, bounds.Cost);
        Assert.Equal(bounds.LowerBound, Certified.BoundOf(bounds));
    });

    [Theory]
    [InlineData("pairs")]
    [InlineData("chains")]
    [InlineData("tuples")]
    public void ALastTierThatIsNotListed_IsCertified(string method) => Seeded.Repeat(12, random =>
    {
        Profile profile =
            RandomProfiles.Make(random, 12, 20, Traits.Gaps | Traits.MissingLast | (Traits)random.Next(8));
        RankingTable table = Presolve.EqualRankings.Merge(profile.Table);
        var problem = new Problem(table, (Objective)random.Next(2), 1) { IsCertified = true };

        Bounds bounds = SearchHarness.Run(problem, method, random, work: 10_000_000);

        Assert.Equal(bounds.LowerBound, Certified.BoundOf(bounds));
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void EverySmallProfile_IsCertifiedOptimal(Objective objective) => Seeded.Repeat(300, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 8);

        Solution solution = Solver.Solve(profile, objective, new() { Certify = true, Threads = 1 });

        Assert.Equal(Exhaustive.Optimum(profile, objective), Certified.BoundOf(solution));
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ManyPartsAndRepeatedRankings_AreCertifiedOptimal(Objective objective) => Seeded.Repeat(4, random =>
    {
        KnownProfile known = KnownProfiles.Repeated(
            KnownProfiles.Union([.. Enumerable.Range(0, objective == Objective.Median ? 40 : 2)
                .Select(_ => KnownProfiles.Small(random, objective, traits: (Traits)random.Next(8)))]),
            times: 3);

        Assert.Equal(known.Cost, Certified.BoundOf(Solver.Solve(known.Profile, objective, new() { Certify = true })));
    });

    [Theory]
    [InlineData(SolveMethod.Xp, Objective.Median)]
    [InlineData(SolveMethod.Fpt, Objective.Center)]
    public void ABoundFromAMethodWithoutProofs_IsProvedAgain(SolveMethod method, Objective objective) =>
        Seeded.Repeat(10, random =>
        {
            Profile profile = RandomProfiles.Make(random, items: 6, rankings: 4);

            Solution solution = Solver.Solve(profile, objective, new() { Certify = true, Method = method });

            Assert.Equal(solution.Cost, Certified.BoundOf(solution));
        });

    // Its relaxation stops short on such noise, and its search leaves no proof.
    [Fact]
    public void ABoundFromTheSearchOverAlignments_IsNamed_WhereItIsNotCertified()
    {
        var random = new Random(1);
        Profile profile =
            Profile.From(Enumerable.Range(0, 4).Select(_ => RandomProfiles.Order(random, 60).Items.ToArray()));

        Solution solution = Solver.Median(profile, new() { Certify = true, Effort = 0.1 });

        Assert.Equal(solution.Certificate!.Bound, Certified.BoundOf(solution));
        Assert.InRange(solution.Certificate.Bound, solution.LowerBound - 6, solution.LowerBound - 1);
        Assert.Equal(["alignments"], solution.Certificate.UncertifiedMethods);
    }

    [Theory]
    [InlineData(ConsensusRule.Kemeny, 1, 0, 1)]
    [InlineData(ConsensusRule.Blend, 1, 1, 1)]
    [InlineData(ConsensusRule.Blend, 0.3, 10, 3)]
    public void ARuleThatCountsSwaps_IsCertifiedAtItsBound(ConsensusRule rule, decimal weight, int move, int swap) =>
        Seeded.Repeat(60, random =>
        {
            Profile profile = RandomProfiles.Any(random, maxItems: 7, maxRankings: 8);
            var options =
                new AggregationOptions { Rule = rule, SwapWeight = weight, Search = new() { Certify = true } };
            Question question =
                Certified.QuestionOf(profile, Objective.Median) with { MoveCost = move, SwapCost = swap };

            Aggregation result = Aggregator.Aggregate(profile, options);

            long bound = Certified.Check(Certified.TextOf(result.Certificate!), question);
            Assert.Equal(result.LowerBound, (decimal)bound / Math.Max(move, 1));
        });

    // With so many items, the search covers only the first few hundred.
    [Fact]
    public void TheBlendOfTheFirstItems_IsCertifiedAtItsBound()
    {
        var random = new Random(1);
        Profile profile =
            Profile.From(Enumerable.Range(0, 30).Select(_ => RandomProfiles.Order(random, 2000).Items.Take(60)));
        profile = profile.WithMissing(MissingRule.Last);

        Aggregation result = Aggregator.Aggregate(profile, new() { Search = new() { Certify = true, Effort = 0.01 } });

        Question question = Certified.QuestionOf(profile, Objective.Median) with { SwapCost = 1 };
        Assert.InRange(result.SearchedItems!.Value, 1, profile.ItemCount - 1);
        Assert.Equal(result.LowerBound, Certified.Check(Certified.TextOf(result.Certificate!), question));
    }

    [Fact]
    public void SeveralCenters_AreCertifiedNoHigherThanTheirOptimum() => Seeded.Repeat(30, random =>
    {
        (Profile profile, var objective) = (RandomProfiles.Any(random, 5, 8), (Objective)random.Next(2));
        var options = new SolveOptions { Certify = true, K = random.Next(2, 4), Effort = 0.01 };

        Solution solution = Solver.Solve(profile, objective, options);

        Assert.InRange(Certified.BoundOf(solution), 0, Exhaustive.Optimum(profile, objective, options.K));
    });

    [Fact]
    public void AskingForACertificate_ChangesNothingElse()
    {
        Profile profile = RandomProfiles.Make(new Random(3), items: 40, rankings: 20, Traits.Ties);
        var options = new SolveOptions { Effort = 0.01 };

        Solution plain = Solver.Median(profile, options),
            with = Solver.Median(profile, options with { Certify = true });

        Assert.Null(plain.Certificate);
        Assert.Equal(plain.Centers[0].Items, with.Centers[0].Items);
        Assert.Equal((plain.LowerBound, plain.LowerBound), (with.LowerBound, Certified.BoundOf(with)));
    }
}
