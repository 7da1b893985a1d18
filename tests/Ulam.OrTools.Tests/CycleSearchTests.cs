using Ulam.Exact.Cycles;
using Ulam.Exact.Prefixes;
using Ulam.Generators;
using Ulam.Searching;

namespace Ulam.OrTools.Tests;

public class CycleSearchTests
{
    private static readonly CpSatBackend Backend = new();
    private static readonly SearchContext Context = SearchHarness.Context(SolveMethod.Cycles, Backend);

    // From 17 rankings an item on, the center takes the model by pairs of items.
    [Theory]
    [InlineData(Objective.Median, 7, 80)]
    [InlineData(Objective.Center, 7, 60)]
    [InlineData(Objective.Center, 60, 20)]
    public void Search_IsExact(Objective objective, int maxRankings, int runs) => Seeded.Repeat(runs, random =>
    {
        Problem problem = ExactChecks.AnyProblem(random, objective, maxItems: 6, maxRankings);

        (string expected, string actual) =
            ExactChecks.Verdicts(problem, () => new CycleSearch(problem, Context, Backend), random);

        Assert.Equal(expected, actual);
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void CyclesAndPrefixes_AgreeOnMidSizedProfiles(Objective objective) => Seeded.Repeat(6, random =>
    {
        Profile profile = RandomProfiles.Make(random, items: 12, rankings: 4, (Traits)random.Next(32));
        var options = new SolveOptions { Method = SolveMethod.Cycles, Backend = Backend, Threads = 1 };

        Solution byCycles = Solver.SolveEach([profile], objective, options)[0];
        Solution byPrefixes = Solver.SolveEach([profile], objective, options with { Method = SolveMethod.Prefix })[0];

        Assert.Equal((byPrefixes.Cost, byPrefixes.LowerBound), (byCycles.LowerBound, byCycles.Cost));
    });

    // Both models, and that by pairs of rankings on both sides of 12 rankings an item.
    [Theory]
    [InlineData(Objective.Center, 40, 200, 6)]
    [InlineData(Objective.Center, 60, 8, 40)]
    [InlineData(Objective.Median, 60, 8, 24)]
    [InlineData(Objective.Median, 12, 20, 7)]
    public void Search_IsExact_OnLargeProfiles(Objective objective, int items, int rankings, int length) =>
        Seeded.Repeat(2, random =>
        {
            KnownProfile known = KnownProfiles.Large(random, objective, items, rankings, length);

            Bounds bounds = SearchHarness.Run(known.CheckedProblem, "cycles", random, 20_000_000_000, Backend);

            Assert.Equal((known.Cost, known.Cost), (bounds.LowerBound, bounds.Cost));
        });

    // Past 40 items, the model by pairs of items no longer lists every cycle of three, and finds its cycles one by one.
    [Fact]
    public void ACenterOfManyBallots_IsBounded_PastFortyItems() => Seeded.Repeat(2, random =>
    {
        KnownProfile known = KnownProfiles.Large(random, Objective.Center, items: 44, rankings: 200, length: 6);
        Problem problem = known.CheckedProblem;

        Bounds bounds = SearchHarness.Run(problem, "cycles", random, 500_000_000, Backend);

        Assert.InRange(problem.Entries.MaxFrequency, 17, int.MaxValue);
        Assert.InRange(bounds.LowerBound, 1, known.Cost);
    });

    [Fact]
    public void Bound_OfASolveThatIsCutShort_HoldsUnderWeightsBeyondDoubles() => Seeded.Repeat(8, random =>
    {
        RankingTable table = RandomProfiles.Make(random, items: 11, rankings: 5).Table;
        table = table.WithWeights([.. table.Weights.ToArray().Select(_ => 1_000_000_000_000_000 - random.Next(4))]);
        var problem = new Problem(table, Objective.Median, 1);
        long optimum =
            SearchHarness.Run(problem, () => new PrefixSearch(problem, SearchHarness.Context()), random).Cost;
        var model = new RankingPairModel(problem);
        _ = model.Build().Sum();

        ProgramAnswer answer = Backend.Solve(
            new(model.Program, Least: 0, Most: 2 * optimum, Work: 1L << random.Next(18, 27)) { UsesRelaxation = true },
            new StopSignal(null, default))!;

        Assert.InRange(answer.LowerBound, 0, optimum);
    });

    [Fact]
    public void Auto_ProvesLongRankingsWithFewConflicts_AndRepeatsItself()
    {
        Profile profile = PlantedProfile.Generate(items: 300, rankings: 5, moves: 2, length: 90, seed: 1).Profile;
        var options = new SolveOptions { Backend = Backend, Threads = 1 };

        Solution one = Solver.Median(profile, options), two = Solver.Median(profile, options with { Threads = 2 });

        Assert.Equal(SolveStatus.Optimal, one.Status);
        Assert.Equal(one.Centers[0].Items, two.Centers[0].Items);
    }

    [Fact]
    public void Cycles_RefusesSeveralCenters()
    {
        Profile profile = PlantedProfile.Generate(items: 12, rankings: 8, moves: 9).Profile;

        var failure = Assert.Throws<MethodMismatchException>(
            () => Solver.Median(profile, new() { Method = SolveMethod.Cycles, Backend = Backend, K = 2 }));

        Assert.StartsWith("The method cycles finds one center only", failure.Message, StringComparison.Ordinal);
    }
}
