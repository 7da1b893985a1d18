using Ulam.Exact.Clustering;
using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Core.Tests.Exact;

public class ExactSearchTests
{
    private static readonly SearchContext Context = SearchHarness.Context();

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void PrefixSearch_MatchesExhaustiveSearch(Objective objective) => Seeded.Repeat(160, random =>
    {
        // Cuts are scored before they are complete only from eight items on.
        Problem problem =
            ExactChecks.AnyProblem(random, objective, maxItems: random.Next(8) == 0 ? 8 : 6, maxRankings: 7);
        AssertExact(problem, () => new PrefixSearch(problem, Context), random);
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void CandidateSearch_MatchesExhaustiveSearch(Objective objective) => Seeded.Repeat(80, random =>
    {
        Problem problem =
            ExactChecks.AnyProblem(random, objective, maxItems: 6, maxRankings: 9, k: random.Next(2, 4));
        AssertExact(problem, () => new CandidateSearch(problem, Context), random);
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void PartitionSearch_MatchesExhaustiveSearch(Objective objective) => Seeded.Repeat(60, random =>
    {
        Problem problem =
            ExactChecks.AnyProblem(random, objective, maxItems: 6, maxRankings: 8, k: random.Next(2, 4));
        AssertExact(problem, () => new PartitionSearch(problem, Context), random);
    });

    [Fact]
    public void FarthestFirst_MatchesExhaustiveSearch() => Seeded.Repeat(100, random =>
    {
        int k = random.Next(1, 4);
        Problem problem =
            ExactChecks.AnyProblem(random, Objective.Center, maxItems: 6, maxRankings: k == 1 ? 40 : 9, k);
        AssertExact(problem, () => new FarthestFirst(problem, Context), random);
    });

    [Theory]
    [InlineData(Objective.Median, SolveMethod.Auto)]
    [InlineData(Objective.Center, SolveMethod.Auto)]
    [InlineData(Objective.Median, SolveMethod.Prefix)]
    [InlineData(Objective.Center, SolveMethod.Prefix)]
    public void Solver_ProvesSmallProfiles(Objective objective, SolveMethod method) => Seeded.Repeat(60, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 8);
        var options = new SolveOptions { K = random.Next(1, 4), Method = method, Threads = 1 };
        long optimum = Exhaustive.Optimum(profile, objective, options.K);

        Solution solution = Solver.SolveEach([profile], objective, options)[0];

        Assert.Equal((optimum, optimum), (solution.LowerBound, solution.Cost));
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void PrefixSearch_CutOffInALongRun_KeepsItsOptimum(Objective objective) => Seeded.Repeat(4, random =>
    {
        // Too many items for exhaustive search, and enough for estimates and passes with lower targets.
        RankingTable table = RandomProfiles.Make(random, 13, 30, (Traits)random.Next(8) & ~Traits.Ties).Table;
        var unknown = new Problem(table, objective, 1);
        SearchContext alone = Context with { Method = SolveMethod.Prefix };
        Bounds first = SearchHarness.Run(unknown, () => new PrefixSearch(unknown, alone), random);
        var problem = new Problem(table, objective, 1) { Known = new(first.Centers, first.Cost) };

        Bounds cutOff =
            SearchHarness.Run(problem, () => new PrefixSearch(problem, Context), random, random.Next(40_000_000));

        Assert.Equal(SolveStatus.Optimal, first.Status);
        Assert.InRange(first.Cost, cutOff.LowerBound, cutOff.Cost);
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void CandidatesAndPartitions_AgreeOnMidSizedProfiles(Objective objective) => Seeded.Repeat(3, random =>
    {
        Profile profile = RandomProfiles.Make(random, items: 9, rankings: 10, (Traits)random.Next(8));
        var problem = new Problem(Presolve.EqualRankings.Merge(profile.Table), objective, random.Next(2, 4));

        Bounds byCandidates = SearchHarness.Run(problem, () => new CandidateSearch(problem, Context), random);
        Bounds byPartitions = SearchHarness.Run(problem, () => new PartitionSearch(problem, Context), random);

        Assert.Equal((byPartitions.Cost, byPartitions.LowerBound), (byCandidates.LowerBound, byCandidates.Cost));
    });

    [Fact]
    public void Prefix_GivesTheSameAnswerOnAnyNumberOfThreads()
    {
        Profile profile = RandomProfiles.Make(new Random(2), items: 18, rankings: 40);
        var options = new SolveOptions { Method = SolveMethod.Prefix, Effort = 0.02, Threads = 1 };

        Solution one = Solver.Median(profile, options), four = Solver.Median(profile, options with { Threads = 4 });

        Assert.Equal(one.LowerBound, four.LowerBound);
        Assert.Equal(one.Centers[0].Items, four.Centers[0].Items);
    }

    [Theory]
    [InlineData(SolveMethod.Prefix, 1, "The method prefix finds one center for up to 64 items in conflict")]
    [InlineData(SolveMethod.Prefix, 2, "The method prefix finds several centers for up to 16 items")]
    [InlineData(SolveMethod.Cycles, 1, "The method cycles needs the CP-SAT back end")]
    public void MethodThatDoesNotFit_SaysWhy(SolveMethod method, int k, string reason)
    {
        var random = new Random(0);
        var builder = new ProfileBuilder();
        for (int ranking = 0; ranking < 6; ranking++)
            builder.Add([.. RandomProfiles.Order(random, 70).Items.Select(item => $"item {item}")]);

        var failure = Assert.Throws<MethodMismatchException>(
            () => Solver.Median(builder.Build(), new() { Method = method, K = k }));

        Assert.StartsWith(reason, failure.Message, StringComparison.Ordinal);
    }

    private static void AssertExact(Problem problem, Func<ISearch> search, Random random)
    {
        (string expected, string actual) = ExactChecks.Verdicts(problem, search, random);
        Assert.Equal(expected, actual);
    }
}
