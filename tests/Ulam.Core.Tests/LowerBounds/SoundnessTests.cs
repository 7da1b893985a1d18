using Ulam.LowerBounds;
using Ulam.LowerBounds.Alignments;
using Ulam.LowerBounds.Chains;
using Ulam.LowerBounds.Clusters;
using Ulam.Presolve;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Core.Tests.LowerBounds;

/// <summary>
/// Each bound against exhaustive search. The problem knows its optimum, so a bound above it throws at once, wherever
/// the run is cut off. The share of the optimum that is reached shows that the bound is not trivial.
/// </summary>
public sealed class SoundnessTests
{
    [Theory]
    [InlineData("pairs", Objective.Median, 1, 0.7)]
    [InlineData("pairs", Objective.Median, 3, 0.5)]
    [InlineData("pairs", Objective.Center, 1, 0.7)]
    [InlineData("pairs", Objective.Center, 3, 0.7)]
    [InlineData("chains", Objective.Median, 1, 0.9)]
    [InlineData("chains", Objective.Center, 1, 0.9)]
    [InlineData("alignments", Objective.Median, 1, 0.9)]
    [InlineData("alignments", Objective.Center, 1, 0.9)]
    [InlineData("packings", Objective.Median, 1, 0.3)]
    [InlineData("neighbours", Objective.Median, 3, 0.6)]
    [InlineData("windows", Objective.Median, 3, 0.9)]
    [InlineData("colouring", Objective.Center, 3, 0.9)]
    [InlineData("tuples", Objective.Median, 1, 0.8)]
    [InlineData("tuples", Objective.Median, 3, 0.3)]
    [InlineData("tuples", Objective.Center, 1, 0.8)]
    [InlineData("tuples", Objective.Center, 3, 0.5)]
    public void LowerBound_NeverExceedsTheOptimum(string name, Objective objective, int maxCenters, double minShare)
    {
        List<double> shares = [];
        Seeded.Repeat(200, random =>
        {
            int k = maxCenters == 1 ? 1 : random.Next(2, maxCenters + 1);
            Problem problem = ProblemFor(name, objective, k, random);
            bool isCutOff = random.Next(3) == 0;
            long work = isCutOff ? random.Next(1, 300_000) : 6_000_000;
            long bound = SearchHarness.Run(problem, name, random, work).LowerBound;

            Assert.InRange(bound, 0, problem.Known!.Cost);

            // Beside a weight of 10^12, a light ranking rounds to nothing.
            if (!isCutOff && problem.Known.Cost > 0 && problem.Table.TotalWeight < 1000)
                shares.Add((double)bound / problem.Known.Cost);
        });
        Assert.InRange(shares.Average(), minShare, 1);
    }

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ManyRankings_AreBoundedInSubprofiles(Objective objective) => Seeded.Repeat(12, random =>
    {
        Profile profile = RandomProfiles.Make(random, 6, random.Next(30, 200), (Traits)random.Next(32));
        Problem problem = SearchHarness.ProblemOf(profile, objective);

        long[] bounds = [.. BoundsFor(problem)
            .Select(search => SearchHarness.Run(problem, () => search, random, 20_000_000).LowerBound)];
        Assert.InRange(bounds.Max(), 0.6 * problem.Known!.Cost, problem.Known.Cost);
    });

    // Windows and large clusters need more rankings than the oracle takes, so this tries all pairs of orders.
    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void TwoCentersOfManyRankings_AreBounded(Objective objective)
    {
        List<double> shares = [];
        Seeded.Repeat(12, random =>
        {
            Profile profile = RandomProfiles.Make(random, 5, random.Next(20, 300), (Traits)random.Next(32));
            var problem = new Problem(EqualRankings.Merge(profile.Table.WithLastTierListed()), objective, 2);
            Order[] orders = [.. Exhaustive.Orders(problem.Table.ItemCount)];
            long optimum = orders.Index()
                .Min(first => orders[first.Index..].Min(second => problem.CostOf(first.Item, second)));

            long bound = BoundsFor(problem)
                .Max(search => SearchHarness.Run(problem, () => search, random, 30_000_000).LowerBound);
            Assert.InRange(bound, 0, optimum);
            shares.Add((bound + 1e-9) / (optimum + 1e-9));
        });
        Assert.InRange(shares.Average(), 0.8, 1);
    }

    [Fact]
    public void ClusterCosts_NeverExceedAnyClustersOptimum() => Seeded.Repeat(40, random =>
    {
        RankingTable table = RandomProfiles.Make(random, 4, 6, (Traits)random.Next(32)).Table;
        var layout = new ChainLayout(table, [.. Enumerable.Range(0, table.Count)]);
        Assert.True(layout.Build(ClusterCosts.MaxMembers).Sum() > 0);
        var costs = new ClusterCosts(layout, table.Weights.ToArray(), new Subproblems(new(1), isChecked: true));
        Assert.True(costs.Train().Sum() > 0);
        for (int cluster = 1; cluster < costs.Least.Length; cluster++)
        {
            RankingTable own = table.Select(
                Enumerable.Range(0, table.Count).Where(member => (cluster >> member & 1) != 0));
            costs.Refine(cluster, 10);
            Assert.InRange(costs.Least[cluster], 0, Exhaustive.Solve(own, Objective.Median, 1).Cost);
        }
    });

    // No two of these rankings contradict each other, and yet they close a cycle.
    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void AlignmentBound_SeesACycleThatPairsMiss(Objective objective)
    {
        var builder = new RankingTableBuilder();
        for (int item = 0; item < 3; item++)
            builder.Add([item, (item + 1) % 3], [], 1);
        var problem = new Problem(builder.Build(3), objective, 1);

        long BoundOf(ISearch search) => SearchHarness.Run(problem, () => search, new Random(1)).LowerBound;
        Assert.Equal(0, BoundOf(new PairBound(problem, new(1))));
        Assert.Equal(1, BoundOf(new AlignmentBound(problem, new(1))));
    }

    [Fact]
    public void MethodByName_GetsOnlyThePairBound()
    {
        Problem problem = SearchHarness.ProblemOf(RandomProfiles.Make(new Random(1), 5, 30), Objective.Median);
        Assert.IsType<PairBound>(
            Assert.Single(Methods.For(problem, SearchHarness.Context(SolveMethod.BestInput))).Search);
    }

    private static IEnumerable<ISearch> BoundsFor(Problem problem) =>
        Methods.For(problem, SearchHarness.Context()).Select(each => each.Search)
            .Where(search => search.GetType().Namespace!.StartsWith("Ulam.LowerBounds", StringComparison.Ordinal));

    // Draws profiles until the method takes one, so that every run tests the method that it names.
    private static Problem ProblemFor(string name, Objective objective, int k, Random random)
    {
        while (true)
        {
            // The last tier stays implicit half the time, as it does in a large profile.
            Profile profile = RandomProfiles.Any(random, k == 1 ? 6 : 5, k == 1 ? 9 : 8);
            RankingTable table = EqualRankings.Merge(
                random.Next(2) == 0 ? profile.Table : profile.Table.WithLastTierListed());
            if (table.Count <= k || SearchHarness.MethodFor(new Problem(table, objective, k), name) is null)
                continue;
            KnownOptimum known = Exhaustive.Solve(table, objective, k);
            return new(table, objective, k) { Known = known, IsChecked = random.Next(8) == 0 };
        }
    }
}
