using Ulam.Exact.Prefixes;
using Ulam.Vectors;

namespace Ulam.Core.Tests.Exact;

public class BlockLanesTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Score_MatchesThePlainCount(int width) => Seeded.Repeat(150, random =>
    {
        RankingTable table = AnyTable(random);
        (CostFunction function, long maxCost) = AnyCostFunction(random, table);
        BlockLanes lanes = LanesFor(table, maxCost, width);
        lanes.Use(function);
        lanes.Reset();
        (long plain, long score) = ScoreAnyBlocks(random, table, lanes, function);
        Assert.Equal(plain, score);
    });

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Score_AsTheRadiusShrinksAfterAReset_IsNeverAboveThePlainCount(int width) => Seeded.Repeat(150, random =>
    {
        RankingTable table = AnyTable(random);
        BlockLanes lanes = LanesFor(table, maxCost: 0, width);
        for (int search = 0; search < 6; search++)
        {
            int radius = random.Next(table.LongestLength);
            lanes.Use(CostFunction.Beyond(table, radius));
            lanes.Reset();
            var tighter = CostFunction.Beyond(table, random.Next(radius + 1));
            lanes.Use(tighter);
            (long plain, long score) = ScoreAnyBlocks(random, table, lanes, tighter);
            Assert.InRange(score, 0, plain);
        }
    });

    private static RankingTable AnyTable(Random random)
    {
        int[] sizes = [2, 7, 15, 16, 17, 31, 32, 33, 63, 64];
        Traits traits = (Traits)random.Next(32) & ~Traits.MissingLast;
        return RandomProfiles.Make(random, sizes[random.Next(sizes.Length)], random.Next(1, 140), traits).Table;
    }

    private static BlockLanes LanesFor(RankingTable table, long maxCost, int width) =>
        BlockLanes.Create(table, BlockLanes.FirstFreeRow + table.ItemCount + 1, maxCost, (VectorWidth)width);

    private static (long Plain, long Score) ScoreAnyBlocks(
        Random random, RankingTable table, BlockLanes lanes, CostFunction function)
    {
        Order order = RandomProfiles.Order(random, table.ItemCount);
        int RowOf(int count) =>
            count == 0 ? BlockLanes.NoItems : count == order.Count ? BlockLanes.AllItems
                : BlockLanes.FirstFreeRow + count;

        // The front half of the prefixes is built up, and the back half down.
        for (int count = 1; count < order.Count / 2; count++)
            lanes.Add(RowOf(count), RowOf(count - 1), order.ItemAt[count - 1]);
        for (int count = order.Count - 1; count >= Math.Max(1, order.Count / 2); count--)
            lanes.Remove(RowOf(count), RowOf(count + 1), order.ItemAt[count]);
        double cutChance = random.NextDouble();
        int[] cuts =
            [0, .. Enumerable.Range(1, order.Count - 1).Where(_ => random.NextDouble() < cutChance), order.Count];
        Block[] blocks = [.. cuts.Zip(cuts.Skip(1), (from, to) => new Block(RowOf(from), RowOf(to), to - from))];
        int ahead = random.Next(blocks.Length);
        lanes.Start(BlockLanes.FirstFreeRow, blocks.AsSpan(0, ahead));

        int[] blockOf = [.. order.Positions.ToArray().Select(position => cuts.Count(cut => cut <= position))];
        long plain = Enumerable.Range(0, table.Count)
            .Sum(ranking => function.CostOf(ranking, Moves(table, ranking, blockOf)));
        return (plain, lanes.Score(BlockLanes.FirstFreeRow, blocks.AsSpan(ahead), level: 0, long.MaxValue));
    }

    private static (CostFunction, long MaxLaneCost) AnyCostFunction(Random random, RankingTable table) =>
        random.Next(3) switch
        {
            0 => (CostFunction.Total(table), 0),
            1 => (CostFunction.Beyond(table, random.Next(table.ItemCount)), 0),
            _ => (CostFunction.Total(table) with { Caps = AnyCaps(random, table) },
                table.TotalWeight * table.ItemCount),
        };

    private static long[] AnyCaps(Random random, RankingTable table) =>
        Array.ConvertAll(table.Weights.ToArray(), weight => random.NextInt64(table.ItemCount * weight));

    // The entries outside a longest chain along which neither the tier nor the block goes back.
    private static int Moves(RankingTable table, int ranking, int[] blockOf)
    {
        int[] blocks = [.. table.ItemsOf(ranking).ToArray().Select(item => blockOf[item])
            .Zip(table.TiersOf(ranking).ToArray()).OrderBy(entry => entry.Second).ThenBy(entry => entry.First)
            .Select(entry => entry.First)];
        int[] keptUpTo = new int[blockOf.Length + 1];
        foreach (int block in blocks)
            keptUpTo[block] = 1 + keptUpTo.Take(block + 1).Max();
        return blocks.Length - keptUpTo.Max();
    }
}
