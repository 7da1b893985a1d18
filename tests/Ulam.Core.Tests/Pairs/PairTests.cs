using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Pairs;
using Ulam.LowerBounds.Triangles;
using Ulam.Searching;

namespace Ulam.Tests.Pairs;

public class PairTests
{
    [Fact]
    public void TriangleBound_NeverExceedsTheOptimum_WithLongerRankingsOrWithout()
    {
        List<double> shares = [];
        Seeded.Repeat(150, random =>
        {
            RankingTable table = PairProfiles.Random(random, random.Next(4, 7), longer: random.Next(5));
            KnownOptimum known = Exhaustive.Solve(table, Objective.Median, 1);
            var problem = new Problem(table, Objective.Median, 1) { Known = known };

            long bound = BoundOf(problem, random, 1L << random.Next(16, 24));

            Assert.InRange(bound, 0, problem.Known.Cost);
            shares.Add((bound + 1.0) / (problem.Known.Cost + 1));
        });
        Assert.InRange(shares.Average(), 0.9, 1);
    }

    [Fact]
    public void OnFourteenItems_TheBoundAndTheMemeticSearchMeetTheOptimum() => Seeded.Repeat(12, random =>
    {
        var problem = new Problem(PairProfiles.Random(random, 14, 0), Objective.Median, 1) { IsChecked = true };
        long optimum = PairProfiles.Optimum(problem);

        Assert.InRange(BoundOf(problem, random, 5_000_000), 0.97 * optimum, optimum);
        Assert.Equal(optimum, CostOf(problem, random, 2_000_000));
    });

    // Each small tournament keeps its optimum, and all pairs between two of them agree with one order.
    [Fact]
    public void OnManyItems_TheBoundAndTheMemeticSearchMeetTheOptimum() => Seeded.Repeat(3, random =>
    {
        const int Size = 9, Blocks = 11;
        ImmutableArray<int> numberOf = RandomProfiles.Order(random, Size * Blocks).Items;
        var builder = new RankingTableBuilder();
        long optimum = 0;
        for (int first = 0; first < numberOf.Length; first += Size)
        {
            RankingTable table = PairProfiles.Random(random, Size, 0);
            long[] lightWeights = Array.ConvertAll(table.Weights.ToArray(), weight => 1 + weight % 9);
            var block = new Problem(table.WithWeights(lightWeights), Objective.Median, 1);
            optimum += PairProfiles.Optimum(block);
            foreach (int pair in block.Pairs!.Pairs)
            {
                ReadOnlySpan<int> own = block.Table.ItemsOf(pair);
                builder.Add([numberOf[first + own[0]], numberOf[first + own[1]]], [], block.Table.WeightOf(pair));
            }

            foreach (int earlier in numberOf[..first])
                builder.Add([earlier, numberOf[first + random.Next(Size)]], [], random.Next(1, 9));
        }

        var problem = new Problem(builder.Build(numberOf.Length), Objective.Median, 1) { IsChecked = true };

        Assert.InRange(BoundOf(problem, random, 100_000_000), 0.98 * optimum, optimum);
        Assert.Equal(optimum, CostOf(problem, random, 50_000_000));
    });

    [Fact]
    public void AnyPrices_GiveATrueBound() => Seeded.Repeat(300, random =>
    {
        var problem = new Problem(PairProfiles.Random(random, 5, 0), Objective.Median, 1);
        long[] weights = problem.Pairs!.Weights();
        TrianglePrice[] prices = [.. Enumerable.Range(0, random.Next(6))
            .Select(_ => RandomProfiles.Order(random, 5).Items)
            .Select(items => new TrianglePrice(items[0], items[1], items[2], random.NextInt64(2 * weights.Max())))];

        Assert.InRange(TriangleBound.BoundOf(weights, 5, prices, scale: 4), 0, PairProfiles.Optimum(problem));
    });

    [Fact]
    public void MarginScorer_MatchesThePlainScorer() => Seeded.Repeat(60, random =>
    {
        int items = random.Next(4, 70);
        var problem = new Problem(PairProfiles.Random(random, items, random.Next(9)), Objective.Median, 1);
        PlaceScorer tuned = Assert.IsType<MarginScorer>(PlaceScorer.For(problem)), plain = new PatienceScorer(problem);
        var order = new WorkingOrder(RandomProfiles.Order(random, items));
        for (int use = 0; use < 2; use++)
        {
            var moveGains = new MoveGains(problem.Table.Count) { Target = random.Next(-1, 4) };
            for (int ranking = 0; ranking < problem.Table.Count; ranking++)
                (moveGains.Weights[ranking], moveGains.OtherDistances[ranking]) = (random.Next(9999), random.Next(5));
            int item = random.Next(items);
            int[] expected = new int[items], actual = new int[items];

            plain.Use(moveGains);
            plain.Score(order, item, expected);
            tuned.Use(moveGains);
            tuned.Score(order, item, actual);

            Assert.Equal(expected, actual);
        }
    });

    private static long BoundOf(Problem problem, Random random, long work) =>
        SearchHarness.Run(problem, () => new TriangleBound(problem, SearchHarness.Context()), random, work).LowerBound;

    private static long CostOf(Problem problem, Random random, long work) =>
        SearchHarness.Run(problem, () => new MemeticSearch(problem, SearchHarness.Context()), random, work).Cost;
}
