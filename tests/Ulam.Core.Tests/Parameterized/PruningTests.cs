using Ulam.Parameterized;
using Ulam.Searching;

namespace Ulam.Core.Tests.Parameterized;

public class PruningTests
{
    [Fact]
    public void MoveEffectsAndFingerprints_MatchMakingTheMove() => Seeded.Repeat(120, random =>
    {
        int items = random.Next(2, 16);
        Order order = RandomProfiles.Order(random, items);
        Order ranking = RandomProfiles.Moved(random, order, random.Next(items));
        var effects = new MoveEffects(items);
        effects.Load(order.ItemAt, ranking.ItemAt, Permutations.EndlessTurn());
        List<Relocation> moves = [];
        for (int from = 0; from < items; from++)
            Relocation.AddRange(moves, from, 0, items - 1);

        foreach (Relocation move in moves)
        {
            int[] moved = move.AppliedTo(order.ItemAt);
            Assert.Equal(order.Items[move.From], moved[move.To]);
            Assert.Equal(Permutations.Distance(moved, ranking.ItemAt), effects.DistanceAfter(move));
            Fingerprint change = OrderFingerprint.Change(order.ItemAt, move);
            Assert.Equal(OrderFingerprint.Of(moved), OrderFingerprint.Of(order.ItemAt) + change);
        }
    });

    [Fact]
    public void Fingerprints_OfAllOrdersOfSevenItems_Differ() =>
        Assert.Equal(5_040, Exhaustive.Orders(7).Select(order => OrderFingerprint.Of(order.ItemAt)).Distinct().Count());

    [Fact]
    public void PermutationDistance_MatchesTheTextbook_UpToItsLimit() => Seeded.Repeat(200, random =>
    {
        int items = random.Next(20) == 0 ? 1_100 : random.Next(1, 60), limit = random.Next(80);
        Order first = RandomProfiles.Order(random, items);
        Order second = RandomProfiles.Moved(random, first, random.Next(70));
        Assert.Equal(
            Math.Min(limit + 1, Permutations.Distance(first.ItemAt, second.ItemAt)),
            new PermutationDistance(items).Between(first.ItemAt, second.ItemAt, limit, turn: null));
    });

    [Fact]
    public void NearComponents_MatchMeasuringEveryPair() => Seeded.Repeat(300, random =>
    {
        int items = random.Next(4, 30), reach = random.Next(5);
        List<Order> orders = [RandomProfiles.Order(random, items)];
        while (orders.Count < 14)
            orders.Add(RandomProfiles.Moved(random, orders[random.Next(orders.Count)], random.Next(reach + 3)));
        RankingTable table = Profile.From(orders.Select(order => order.Items.AsEnumerable())).Table;

        int[] label = [.. Enumerable.Range(0, orders.Count)];
        for (int first = 0; first < orders.Count; first++)
        {
            foreach (int second in Enumerable.Range(0, first))
            {
                if (Permutations.Distance(orders[first].ItemAt, orders[second].ItemAt) <= reach)
                    label.AsSpan().Replace(label[first], label[second]);
            }
        }

        Assert.Equal(
            Enumerable.Range(0, orders.Count).GroupBy(ranking => label[ranking]).Select(group => group.ToArray()),
            new NearComponents(table, reach, turn: null).Find()!.Select(component => component.Rankings));
    });

    // Too large for exhaustive search, but the planted centers say that the answer is yes.
    [Fact]
    public void CenterSearch_NeverPrunesPlantedCenters_EvenWhereTheirClustersOverlap() => Seeded.Repeat(400, random =>
    {
        int radius = random.Next(1, 4), k = random.Next(1, 4);
        (Problem problem, _) = Overlapping(random, Objective.Center, k, random.Next(k + 1, 16), radius);
        var question = new RadiusDecision(problem, radius, breadth: 2, _ => new PileStep(radius));

        Assert.Equal(Decision.Yes, question.Advance(Permutations.EndlessTurn()));
        Assert.InRange(question.Centers.Length, 1, k);
        Assert.InRange(problem.CostOf(question.Centers.AsSpan()), 0, radius);
    });

    // Another solution could hide a wrong step from the test above, so this one follows the planted centers alone.
    [Fact]
    public void CenterBranching_AlwaysKeepsABranchThatLeadsToThePlantedCenters() => Seeded.Repeat(1_000, random =>
    {
        int radius = random.Next(1, 5), k = random.Next(1, 4);
        (Problem problem, Order[] centers) = Overlapping(random, Objective.Center, k, random.Next(k + 1, 20), radius);
        var branching = new CenterBranching(problem.Table, k, radius, new PileStep(radius));
        Turn turn = Permutations.EndlessTurn();

        var current = CenterBranch.Adding([], 0);
        for (List<CenterBranch> open = []; branching.Expand(current, open, turn).IsEmpty; open.Clear())
        {
            int next = open.FindIndex(branch => Leads(branch, 0, centers));
            Assert.NotEqual(-1, next);
            current = open[next];
        }

        // Whether the candidates from this slot on can each still become a different one of the centers.
        bool Leads(CenterBranch branch, int slot, Order[] free) =>
            slot >= Math.Max(branch.Candidates.Length, branch.Slot + 1) || free.Index().Any(center =>
                CanBecome(branch, slot, center.Item)
                && Leads(branch, slot + 1, [.. free[..center.Index], .. free[(center.Index + 1)..]]));

        bool CanBecome(CenterBranch branch, int slot, Order center)
        {
            bool Covers(int ranking) => Permutations.Distance(problem.Table.ItemsOf(ranking), center.ItemAt) <= radius;
            if (slot == branch.Candidates.Length)
                return Covers(branch.Guide);
            (int[] items, int budget, ImmutableStack<int> guides, _, _) = branch.Candidates[slot];
            if (slot == branch.Slot)
                (items, budget, guides) = (branch.Move.AppliedTo(items), budget - 1, guides.Push(branch.Guide));
            return Permutations.Distance(items, center.ItemAt) <= budget && guides.All(Covers);
        }
    });

    [Fact]
    public void XpSearch_NeverPrunesPlantedCenters_EvenWhereTheirClustersOverlap() => Seeded.Repeat(80, random =>
    {
        int k = random.Next(1, 4);
        (Problem problem, Order[] centers) = Overlapping(random, Objective.Median, k, random.Next(k + 1, 7), moves: 1);
        long cost = problem.CostOf(centers);
        TreeSearch<XpBranch> question = XpBranching.Search(problem, cost, breadth: 2);

        Assert.Equal(Decision.Yes, question.Advance(Permutations.EndlessTurn()));
        Assert.InRange(question.Centers.Length, 1, k);
        Assert.InRange(problem.CostOf(question.Centers.AsSpan()), 0, cost);
    });

    [Fact]
    public void XpBound_NeverExceedsTheOptimum() => Seeded.Repeat(400, random =>
    {
        Traits weights = random.GetItems([Traits.None, Traits.Weights, Traits.HugeWeights], 1)[0];
        Profile profile = RandomProfiles.Make(random, 5, random.Next(3, 7), weights);
        Problem problem = SearchHarness.ProblemOf(profile, Objective.Median, k: random.Next(1, 4));
        if (problem.Table.Count <= problem.K)
            return;

        Turn turn = Permutations.EndlessTurn();
        XpState state =
            XpState.Unmeasured(problem.Table, problem.Known!.Cost).Measured(new PermutationDistance(5), turn);
        Assert.InRange(
            new XpBound(state, problem.K).Of(0, state.DistancesFrom(0), state.Budget, turn), 1, state.Budget);
    });

    [Theory]
    [InlineData(1, -1)]
    [InlineData(3, -1)]
    [InlineData(3, 0)]
    [InlineData(3, 777)]
    public void TreeSearch_LosesNoBranch_AsLanesShareThemOut(int breadth, int goal)
    {
        var search = new TreeSearch<int>(1_000, breadth, _ => new Countdown(goal));

        Assert.Equal(goal < 0 ? Decision.No : Decision.Yes, search.Advance(Permutations.EndlessTurn()));
        if (goal < 0)
            Assert.InRange(search.Nodes, 1_001, breadth * 1_001);
    }

    private static (Problem Problem, Order[] Centers) Overlapping(
        Random random, Objective objective, int k, int rankings, int moves)
    {
        Order[] centers = [.. Enumerable.Repeat(new Order([.. Enumerable.Range(0, random.Next(7, 20))]), k)
            .Select(origin => RandomProfiles.Moved(random, origin, random.Next(1, 2 * moves + 2)))];
        var builder = new RankingTableBuilder();
        for (int ranking = 0; ranking < rankings; ranking++)
            builder.Add(RandomProfiles.Moved(random, centers[random.Next(k)], moves).ItemAt, [], random.Next(1, 3));
        var problem = new Problem(Ulam.Presolve.EqualRankings.Merge(builder.Build(centers[0].Count)), objective, k);
        return (problem, centers);
    }

    // A tree in which each number leads to the two below it, so that nearly every state comes twice.
    private sealed class Countdown(int goal) : IBranching<int>
    {
        public Fingerprint FingerprintOf(int branch) => Fingerprint.OfNumber(branch);

        public ImmutableArray<Order> Expand(int branch, List<int> open, Turn turn)
        {
            turn.Spend(300_000);
            open.AddRange(((int[])[branch - 1, branch - 2]).Where(next => next >= 0));
            return branch == goal ? [new Order(0)] : [];
        }
    }
}
