using Ulam.Generators;
using Ulam.Parameterized;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Core.Tests.Parameterized;

public class MethodTests
{
    [Theory]
    [InlineData(SolveMethod.Fpt, Objective.Center, 6, Traits.None, 300)]
    [InlineData(SolveMethod.ColourCoding, Objective.Center, 6, Traits.None, 120)]
    [InlineData(SolveMethod.Xp, Objective.Median, 5, Traits.Weights | Traits.HugeWeights, 200)]
    [InlineData(SolveMethod.Kernel, Objective.Median, 5, Traits.Weights, 60)]
    public void Method_AgreesWithExhaustiveSearch_OnYesAndNoAndTheLeastBudget(
        SolveMethod method, Objective objective, int maxOfEach, Traits traits, int seeds) =>
        Seeded.Repeat(seeds, random =>
        {
            Profile profile = RandomProfiles.Any(random, maxOfEach, maxOfEach, traits);
            Problem problem = SearchHarness.ProblemOf(profile, objective, k: random.Next(1, 4));
            long optimum = problem.Known!.Cost;

            Bounds least = Run(null);
            Assert.Equal((optimum, optimum), (least.Cost, least.LowerBound));
            Assert.Equal(optimum, Run(optimum).Cost);
            Assert.InRange(Run(optimum + 1).Cost, optimum, optimum + 1);
            if (optimum > 0)
                Assert.Equal(SolveStatus.Infeasible, Run(optimum - 1).Status);

            Bounds Run(long? budget)
            {
                var asked = new Problem(problem.Table, objective, problem.K) { Budget = budget, Known = problem.Known };
                SearchContext context = SearchHarness.Context(method);
                Method row = Methods.All.Single(row => row.Alone == method);
                return SearchHarness.Run(asked, () => row.Create(asked, context), random);
            }
        });

    [Theory]
    [InlineData(SolveMethod.Fpt, Objective.Center, "BA", "strict rankings, and some leave items out")]
    [InlineData(SolveMethod.Kernel, Objective.Median, "BA", "kernel needs complete strict rankings")]
    [InlineData(SolveMethod.Xp, Objective.Center, "BAC", "xp is for the median objective only")]
    [InlineData(SolveMethod.ColourCoding, Objective.Median, "BAC", "colour-coding is for the center objective only")]
    public void Misfit_SaysWhyAndNamesAuto(SolveMethod method, Objective objective, string ranking, string reason)
    {
        var error = Assert.Throws<MethodMismatchException>(() =>
            Permutations.Solve(Permutations.Of("ABC", ranking), objective, new() { Method = method }));
        Assert.Contains(reason, error.Message);
        Assert.Contains("auto", error.Message);
    }

    [Theory]
    [InlineData(SolveMethod.Fpt, 300, 6, 3)]
    [InlineData(SolveMethod.ColourCoding, 40, 2, 2)]
    public void PlantedRadius_IsFoundAndProved(SolveMethod method, int items, int moves, int k)
    {
        Profile profile = PlantedProfile.Generate(items, 12 * k, moves, k).Profile;

        Solution solution = Solver.Center(profile, new SolveOptions { Method = method, K = k });

        Assert.Equal((SolveStatus.Optimal, moves), (solution.Status, solution.Cost));
    }

    [Theory]
    [InlineData(SolveMethod.Kernel)]
    [InlineData(SolveMethod.Xp)]
    [InlineData(SolveMethod.Auto)]
    public void PlantedMedian_OfLongRankings_IsFoundAndProved(SolveMethod method)
    {
        Profile profile = PlantedProfile.Generate(items: 1_500, rankings: 9, moves: 1, k: 3).Profile;

        Solution solution = Solver.Median(profile, new SolveOptions { Method = method, K = 3 });

        Assert.Equal((SolveStatus.Optimal, 9), (solution.Status, solution.Cost));
    }

    [Fact]
    public void Kernel_ProvesTheOptimumOfTheXpSearch_WithFewerCentersThanClustersOrMore() => Seeded.Repeat(40, random =>
    {
        int clusters = random.Next(1, 4);
        Profile profile = PlantedProfile.Generate(60, clusters + 2, moves: 1, clusters, seed: random.Next()).Profile;
        var options = new SolveOptions { K = Math.Max(1, clusters + random.Next(-1, 2)) };
        options = options with { Budget = options.K < clusters ? 5 : null };

        Solution direct = Solver.Median(profile, options with { Method = SolveMethod.Xp });
        Solution reduced = Solver.Median(profile, options with { Method = SolveMethod.Kernel });

        Assert.Equal(options.K < clusters ? SolveStatus.Infeasible : SolveStatus.Optimal, reduced.Status);
        Assert.Equal((direct.Status, direct.Cost), (reduced.Status, reduced.Cost));
    });

    [Fact]
    public void RandomColourings_NeverProveANo()
    {
        // Every two are within 2 of each other, and still no order is within 1 of all four.
        Profile profile = ClosestStringProblem.Encode(["00000", "01100", "10100", "11000"], radius: 1).Profile;
        var options = new SolveOptions { Budget = 1, Effort = 0.002 };

        Assert.Equal(SolveStatus.Infeasible, Solver.Center(profile, options with { Method = SolveMethod.Fpt }).Status);
        Assert.Equal(
            SolveStatus.Unknown, Solver.Center(profile, options with { Method = SolveMethod.ColourCoding }).Status);
    }

    [Fact]
    public void Fpt_GivesTheSameCenters_OnOneThreadAndOnTwo()
    {
        Profile profile = PlantedProfile.Generate(items: 24, rankings: 30, moves: 8, seed: 3).Profile;
        var options = new SolveOptions { Method = SolveMethod.Fpt, Effort = 0.02 };

        Solution one = Solver.Center(profile, options with { Threads = 1 });
        Solution two = Solver.Center(profile, options with { Threads = 2 });

        Assert.Equal(one.LowerBound, two.LowerBound);
        Assert.Equal<Order>(one.Centers, two.Centers);
    }

    [Theory]
    [InlineData(Objective.Center)]
    [InlineData(Objective.Median)]
    public void Auto_GivesUpAtOnce_OnNoise(Objective objective)
    {
        var random = new Random(0);
        var problem =
            new Problem(PlantedProfile.Generate(items: 100, rankings: 20, moves: 100).Profile.Table, objective, 1);
        var bounds = new Bounds(problem, [RandomProfiles.Order(random, 100)]);
        bounds.Prove(bounds.Cost / 2);

        ISearch[] searches = [.. Methods.For(problem, SearchHarness.Context()).Select(each => each.Search)
            .Where(search => search is IterativeDeepening or KernelSearch)];
        Assert.NotEmpty(searches);
        Assert.All(searches, search =>
        {
            var turn = new Turn(bounds, 1_000_000, new StopSignal(null, default));
            search.Run(turn);
            Assert.Equal((0, 0), (search.Share, turn.Spent));
        });
    }
}
