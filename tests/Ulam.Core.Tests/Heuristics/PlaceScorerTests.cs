using Ulam.Distances;
using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Tests.Heuristics;

public class PlaceScorerTests
{
    [Fact]
    public void KeptPlaces_GiveTheDistanceAfterEveryMove() => Seeded.Repeat(500, random =>
    {
        RankingTable table = RandomProfiles.Any(random, 12, 3, Traits.Ties | Traits.Gaps).Table;
        var order = new WorkingOrder(RandomProfiles.Order(random, table.ItemCount));
        int entry = random.Next(table.LengthOf(0));
        (int First, int Last)[] runs = [.. new KeptPlaces(table).Find(0, entry, order.Positions, out int distance)];

        for (int position = 0; position < table.ItemCount; position++)
        {
            order.Move(table.ItemsOf(0)[entry], position);
            int covering = runs.Count(run => run.First <= position && position <= run.Last);
            Assert.Equal(ReferenceDistance.Of(table, 0, order.ToOrder()), distance - covering);
        }
    });

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Lanes_ScoreAsPatienceSortingDoes(int width) => Seeded.Repeat(200, random =>
    {
        int items = random.GetItems([2, 5, 31, 32, 33, 64, 65, 130], 1)[0];
        RankingTable table = RandomProfiles.Make(random, items, random.Next(1, 36), (Traits)random.Next(4)).Table;
        table = table.WithMissing((MissingRule)random.Next(2)).WithLastTierListed();
        var order = new WorkingOrder(RandomProfiles.Moved(random, Borda.Of(table), random.Next(items)));
        var moveGains = new MoveGains(table.Count) { Target = random.Next(-1, items) };
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            moveGains.Weights[ranking] = random.Next(1 << 24);
            moveGains.OtherDistances[ranking] = random.Next(2 * items);
        }

        int item = random.Next(table.ItemCount);
        int[] expected = Gains(new PatienceScorer(new Problem(table, Objective.Median, 1)));
        Assert.Equal(expected, Gains(LaneScorer.Create<uint>(table, (VectorWidth)width)));
        Assert.Equal(expected, Gains(LaneScorer.Create<ulong>(table, (VectorWidth)width)));

        int[] Gains(PlaceScorer scorer)
        {
            int[] gains = new int[table.ItemCount];
            scorer.Use(moveGains);
            scorer.Score(order, item, gains);
            return gains;
        }
    });
}
