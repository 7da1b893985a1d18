using Ulam.Generators;
using Ulam.LowerBounds.Packings;
using Ulam.Searching;

namespace Ulam.Core.Tests.LowerBounds;

public class CyclePackingTests
{
    [Fact]
    public void ACycleOfFourMatches_CostsItsLightestMatch()
    {
        Profile profile = new ProfileBuilder()
            .Add(["a", "b"], 5).Add(["b", "c"], 4).Add(["c", "d"], 6).Add(["d", "a"], 3).Build();

        Assert.Equal(3, Pack(new Problem(profile.Table, Objective.Median, 1), new Order(0, 1, 2, 3)));
    }

    [Fact]
    public void AnyCenter_GivesATrueBound_AndTheBestAStrongOne()
    {
        List<double> shares = [];
        Seeded.Repeat(400, random =>
        {
            Traits traits = Traits.Gaps | ((Traits)random.Next(32) & ~Traits.MissingLast);
            Problem problem = SearchHarness.ProblemOf(
                RandomProfiles.Make(random, 6, random.Next(2, 12), traits), Objective.Median);
            long optimum = problem.Known!.Cost, bound = Pack(problem, problem.Known.Centers[0]);

            Assert.InRange(Pack(problem, RandomProfiles.Order(random, problem.Table.ItemCount)), 0, optimum);
            Assert.InRange(bound, 0, optimum);
            if (optimum > 0)
                shares.Add((double)bound / optimum);
        });
        Assert.InRange(shares.Average(), 0.75, 1);
    }

    [Fact]
    public void ManyShortRankingsOfManyItems_AreBoundedNearTheirCost()
    {
        Profile profile = PlantedProfile.Generate(items: 1000, rankings: 10_000, moves: 1, length: 10).Profile;
        Solution solution = Solver.Median(profile, new SolveOptions { Effort = 0.25 });

        Assert.InRange(solution.LowerBound, 0.9 * solution.Cost, solution.Cost);
    }

    private static long Pack(Problem problem, Order center)
    {
        var packing = new CyclePacking(problem, center);
        Assert.All(packing.Start().Concat(packing.Pack(long.MaxValue)), work => Assert.True(work > 0));
        return packing.Bound;
    }
}
