using Ulam.Generators;
using Ulam.Searching;

namespace Ulam.Core.Tests.LowerBounds;

/// <summary>Each problem knows its optimum or a cost that is reached, so a bound above it throws at once.</summary>
public class MeanDistanceTests
{
    private const string Name = "mean-distances";

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void TheBound_NeverExceedsTheOptimumOfSmallProfiles(Objective objective)
    {
        List<double> shares = [];
        Seeded.Repeat(300, random =>
        {
            Problem problem = SearchHarness.ProblemOf(RandomProfiles.Any(random, 5, 9), objective, random.Next(2, 4));
            long bound = SearchHarness.Run(problem, Name, random, 1_000_000).LowerBound;
            if (problem.Known!.Cost > 0)
                shares.Add((double)bound / problem.Known.Cost);
        });
        Assert.InRange(shares.Max(), 0.9, 1);
        Assert.InRange(shares.Average(), 0.3, 1);
    }

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void TheBound_NeverExceedsTheOptimum_InSeveralWindows(Objective objective) => Seeded.Repeat(30, random =>
    {
        Traits traits = random.Next(2) == 0 ? Traits.None : (Traits)random.Next(16);
        KnownProfile known = KnownProfiles.Large(
            random, objective, random.Next(8, 90), random.Next(50, 400), k: random.Next(2, 4), traits: traits);

        Assert.InRange(SearchHarness.Run(known.CheckedProblem, Name, random, 20_000_000).LowerBound, 0, known.Cost);
    });

    // Every order of a few items is a ranking, so rankings move the same items as often as they possibly can.
    [Fact]
    public void TheBound_NeverExceedsTheOptimum_WhereRankingsMoveMostOfTheirItems()
    {
        Profile profile = Profile.From(Exhaustive.Orders(5).Select(order => order.Items.AsEnumerable()));
        var problem = new Problem(profile.Table, Objective.Median, 2);
        Order[] orders = [.. Exhaustive.Orders(5)];
        long optimum = orders.Min(second => problem.CostOf(orders[0], second)); // By symmetry, any order is a center.

        Assert.InRange(SearchHarness.Run(problem, Name, new Random(1), 50_000_000).LowerBound, optimum / 2, optimum);
    }

    [Theory]
    [InlineData(Objective.Median, 40)]
    [InlineData(Objective.Median, 300)]
    [InlineData(Objective.Center, 40)]
    public void TheBound_ComesNearThePlantedCost_AtAnyK(Objective objective, int k)
    {
        PlantedProfile planted = PlantedProfile.Generate(items: 24, rankings: 20 * k, moves: 6, k, seed: 1);
        var problem = new Problem(planted.Profile.Table, objective, k);
        long cost = problem.CostOf(planted.Centers.AsSpan());

        Assert.InRange(SearchHarness.Run(problem, Name, new Random(1), 1_000_000_000).LowerBound, 0.75 * cost, cost);
    }
}
