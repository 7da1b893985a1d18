namespace Ulam.Tests.Solving;

public class SolverPropertyTests
{
    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ARunCutOffAnywhere_BracketsTheOptimum(Objective objective) => Seeded.Repeat(300, random =>
    {
        Profile profile = RandomProfiles.Any(random, 6, 7);
        double effort = Math.Pow(10, -6 + 3 * random.NextDouble());
        var options = new SolveOptions { K = random.Next(1, 4), Effort = effort, Threads = 1 };
        Solution solution = Solver.SolveEach([profile], objective, options)[0];

        Assert.Equal(Exhaustive.CostOf(profile, objective, solution.Centers), solution.Cost);
        Assert.InRange(Exhaustive.Optimum(profile, objective, options.K), solution.LowerBound, solution.Cost);
        Assert.Equal(solution.Gap == 0 ? SolveStatus.Optimal : SolveStatus.Feasible, solution.Status);
        Assert.Equal(solution.Centers.Length, solution.Assignments.DistinctBy(each => each.Center).Count());
    });

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ASmallProfile_IsProvedBeforeAnyTurnIsScheduled(Objective objective) => Seeded.Repeat(200, random =>
    {
        Profile profile = RandomProfiles.Any(random, 7, 9);
        Solution solution = Solver.SolveEach([profile], objective)[0];

        Assert.Equal(Exhaustive.Optimum(profile, objective, k: 1), solution.Cost);
        Assert.Equal(solution.Cost, Assert.Single(solution.History).LowerBound);
    });
}
