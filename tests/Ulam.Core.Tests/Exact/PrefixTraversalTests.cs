using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Core.Tests.Exact;

public class PrefixTraversalTests
{
    [Fact]
    public void ParallelTraversal_FindsEachOrderBelowTheLimitOnce_HoweverItIsPaused() => Seeded.Repeat(30, random =>
    {
        // Without ties or gaps no items are interchangeable, so no order is left out as a mirror image of another.
        RankingTable table = RandomProfiles.Make(random, random.Next(2, 9), random.Next(8, 80), Traits.Weights).Table;
        var problem = new Problem(table, Objective.Median, 1);
        var costOf = Exhaustive.Orders(table.ItemCount).ToDictionary(Spell, order => problem.CostOf(order));
        long limit = costOf.Values.Order().ElementAt(random.Next(1 + Math.Min(costOf.Count / 8, 200))) + random.Next(2);
        TreeShape[] shapes = TreeShape.For(table.ItemCount);
        var parallel = new ParallelTraversal(problem, breadth: 3);
        List<string> found = [];

        for (parallel.Restart(shapes[random.Next(shapes.Length)]); !parallel.IsDone;)
        {
            parallel.Advance(TurnOn(problem, random.Next(2) == 0 ? 1 : 3_000_000), (traversal, _, _) =>
            {
                (traversal.CostFunction, traversal.Limit) = (CostFunction.Total(table), limit);
                traversal.Found = (order, turn) =>
                {
                    found.Add(Spell(order));
                    turn.Spend(100_000);
                };
            });
        }

        IEnumerable<string> wanted = costOf.Keys.Where(order => costOf[order] < limit);
        Assert.Equal(wanted.Order(StringComparer.Ordinal), found.Order(StringComparer.Ordinal));
    });

    [Fact]
    public void Traversal_TriesOneOrderOfInterchangeableItems()
    {
        var builder = new RankingTableBuilder();
        builder.Add([0, 1, 2, 3], [0, 1, 1, 1], 1);
        builder.Add([1, 2, 3, 0], [0, 0, 0, 1], 1);
        var problem = new Problem(builder.Build(4), Objective.Median, 1);
        List<int> placesOfOddItem = [];
        var traversal =
            new PrefixTraversal(problem) { CostFunction = CostFunction.Total(problem.Table), Limit = long.MaxValue };
        traversal.Found = (order, _) => placesOfOddItem.Add(order.PositionOf(0));

        traversal.ExploreAll([Branch.Root], TurnOn(problem, long.MaxValue));

        Assert.Equal([0, 1, 2, 3], placesOfOddItem.Order());
    }

    [Fact]
    public void TreeSize_IsWithinAFactorOfThreeOfTheWork() => Seeded.Repeat(5, random =>
    {
        var problem = new Problem(RandomProfiles.Make(random, 12, 20).Table, Objective.Median, 1);
        var traversal =
            new PrefixTraversal(problem) { CostFunction = CostFunction.Total(problem.Table), Found = (_, _) => { } };
        traversal.Limit =
            SearchHarness.Run(problem, () => new PrefixSearch(problem, SearchHarness.Context()), random).Cost;
        Turn turn = TurnOn(problem, long.MaxValue);
        var size = new TreeSize(new RandomSource(1), sampleSize: 400);

        traversal.ExploreAll([Branch.Root], turn);
        long work = traversal.BranchWork;
        _ = size.Estimate(traversal, () => turn).Sum();

        Assert.InRange(size.Work, work / 3.0, work * 3.0);
    });

    private static string Spell(Order order) => string.Join(' ', order.Items);

    private static Turn TurnOn(Problem problem, long quota)
    {
        var start = new Order([.. Enumerable.Range(0, problem.Table.ItemCount).Reverse()]);
        return new(new Bounds(problem, [start]), quota, new StopSignal(null, default));
    }
}
