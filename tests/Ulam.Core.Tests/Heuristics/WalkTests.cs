using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Intervals;
using Ulam.Searching;

namespace Ulam.Tests.Heuristics;

public class WalkTests
{
    [Theory]
    [InlineData(nameof(InsertionWalk))]
    [InlineData(nameof(IntervalWalk))]
    public void AWalkThatIsStartedAgain_KeepsNothingOfItsLastCenters(string name) => Seeded.Repeat(30, random =>
    {
        Profile profile = RandomProfiles.Make(random, random.Next(3, 80), random.Next(5, 70), (Traits)random.Next(8));
        var problem = new Problem(profile.Table, (Objective)random.Next(2), random.Next(1, 4)) { IsChecked = true };
        var source = new RandomSource((ulong)random.Next());
        var tables = new RandomTables(profile.ItemCount, source);
        IWalk walk = name == nameof(InsertionWalk)
            ? new InsertionWalk(problem, tables, source)
            : new IntervalWalk(problem, tables, source);

        for (int run = 0; run < 3; run++)
        {
            ImmutableArray<Order> start =
                [.. Enumerable.Range(0, problem.K).Select(_ => RandomProfiles.Order(random, profile.ItemCount))];
            walk.Start(start);
            Assert.Equal((start, long.MaxValue), (walk.Best, walk.BestCost));

            var turn = new Turn(new Bounds(problem, start), long.MaxValue, new StopSignal(null, default));
            walk.Advance(random.NextDouble(), turn);
            Assert.Equal(Exhaustive.CostOf(profile, problem.Objective, walk.Best), walk.BestCost);
        }
    });
}
