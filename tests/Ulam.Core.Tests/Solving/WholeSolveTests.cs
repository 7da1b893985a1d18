using Ulam.Generators;
using Ulam.Solving;

namespace Ulam.Tests.Solving;

/// <summary>
/// Whole solves of large profiles with a known optimum, on both sides of the sizes at which the driver, annealing and
/// the polish change what they do.
/// </summary>
public class WholeSolveTests
{
    [Theory]
    [InlineData(24, 200, 8, 1)] // The first try at a proof.
    [InlineData(25, 300, 8, 1)]
    [InlineData(70, 30, 70, 1)] // Several words a ranking, and long runs.
    [InlineData(40, 400, 40, 3)]
    [InlineData(230, 12, 230, 2)] // Intervals for several centers.
    [InlineData(520, 30, 520, 1)] // Intervals in half of the chains, with proposals nearby.
    [InlineData(300, 2000, 7, 1)] // Insertion by patience sorting.
    [InlineData(12, 9000, 12, 1)] // Samples of the rankings, in annealing and in the polish.
    public void ACheckedSolve_BracketsTheKnownOptimum(int items, int rankings, int length, int k) =>
        Seeded.Repeat(4, random =>
        {
            Objective objective = random.Next(2) == 0 ? Objective.Median : Objective.Center;
            KnownProfile known = KnownProfiles.Large(random, objective, items, rankings, length, k);

            AssertBrackets(known, new() { K = k, Effort = 0.002, Seed = random.Next(), IsChecked = true });
        });

    [Theory]
    [InlineData(14, 110_000, 14, 1)] // The largest sample, and no polish.
    [InlineData(30_000, 8, 30_000, 1)] // Prefetching in the interval walk, and the cheap polish.
    [InlineData(8, 2000, 8, 300)] // More centers than most bounds take.
    public void AVeryLargeSolve_BracketsTheKnownOptimum(int items, int rankings, int length, int k)
    {
        KnownProfile known = KnownProfiles.Large(new Random(1), Objective.Median, items, rankings, length);

        Solution solution = Solver.Median(known.Profile, new() { K = k, Effort = 0.05 });

        // More centers can only cost less.
        Assert.InRange(known.Cost, solution.LowerBound, k == 1 ? solution.Cost : long.MaxValue);
        Assert.Equal(solution.Cost, solution.Assignments.Index()
            .Sum(each => each.Item.Distance * known.Profile.Rankings[each.Index].Weight));
    }

    // The clock decides how the turns interleave, so each run is another.
    [Theory]
    [InlineData(Objective.Median, 1)]
    [InlineData(Objective.Center, 1)]
    [InlineData(Objective.Median, 3)]
    [InlineData(Objective.Center, 3)]
    public void ATimedRunOnTwoThreads_BracketsTheKnownOptimum(Objective objective, int k) => Seeded.Repeat(8, random =>
    {
        int items = random.Next(10, 40), rankings = random.Next(20, 200);
        KnownProfile known = KnownProfiles.Large(random, objective, items, rankings, random.Next(8, items), k);
        var stop = new Searching.StopSignal(TimeSpan.FromMilliseconds(random.Next(20, 120)), default);
        var options = new SolveOptions { Threads = 2, TimeLimit = stop.TimeLeft, Seed = random.Next() };
        var limits = RunLimits.For(options, stop);

        // The problem knows its optimum, so a wrong bound or pruning step throws.
        var driver = new Driver(known.Problem, Driver.ContextFor(options), [], limits);
        driver.Run(limits);

        Assert.InRange(known.Cost, driver.Bounds.LowerBound, driver.Bounds.Cost);
    });

    [Theory]
    [InlineData(SolveMethod.Fpt, Objective.Center, 1200, 12, 4)]
    [InlineData(SolveMethod.Fpt, Objective.Center, 60, 40, 9)]
    [InlineData(SolveMethod.Xp, Objective.Median, 1200, 6, 1)]
    [InlineData(SolveMethod.Kernel, Objective.Median, 1200, 8, 3)]
    public void ThePapersMethods_AgreeWithTheirPlainTwins_AndProveNoMoreThanThePlantedCost(
        SolveMethod method, Objective objective, int items, int rankings, int moves)
    {
        PlantedProfile planted = PlantedProfile.Generate(items, rankings, moves, k: 2, seed: 1);

        Solution solution =
            Solver.Solve(planted.Profile, objective, new() { Method = method, K = 2, IsChecked = true });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(solution.Cost, 1, Exhaustive.CostOf(planted.Profile, objective, planted.Centers));
    }

    private static void AssertBrackets(KnownProfile known, SolveOptions options)
    {
        Solution solution = Solver.Solve(known.Profile, known.Objective, options);

        Assert.InRange(known.Cost, solution.LowerBound, solution.Cost);
        Assert.Equal(Exhaustive.CostOf(known.Profile, known.Objective, solution.Centers), solution.Cost);
    }
}
