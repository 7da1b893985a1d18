using Ulam.Distances;
using Ulam.Exact.Cycles;
using Ulam.Searching;

namespace Ulam.Core.Tests.Exact;

public class CycleModelTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EveryOrder_MeetsEveryConstraint_AtItsOwnCost(bool byItems) => Seeded.Repeat(200, random =>
    {
        Problem problem = AnyProblem(random);
        CycleModel model = byItems ? new ItemPairModel(problem) : new RankingPairModel(problem);
        _ = model.Build().Sum();
        CyclesOf(problem, AnyMoves(random, problem), random).ForEach(model.Forbid);
        Order order = RandomProfiles.Order(random, problem.Table.ItemCount);

        bool[] values = model.ValuesOf(order);

        Assert.True(model.Program.Allows(values));
        Assert.Equal(problem.CostOf(order), model.Program.CostOf(values));
    });

    [Fact]
    public void KeptEntries_HaveACycle_OrAgreeWithTheirOrder() => Seeded.Repeat(500, random =>
    {
        Problem problem = AnyProblem(random);
        RankingTable table = problem.Table;
        bool[] isMoved = AnyMoves(random, problem);

        List<Arc[]> cycles = CyclesOf(problem, isMoved, random);
        Order order = KeptOrder.Of(table, isMoved, RandomProfiles.Order(random, table.ItemCount));

        var kept = new Problem(KeptOrder.KeptEntries(table, isMoved), Objective.Center, 1);
        Assert.Equal(cycles.Count == 0, kept.CostOf(order) == 0);
        foreach ((Arc arc, Arc before) in cycles.SelectMany(cycle => cycle.Zip([.. cycle[1..], cycle[0]])))
        {
            Assert.Equal(table.ItemsOf(before.Ranking)[before.Below], table.ItemsOf(arc.Ranking)[arc.Above]);
            Assert.True(table.TiersOf(arc.Ranking)[arc.Above] < table.TiersOf(arc.Ranking)[arc.Below]);
            Assert.False(isMoved[table.StartOf(arc.Ranking) + arc.Above]);
            Assert.False(isMoved[table.StartOf(arc.Ranking) + arc.Below]);
        }
    });

    private static Problem AnyProblem(Random random) => new(
        RandomProfiles.Any(random, maxItems: 14, maxRankings: 7).Table.WithLastTierListed(),
        (Objective)random.Next(2),
        k: 1);

    private static bool[] AnyMoves(Random random, Problem problem)
    {
        double chance = random.NextDouble();
        return [.. Enumerable.Range(0, problem.Table.EntryCount).Select(_ => random.NextDouble() < chance)];
    }

    private static List<Arc[]> CyclesOf(Problem problem, bool[] isMoved, Random random)
    {
        var bounds = new Bounds(problem, [RandomProfiles.Order(random, problem.Table.ItemCount)]);
        return KeptCycles.Find(problem, isMoved, new Turn(bounds, long.MaxValue, new StopSignal(null, default)));
    }
}
