using Ulam.Generators;

namespace Ulam.Tests.Heuristics;

public class AnnealingTests
{
    private static readonly SolveOptions Anneal = new() { Method = SolveMethod.Anneal, Threads = 1 };

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void Annealing_FindsTheOptimumOfTinyProfiles(Objective objective) => Seeded.Repeat(100, random =>
    {
        Profile profile = RandomProfiles.Any(random, 6, 7, Traits.All & ~Traits.HugeWeights);
        int k = random.Next(1, 4);
        long optimum = Exhaustive.Optimum(profile, objective, k);
        SolveOptions options = Anneal with { K = k, Effort = 0.05, Budget = optimum };

        Assert.Equal(optimum, Solver.SolveEach([profile], objective, options)[0].Cost);
    });

    [Theory]
    [InlineData(Objective.Median, 200, 20, 60, 1, 200)]
    [InlineData(Objective.Center, 200, 20, 60, 1, 200)]
    [InlineData(Objective.Median, 3000, 8, 400, 1, 3000)]
    [InlineData(Objective.Median, 15_000, 10, 300, 1, 15_000)]
    [InlineData(Objective.Median, 900, 24, 200, 3, 900)]
    [InlineData(Objective.Median, 14, 20_000, 4, 3, 14)]
    [InlineData(Objective.Median, 300, 3000, 1, 1, 10)]
    public void PlantedCenters_AreRecoveredAtNoMoreThanThePlantedCost(
        Objective objective, int items, int rankings, int moves, int k, int length)
    {
        PlantedProfile planted = PlantedProfile.Generate(items, rankings, moves, k, length, seed: 1);
        long cost = new Searching.Problem(planted.Profile.Table, objective, k).CostOf(planted.Centers.AsSpan());

        Solution solution = Solver.SolveEach([planted.Profile], objective, Anneal with { K = k, Budget = cost })[0];
        Assert.InRange(solution.Cost, 1, cost);
    }

    [Fact]
    public void MillionsOfEntries_ReachThePlantedCost_InTheFirstRun()
    {
        PlantedProfile planted = PlantedProfile.Generate(items: 450_000, rankings: 9, moves: 2000, seed: 1);
        Assert.True(Ulam.Heuristics.Walks.AreLarge(planted.Profile.Table));
        long cost = new Searching.Problem(planted.Profile.Table, Objective.Median, 1).CostOf(planted.Centers.AsSpan());

        // The effort allows no second run.
        Solution solution = Solver.Median(planted.Profile, Anneal with { Effort = 0.05 });
        Assert.InRange(solution.Cost, solution.LowerBound, cost);
        Assert.Equal("anneal", solution.FoundBy);
    }

    [Fact]
    public void ALastTierTooLargeToList_IsStillSearched()
    {
        // Each list is the same top eight with two of them replaced by items that no other list has.
        var random = new Random(1);
        Profile profile = Profile.From(Enumerable.Range(0, 1500).Select(ranking =>
        {
            int[] list = [0, 1, 2, 3, 4, 5, 6, 7];
            (list[random.Next(4)], list[random.Next(4, 8)]) = (8 + 2 * ranking, 9 + 2 * ranking);
            return list;
        })).WithMissing(MissingRule.Last);

        Solution solution = Solver.Median(profile, new SolveOptions { Effort = 0.02 });
        Assert.Equal(
            ["0", "1", "2", "3", "4", "5", "6", "7"], solution.Centers[0].Items.Take(8).Select(profile.NameOf));
        Assert.Equal(solution.Cost, solution.Assignments.Sum(assignment => assignment.Distance));
    }
}
