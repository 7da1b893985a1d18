using Ulam.Parameterized;

namespace Ulam.Core.Tests.Parameterized;

public class GuideStepTests
{
    [Fact]
    public void PileStep_HoldsAMoveTowardEveryCenter_ForEveryGuideOfUpToSixItems()
    {
        for (int items = 3; items <= 6; items++)
            CheckEveryGuide(items, radius => new PileStep(radius));
    }

    [Fact]
    public void ColourCodingStep_HoldsAMoveTowardEveryCenter_ForEveryGuideOfUpToFiveItems()
    {
        for (int items = 3; items <= 5; items++)
            CheckEveryGuide(items, radius => ColourCoding(items, radius));
    }

    [Fact]
    public void PileStep_HoldsAMoveTowardAPlantedCenter_AndKeepsToItsBound() => Seeded.Repeat(3_000, random =>
    {
        int radius = random.Next(1, 7), budget = random.Next(1, radius + 1);
        int maxMoves = 2 * (radius + 1) * (2 * (radius + budget) - 1);
        CheckPlanted(random, random.Next(4, 50), radius, budget, new PileStep(radius), maxMoves);
    });

    [Fact]
    public void ColourCodingStep_HoldsAMoveTowardAPlantedCenter_OnEightItems() => Seeded.Repeat(200, random =>
    {
        int radius = random.Next(1, 4);
        CheckPlanted(random, 8, radius, radius, ColourCoding(8, radius), 8 * 7);
    });

    private static ColourCodingStep ColourCoding(int items, int radius) =>
        new(radius, new ColouringFamily(items, radius, round: 0, new RandomSource(0)));

    // Relabelling makes any candidate the identity, so this covers every case.
    private static void CheckEveryGuide(int items, Func<int, IGuideStep> stepFor)
    {
        Order[] orders = [.. Exhaustive.Orders(items)];
        Order candidate = orders[0];
        Dictionary<Order, int> fromCandidate = orders.ToDictionary(order => order, order => Distance(candidate, order));
        foreach (Order guide in orders)
        {
            for (int radius = (fromCandidate[guide] + 1) / 2; radius < fromCandidate[guide]; radius++)
            {
                Order[] centers =
                    [.. orders.Where(center => fromCandidate[center] <= radius && Distance(center, guide) <= radius)];
                foreach (IGrouping<int, Order> group in centers.GroupBy(center => fromCandidate[center]))
                {
                    List<int[]> moved = Moved(stepFor(radius), candidate, guide, budget: group.Key);
                    foreach (Order center in group)
                        Assert.True(HasOneNearer(moved, center, group.Key), $"Guide {guide}, center {center}");
                }
            }
        }
    }

    private static void CheckPlanted(Random random, int items, int radius, int budget, IGuideStep step, int maxMoves)
    {
        Order center = RandomProfiles.Order(random, items);
        Order candidate = RandomProfiles.Moved(random, center, budget);
        Order guide = RandomProfiles.Moved(random, center, radius);
        if (Distance(candidate, guide) <= radius)
            return;

        List<int[]> moved = Moved(step, candidate, guide, budget);
        Assert.InRange(moved.Count, 1, maxMoves);
        Assert.True(HasOneNearer(moved, center, Distance(candidate, center)));
    }

    private static bool HasOneNearer(List<int[]> orders, Order center, int distance) =>
        orders.Exists(order => Permutations.Distance(order, center.ItemAt) < distance);

    private static List<int[]> Moved(IGuideStep step, Order candidate, Order guide, int budget)
    {
        List<Relocation> moves = [];
        step.AddMoves([.. candidate.Items.Select(guide.PositionOf)], budget, moves, Permutations.EndlessTurn());
        Assert.Equal(moves.Count, moves.Distinct().Count());
        return moves.ConvertAll(move => move.AppliedTo(candidate.ItemAt));
    }

    private static int Distance(Order first, Order second) => Permutations.Distance(first.ItemAt, second.ItemAt);
}
