using Ulam.Distances;
using Ulam.Heuristics;
using Ulam.Heuristics.Intervals;
using Ulam.Vectors;

namespace Ulam.Tests.Heuristics;

public class IntervalSamplerTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void TheKeptEntries_AlwaysAgreeWithTheCoordinates(int width) => Seeded.Repeat(60, random =>
    {
        RankingTable table = RandomProfiles.Any(random, 90, 80, Traits.Ties | Traits.Gaps).Table;
        (Chains chains, Action sweep) = Start(table, width, 4 * random.NextDouble(), random);
        for (int repeat = 0; repeat < 10; repeat++)
            sweep();

        List<(float Coordinate, int Cell)>[] kept =
            [.. Enumerable.Range(0, table.Count).Select(_ => new List<(float, int)>())];
        for (int item = 0; item < table.ItemCount; item++)
        {
            foreach ((int occurrence, (int ranking, int cell)) in chains.OccurrencesOf(item).ToArray().Index())
            {
                if (chains.IsKept(item, occurrence))
                    kept[ranking].Add((chains.Coordinates[item], cell));
            }
        }

        Assert.All(kept, chain =>
            Assert.Equal(chain.Select(entry => entry.Cell).Order(), chain.Order().Select(entry => entry.Cell)));
        Assert.Equal(kept.Select((chain, ranking) =>
            table.LengthOf(ranking) - chain.Count), chains.MovedCounts.ToArray());
    });

    // The plain twin of the sampler is its definition: an order's chance is the sum, over every choice of chains that
    // agree with it, of e^(β × the entries kept).
    [Theory]
    [InlineData(128, 3)]
    [InlineData(256, 3)]
    [InlineData(512, 3)]
    [InlineData(512, 30)]
    public void TheOrdersVisited_FollowTheHeatBath(int width, int rankings)
    {
        const int Sweeps = 40_000;
        double beta = rankings == 3 ? 1 : -1;
        var random = new Random(rankings);
        Order[] orders = [.. Exhaustive.Orders(4)];
        RankingTable table = Profile.FromTiers(Enumerable.Range(0, rankings).Select(ranking =>
            orders[random.Next(24)].Items.Chunk(ranking % 3 == 2 ? 2 : 1))).Table;
        double[] chances = [.. orders.Select(order =>
            Enumerable.Range(0, table.Count).Aggregate(1.0, (product, ranking) =>
                product * SumOverChains(table, ranking, order, beta)))];

        (Chains chains, Action sweep) = Start(table, width, beta, random);
        Dictionary<Order, int> visits = orders.ToDictionary(order => order, _ => 0);
        for (int repeat = 0; repeat < Sweeps; repeat++)
        {
            sweep();
            visits[Order.SortedBy<float>(chains.Coordinates.AsSpan(0, 4))]++;
        }

        double variation = orders.Zip(chances, (order, chance) =>
            Math.Abs(chance / chances.Sum() - (double)visits[order] / Sweeps)).Sum() / 2;
        Assert.InRange(variation, 0, 0.04);
    }

    private static double SumOverChains(RankingTable table, int ranking, Order order, double beta) =>
        Enumerable.Range(0, 16).Sum(subset =>
        {
            int[] items = [.. order.Items.Where(item => (subset >> item & 1) == 1)];
            int distance =
                ReferenceDistance.Of(table.Restrict(items), ranking, new Order([.. Enumerable.Range(0, items.Length)]));
            return distance == 0 ? Math.Exp(beta * items.Length) : 0;
        });

    private static (Chains Chains, Action Sweep) Start(RankingTable table, int width, double beta, Random random)
    {
        var source = new RandomSource((ulong)random.Next());
        Order start = RandomProfiles.Order(random, table.ItemCount);
        var chains = new Chains(table, start);
        var sampler =
            IntervalSampler.Create(table.Frequencies().Max(), new RandomTables(16, source), source, (VectorWidth)width);
        (float, float)[] keepOdds = [.. Enumerable.Repeat(IntervalSampler.OddsAt(beta), table.Count)];
        return (chains, () => sampler.Step(chains, start.ItemAt, keepOdds));
    }
}
