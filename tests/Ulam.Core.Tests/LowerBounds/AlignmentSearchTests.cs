using Ulam.Distances;
using Ulam.LowerBounds.Alignments;
using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Core.Tests.LowerBounds;

/// <summary>
/// The search over alignments decides exactly at the optimum, whatever its prices are. Poor prices leave it the most to
/// do, so the ascents here are short.
/// </summary>
public sealed class AlignmentSearchTests
{
    [Fact]
    public void OnSmallProfiles_ItDecidesAtTheOptimum() => Seeded.Repeat(300, random =>
    {
        Profile profile = RandomProfiles.Make(random, random.Next(3, 8), random.Next(3, 10), (Traits)random.Next(8));
        RankingTable table = EqualRankings.Merge(profile.Table);
        long optimum = Exhaustive.Optimum(profile, Objective.Median);
        if (table.Count >= 3)
            AssertDecidesAt(optimum, table, steps: random.Next(1, 20), isChecked: table.Count <= 5);
    });

    [Theory]
    [InlineData(11, 4, 30)]
    [InlineData(10, 7, 30)]
    [InlineData(8, 12, 6)] // The most rankings that it takes.
    public void OnNoisyProfiles_ItAgreesWithThePrefixSearch(int items, int rankings, int cases) =>
        Seeded.Repeat(cases, random =>
        {
            Profile profile = RandomProfiles.Make(random, items, rankings, (Traits)random.Next(8));
            Solution exact = Solver.Median(profile, new() { Method = SolveMethod.Prefix, Threads = 1 });
            RankingTable table = EqualRankings.Merge(profile.Table);

            Assert.Equal(SolveStatus.Optimal, exact.Status);
            if (table.Count >= 3)
                AssertDecidesAt(exact.Cost, table, steps: 40, isChecked: false);
        });

    // Longer than the dense alignment takes, and than the cache tells apart by their last bits.
    [Fact]
    public void OnLongRankings_ItDecidesAtTheOptimum() => Seeded.Repeat(4, random =>
    {
        var traits = (Traits)random.Next(8);
        Profile[] parts = [.. Enumerable.Range(0, 24).Select(_ => RandomProfiles.Make(random, 6, 4, traits))];
        long[] weights = [.. parts[0].Table.Weights];
        var builder = new RankingTableBuilder();
        for (int ranking = 0; ranking < weights.Length; ranking++)
        {
            foreach ((int index, Profile part) in parts.Index())
            {
                for (int entry = 0; entry < part.Table.ItemsOf(ranking).Length; entry++)
                {
                    builder.AddEntry(
                        6 * index + part.Table.ItemsOf(ranking)[entry], 6 * index + part.Table.TiersOf(ranking)[entry]);
                }
            }

            builder.EndRanking(weights[ranking]);
        }

        // Every ranking has the parts in the same order, so their optima add up.
        long optimum = parts.Sum(part => Exhaustive.Orders(part.ItemCount).Min(order => weights.Index()
            .Sum(each => each.Item * ReferenceDistance.Of(part.Table, each.Index, order))));
        AssertDecidesAt(optimum, builder.Build(6 * parts.Length), steps: 150, isChecked: false);
    });

    [Theory]
    [InlineData(Objective.Median, 6, 11)]
    [InlineData(Objective.Center, 7, 14)]
    public void TheMethod_ProvesMoreThanItsRelaxation_AndNeverTooMuch(Objective objective, int rankings, int items)
    {
        int beyond = 0;
        Seeded.Repeat(30, random =>
        {
            Profile profile = Profile.From(
                Enumerable.Range(0, rankings).Select(_ => RandomProfiles.Order(random, items).Items.ToArray()));
            Solution exact = Solver.Solve(profile, objective, new() { Method = SolveMethod.Prefix, Threads = 1 });
            var problem = new Problem(profile.Table, objective, 1) { Known = new(exact.Centers, exact.Cost) };
            AlignmentRelaxation relaxation = Ascended(problem, steps: 300);

            long bound = SearchHarness.Run(problem, "alignments", random, work: 100_000_000).LowerBound;

            Assert.Equal(SolveStatus.Optimal, exact.Status);
            Assert.InRange(bound, objective == Objective.Median ? exact.Cost : exact.Cost - 1, exact.Cost);
            beyond += bound > relaxation.Weights.Bound ? 1 : 0;
        });

        Assert.True(beyond > 0, "The relaxation proved it all, so the search was not tested.");
    }

    private static AlignmentRelaxation Ascended(Problem problem, int steps)
    {
        var relaxation = new AlignmentRelaxation(
            problem, [.. Enumerable.Range(0, problem.Table.Count)], new AlignmentLayout(problem.Table));
        _ = relaxation.Ascend(steps, firstStepSize: 1).Sum();
        return relaxation;
    }

    private static void AssertDecidesAt(long optimum, RankingTable table, int steps, bool isChecked)
    {
        var problem = new Problem(table, Objective.Median, 1) { IsChecked = isChecked };
        AlignmentRelaxation relaxation = Ascended(problem, steps);
        var estimate = new AlignmentEstimate(relaxation.Layout);
        _ = relaxation.Fill(estimate).Sum();
        var search = new AlignmentSearch(estimate, isChecked);

        KeptItem[]? found = search.Run(relaxation.Weights.WeightFor(optimum + 1))
            .Select(_ => search.Found).FirstOrDefault(matches => matches is not null);
        Assert.NotNull(found);

        // A layout leaves out some entries of a large tie, and its optimum may then be lower.
        if (optimum == 0 || relaxation.Layout.Sequences.Sum(items => items.Distinct().Count()) < table.EntryCount)
            return;
        Order anyOrder = RandomProfiles.Order(new(1), table.ItemCount);
        Assert.Equal(optimum, problem.CostOf(AlignedOrder.Of(table, found, Objective.Median, anyOrder)));
        _ = search.Run(relaxation.Weights.WeightFor(optimum)).Sum();
        Assert.False(search.HasFound);
    }
}
