using Ulam.Generators;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Tests.Solving;

public class MethodTableTests
{
    private static readonly Profile Noisy = PlantedProfile.Generate(items: 60, rankings: 20, moves: 50).Profile;

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AnObjectiveThatNoRowDeclares_IsTakenByNoMethod(int k) =>
        Assert.Empty(Methods.For(new Problem(Noisy.Table, (Objective)99, k), SearchHarness.Context()));

    [Fact]
    public void EveryMethodThatCanBeAskedForByName_HasARow() => Assert.Equal(
        Enum.GetValues<SolveMethod>().Except([SolveMethod.Auto, SolveMethod.BestInput]),
        Methods.All.Select(method => method.Alone).OfType<SolveMethod>().Distinct().Order());

    [Fact]
    public void TheGainsByMethod_AddUpToTheHistory_WhichNamesThem()
    {
        Solution solution = Solver.Median(Noisy, new() { Effort = 0.02 });

        Assert.Equal("anneal", solution.FoundBy);
        Assert.Equal(solution.FoundBy, solution.History[^1].FoundBy);
        Assert.Equal(solution.ProvedBy, solution.History[^1].ProvedBy);
        Assert.Equal(solution.LowerBound, solution.Statistics.Sum(method => method.BoundGain));
        Assert.Equal(
            solution.History[0].Cost - solution.Cost,
            solution.Statistics.Where(method => method.Name != "borda").Sum(method => method.CostGain));
        Assert.True(solution.Statistics.Single(method => method.Name == solution.ProvedBy).BoundGain > 0);
    }

    [Fact]
    public void AMethodThatIsLeftOut_DoesNotRun()
    {
        Solution solution = Solver.Median(Noisy, new() { Effort = 0.02, LeftOut = "anneal" });

        Assert.DoesNotContain(solution.Statistics, method => method.Name == "anneal");
        Assert.NotEqual("anneal", solution.FoundBy);
    }

    [Fact]
    public void ARelativeGap_StopsAtTheFirstAnswerWithinIt_WhichIsNotCalledOptimal()
    {
        Solution solution = Solver.Median(Noisy, new() { RelativeGap = 0.25 });

        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.InRange(solution.Gap, 1, solution.LowerBound / 4);
        Assert.Single(solution.History, step => step.FoundBy != "polish" && 4 * step.Cost <= 5 * step.LowerBound);
    }

    [Fact]
    public async Task SolveAsync_GivesTheAnswerOfSolve_AndCompletesWhenCancelled()
    {
        var options = new SolveOptions { Effort = 0.01 };
        Solution solution = await Solver.SolveAsync(Noisy, Objective.Center, options);
        Solution cancelled = await Solver.SolveAsync(Noisy, Objective.Center, options, new(canceled: true));

        Assert.Equal<Order>(Solver.Center(Noisy, options).Centers, solution.Centers);
        Assert.Equal(Exhaustive.CostOf(Noisy, Objective.Center, cancelled.Centers), cancelled.Cost);
    }
}
