using Ulam.Analysis.Places;

namespace Ulam.Tests.Analysis;

public class PlacementTests
{
    [Theory]
    [InlineData(700, 7, 6)]
    [InlineData(40, 24, 4)]
    public void Range_EndsWhereTheCostFirstRises(int cases, int items, int rankings) => Seeded.Repeat(cases, random =>
    {
        Solution solution = Solutions.Any(random, items, rankings);
        var explanation = Explanation.Of(solution);

        Assert.True(explanation.HasExactRanges);
        foreach ((int center, Cluster cluster) in explanation.Clusters.Index())
        {
            foreach ((int from, Placement placement) in cluster.Placements.Index())
            {
                PositionRange expected = Run(from, cluster.Center.Count, to => IsFree(solution, center, from, to));
                Assert.Equal(expected, placement.Range);
            }
        }
    });

    [Fact]
    public void SafeRange_LiesBetweenTheOpenAndTheExactOne() => Seeded.Repeat(500, random =>
    {
        Solution solution = Solutions.Any(random, 9, 6);
        foreach (Cluster cluster in Explanation.Of(solution).Clusters)
        {
            var kept = new KeptEntries(solution.Profile.Table, cluster.Center, cluster.Rankings);
            ImmutableArray<Placement> fromChains = kept.Placements(ranges: null, spreads: null, default);
            foreach ((Placement safe, Placement exact) in fromChains.Zip(cluster.Placements))
            {
                Assert.InRange(safe.Range.First, exact.Range.First, exact.Open.First);
                Assert.InRange(safe.Range.Last, exact.Open.Last, exact.Range.Last);
            }
        }
    });

    [Fact]
    public void Open_HoldsTheNeighboursThatNoRankingOrdersAgainstTheItem() => Seeded.Repeat(500, random =>
    {
        Solution solution = Solutions.Any(random, 9, 4);
        foreach (Cluster cluster in Explanation.Of(solution).Clusters)
        {
            foreach ((int from, Placement placement) in cluster.Placements.Index())
            {
                PositionRange expected = Run(from, cluster.Center.Count, to => !cluster.Rankings.Any(ranking =>
                    TierOf(solution.Profile, ranking, placement.Item)
                        - TierOf(solution.Profile, ranking, cluster.Center.Items[to]) is < 0 or > 0));
                Assert.Equal(expected, placement.Open);
            }
        }
    });

    [Fact]
    public void Support_IsTheWeightThatHasTheItemAndDoesNotMoveIt() => Seeded.Repeat(400, random =>
    {
        Solution solution = Solutions.Any(random, 9, 6);
        Profile profile = solution.Profile;
        foreach (Cluster cluster in Explanation.Of(solution).Clusters)
        {
            foreach (Placement placement in cluster.Placements)
            {
                int item = placement.Item;
                int[] holders = [.. cluster.Rankings.Where(ranking => TierOf(profile, ranking, item) is not null)];
                var keepers = holders.Where(ranking => solution.MovesOf(ranking).All(move => move.Item != item));
                Assert.Equal(holders.Sum(ranking => profile.Rankings[ranking].Weight), placement.RankedBy);
                Assert.Equal(keepers.Sum(ranking => profile.Rankings[ranking].Weight), placement.Support);
            }
        }
    });

    [Fact]
    public void ClothingSizes_LeaveTheLargestOpen()
    {
        Profile profile = Solutions.Words("XS M L XL", "S M XXL", "XXS XS S L");
        Cluster cluster = Explanation.Of(Solver.Median(profile)).Clusters[0];

        Assert.True(profile.TryFindItem("XXL", out int largest));
        Assert.Equal(new(4, 6), cluster.Placements[cluster.Center.PositionOf(largest)].Open);
        Assert.All(cluster.Placements[..4], placement => Assert.Equal(1, placement.Range.Count));
    }

    [Fact]
    public void Ranges_AreOnlySafe_WhereExactOnesWouldTakeQuadraticWork()
    {
        // Evens before odds: a longest chain can change over anywhere, so every item has thousands of places to try.
        int[] items = [.. Enumerable.Range(0, 40_000)];
        Profile profile = Profile.From([items, items.OrderBy(item => item % 2)]);

        var explanation = Explanation.Of(Solutions.With(profile, Objective.Median, new Order(items)));

        Assert.False(explanation.HasExactRanges);
        Assert.Equal(new(7, 7), explanation.Clusters[0].Placements[7].Range);
    }

    private static PositionRange Run(int from, int items, Func<int, bool> isAllowed)
    {
        (int first, int last) = (from, from);
        while (first > 0 && isAllowed(first - 1))
            first--;
        while (last + 1 < items && isAllowed(last + 1))
            last++;
        return new(first, last);
    }

    private static bool IsFree(Solution solution, int center, int from, int to)
    {
        ImmutableArray<int> items = solution.Centers[center].Items;
        var slid = new Order(items.RemoveAt(from).Insert(to, items[from]).AsSpan());
        ImmutableArray<Order> centers = solution.Centers.SetItem(center, slid);
        return Exhaustive.CostOf(solution.Profile, solution.Objective, centers) <= solution.Cost;
    }

    private static int? TierOf(Profile profile, int ranking, int item)
    {
        int entry = profile.Rankings[ranking].Items.IndexOf(item);
        return entry >= 0 ? profile.Rankings[ranking].Tiers[entry]
            : profile.Missing == MissingRule.Last ? profile.ItemCount
            : null;
    }
}
