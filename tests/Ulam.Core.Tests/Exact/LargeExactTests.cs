using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Core.Tests.Exact;

/// <summary>
/// Each exact search past the sizes at which its code changes course. Every score is compared with its plain twin as
/// the search runs, and where the optimum is known, a step that excludes it throws.
/// </summary>
public sealed class LargeExactTests
{
    [Theory]
    [InlineData("prefix", Objective.Median, 1, 8, 200, 7)] // Several batches of lanes.
    [InlineData("prefix", Objective.Center, 1, 10, 200, 8)]
    [InlineData("candidates", Objective.Median, 2, 7, 120, 6)] // Several vectors of rankings, and two batches.
    [InlineData("candidates", Objective.Center, 2, 8, 120, 6)]
    [InlineData("farthest-first", Objective.Center, 1, 12, 300, 8)]
    [InlineData("farthest-first", Objective.Center, 2, 8, 300, 6)]
    [InlineData("partitions", Objective.Median, 2, 24, 8, 16)]
    [InlineData("partitions", Objective.Center, 3, 20, 1, 14)]
    public void ASearch_ProvesTheKnownOptimum(
        string method, Objective objective, int k, int items, int rankings, int length) => Seeded.Repeat(2, random =>
    {
        KnownProfile known = KnownProfiles.Large(random, objective, items, rankings, length, k);

        Bounds bounds = SearchHarness.Run(known.CheckedProblem, method, random, work: 2_000_000_000);

        Assert.Equal((known.Cost, known.Cost), (bounds.LowerBound, bounds.Cost));
    });

    // Lanes have 16, 32 or 64 bits, and items are cut off singly up to 24. Huge weights take several digits.
    [Theory]
    [InlineData(Objective.Median, 16, Traits.HugeWeights)]
    [InlineData(Objective.Median, 17, Traits.Ties)]
    [InlineData(Objective.Center, 25, Traits.Gaps)]
    [InlineData(Objective.Median, 33, Traits.Weights)]
    [InlineData(Objective.Center, 64, Traits.Ties)]
    public void PrefixSearch_KeepsTheOptimum_AtEachWidthOfLane(Objective objective, int items, Traits traits)
    {
        var random = new Random(items);
        KnownProfile known = KnownProfiles.Large(random, objective, items, rankings: 40, traits: traits);

        Bounds bounds = SearchHarness.Run(known.CheckedProblem, "prefix", random, work: 10_000_000 / items);

        Assert.InRange(known.Cost, bounds.LowerBound, bounds.Cost);
    }

    // The radius falls during a pass and rises between passes, so rankings of many lengths leave the lanes and return.
    [Theory]
    [InlineData("prefix", 1)]
    [InlineData("candidates", 2)]
    public void ACenterOfBallots_ScoresAsItsPlainTwinDoes(string method, int k) => Seeded.Repeat(10, random =>
    {
        int items = k == 1 ? 11 : 8;
        Order common = RandomProfiles.Order(random, items);

        // Shorter ballots are noisier, so that every length has a say in the radius.
        IEnumerable<int> Ballot(int length) =>
            RandomProfiles.Moved(random, common, 4 * (items - length)).Items.Take(length);
        Profile ballots =
            Profile.From(Enumerable.Range(0, random.Next(60, 200)).Select(_ => Ballot(random.Next(2, items + 1))));
        var problem = new Problem(EqualRankings.Merge(ballots.Table), Objective.Center, k) { IsChecked = true };

        Bounds bounds = SearchHarness.Run(problem, method, random, work: k == 1 ? 200_000 : 8_000_000);

        Assert.Equal(Exhaustive.CostOf(ballots, Objective.Center, bounds.Centers), bounds.Cost);
    });
}
