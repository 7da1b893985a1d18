using Ulam.Distances;
using Ulam.Vectors;

namespace Ulam.Tests.Distances;

public class DistanceCalculatorTests
{
    // The runtime emulates a width that the processor lacks, so every width is tested everywhere.
    public static TheoryData<string> Calculators => ["patience", "128", "256", "512"];

    [Theory]
    [MemberData(nameof(Calculators))]
    public void EveryCalculator_AgreesWithTheReference(string calculator) => Seeded.Repeat(120, random =>
    {
        int items = random.GetItems([1, 2, 15, 16, 17, 31, 32, 33, 63, 64], 1)[0];
        int rankings = random.GetItems([1, 7, 8, 9, 31, 33, 64, 127, 129], 1)[0];
        AssertAgrees(calculator, RandomProfiles.Make(random, items, rankings, (Traits)random.Next(4)).Table, random);
    });

    [Theory]
    [InlineData("128")]
    [InlineData("256")]
    [InlineData("512")]
    public void WideLanes_AgreeWithTheReference_AcrossWords(string calculator) => Seeded.Repeat(60, random =>
    {
        int items = random.GetItems([65, 127, 128, 129, 192, 193, 256], 1)[0];
        AssertAgrees(
            calculator, RandomProfiles.Make(random, items, random.Next(1, 18), (Traits)random.Next(4)).Table, random);
    });

    [Theory]
    [InlineData(65)]
    [InlineData(128)]
    [InlineData(700)]
    [InlineData(4200)]
    public void Patience_AgreesWithTheReference_AcrossWords(int items) => Seeded.Repeat(items > 1000 ? 3 : 30, random =>
        AssertAgrees("patience", RandomProfiles.Make(random, items, 3, (Traits)random.Next(32)).Table, random));

    // The last pile's top then jumps ahead by many words, and falls back.
    [Fact]
    public void Patience_AgreesWithBinarySearch_OnLongRankingsThatMostlyAgree() => Seeded.Repeat(20, random =>
    {
        Order order = RandomProfiles.Order(random, 20_000);
        var builder = new RankingTableBuilder();
        builder.Add(RandomProfiles.Moved(random, order, random.Next(2000)).ItemAt, [], 1);
        RankingTable table = builder.Build(order.Count);
        int[] distances = new int[1], positions = [.. table.ItemsOf(0).ToArray().Select(order.PositionOf)];

        new PatienceDistances(table).Measure(order, distances);

        Assert.Equal(order.Count - Patience.Deal(positions), distances[0]);
    });

    [Fact]
    public void Patience_AgreesWithTheReference_OnShortRankingsOfManyItems() => Seeded.Repeat(10, random =>
    {
        Profile profile =
            Profile.From(Enumerable.Range(0, 300).Select(_ => RandomProfiles.Order(random, 900).Items.Take(6)));
        AssertAgrees("patience", profile.Table, random);
        AssertAgrees("patience", profile.WithMissing(MissingRule.Last).Table.Select(Enumerable.Range(0, 5)), random);
    });

    [Theory]
    [MemberData(nameof(Calculators))]
    public void TheOrdersAtEachDistance_AreAsManyAsOeisA126065Says(string calculator)
    {
        int[][] expected =
        [
            [1, 9, 13, 1],
            [1, 16, 61, 41, 1],
            [1, 25, 181, 381, 131, 1],
            [1, 36, 421, 1821, 2332, 428, 1],
            [1, 49, 841, 6105, 17557, 14337, 1429, 1],
            [1, 64, 1513, 16465, 83029, 167449, 89497, 4861, 1],
        ];
        foreach (int[] counts in expected)
        {
            var all = new RankingTableBuilder();
            foreach (Order order in Exhaustive.Orders(counts.Length))
                all.Add(order.ItemAt, [], 1);
            int[] distances = new int[all.Count];
            Create(calculator, all.Build(counts.Length)).Measure(Exhaustive.Orders(counts.Length).First(), distances);

            Assert.Equal(counts, Enumerable.Range(0, counts.Length).Select(distance =>
                distances.AsSpan().Count(distance)));
        }
    }

    [Theory]
    [MemberData(nameof(Calculators))]
    public void Measuring_AllocatesNothing(string name)
    {
        var random = new Random(1);
        RankingTable table = RandomProfiles.Make(random, 40, 100, Traits.Ties).Table;
        (DistanceCalculator calculator, Order order, int[] distances) =
            (Create(name, table), RandomProfiles.Order(random, 40), new int[100]);
        calculator.Measure(order, distances);

        long before = GC.GetAllocatedBytesForCurrentThread();
        calculator.Measure(order, distances);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void TheBoundedDistance_IsTheDistance_OrOnePastItsLimit() => Seeded.Repeat(3000, random =>
    {
        Order first = RandomProfiles.Order(random, random.Next(1, 40));
        Order second = RandomProfiles.Moved(random, first, random.Next(30));
        var table = new RankingTableBuilder();
        table.Add(first.ItemAt, [], 1);
        int distance = ReferenceDistance.Of(table.Build(first.Count), 0, second), limit = random.Next(45);

        Assert.Equal(Math.Min(distance, limit + 1), BoundedDistance.Between(first.ItemAt, second.ItemAt, limit));
    });

    private static DistanceCalculator Create(string calculator, RankingTable table) =>
        calculator == "patience" ? new PatienceDistances(table)
        : table.LongestLength > 64 ? WideLaneDistances.Create(table, Enum.Parse<VectorWidth>(calculator))
        : LaneDistances.Create(table, Enum.Parse<VectorWidth>(calculator));

    private static void AssertAgrees(string calculator, RankingTable table, Random random)
    {
        Order near = Ulam.Heuristics.BestInput.Complete(table, 0, RandomProfiles.Order(random, table.ItemCount));
        Order order = RandomProfiles.Moved(random, near, random.Next(2 * table.ItemCount));
        int[] distances = new int[table.Count];
        Create(calculator, table).Measure(order, distances);

        Assert.Equal(Enumerable.Range(0, table.Count).Select(ranking =>
            ReferenceDistance.Of(table, ranking, order)), distances);
    }
}
