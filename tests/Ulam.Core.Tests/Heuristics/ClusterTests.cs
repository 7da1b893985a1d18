using Ulam.Generators;
using Ulam.Heuristics;
using Ulam.Heuristics.Clusters;
using Ulam.Heuristics.Insertion;
using Ulam.Searching;

namespace Ulam.Tests.Heuristics;

public class ClusterTests
{
    [Theory]
    [InlineData(Objective.Median, 20, 1500, 5, 30, 20)]
    [InlineData(Objective.Center, 20, 1500, 5, 30, 20)]
    [InlineData(Objective.Center, 40, 1500, 2, 4, 12)]
    [InlineData(Objective.Median, 400, 120, 150, 12, 400)] // Descents by the interval walk.
    [InlineData(Objective.Median, 16, 50_000, 4, 10, 16)] // On a sample.
    public void ManyPlantedClusters_AreRecovered(
        Objective objective, int items, int rankings, int moves, int k, int length)
    {
        PlantedProfile planted = PlantedProfile.Generate(items, rankings, moves, k, length, seed: 1);
        long cost = new Problem(planted.Profile.Table, objective, k).CostOf(planted.Centers.AsSpan());

        Solution solution = Solver.Solve(planted.Profile, objective, new() { K = k, Budget = cost });

        Assert.InRange(solution.Cost, 1, cost);
    }

    [Theory]
    [InlineData("swaps", Objective.Median)]
    [InlineData("median-start", Objective.Center)]
    public void TheSearchesOverClusterings_NearlyAlwaysFindTheOptimumOfTinyProfiles(string name, Objective objective)
    {
        int misses = 0;
        Seeded.Repeat(40, random =>
        {
            Problem problem =
                KnownProfiles.Small(random, objective, random.Next(2, 4), (Traits)random.Next(8)).CheckedProblem;
            misses += SearchHarness.Run(problem, name, random, 5_000_000).Cost > problem.Known!.Cost ? 1 : 0;
        });
        Assert.InRange(misses, 0, 4);
    }

    [Fact]
    public void Repair_BringsShortRankingsBackWithinThePlantedRadius() => Seeded.Repeat(5, random =>
    {
        PlantedProfile planted = PlantedProfile.Generate(60, 600, moves: 1, k: 2, length: 8, seed: random.Next());
        var problem = new Problem(planted.Profile.Table, Objective.Center, 2) { IsChecked = true, Budget = 1 };

        // Each center's first item goes to its end.
        ImmutableArray<Order> start =
            [.. planted.Centers.Select(center => new Order([.. center.Items[1..], center.Items[0]]))];
        var turn = new Turn(new Bounds(problem, start), long.MaxValue, new StopSignal(null, default));
        var source = new RandomSource((ulong)random.Next());
        var walk = new InsertionWalk(problem, new RandomTables(60, source), source);
        walk.Start(start);
        Assert.Equal(2, turn.Bounds.Cost);

        for (int sweep = 0; sweep < 100 && walk.BestCost > 1; sweep++)
            walk.Repair(maxRankings: 600, turn);

        Assert.Equal((1, 1), (walk.BestCost, problem.CostOf(walk.Best.AsSpan())));
    });

    [Fact]
    public void BestSwap_IsTheCheapestOfAllReplacements() => Seeded.Repeat(100, random =>
    {
        RankingTable table = RandomProfiles.Make(random, 8, 40, (Traits)random.Next(8)).Table;
        var problem = new Problem(table, Objective.Median, random.Next(2, 7)) { IsChecked = true };
        ImmutableArray<Order> start = AnyCenters(random, problem);
        var turn = new Turn(new Bounds(problem, start), long.MaxValue, new StopSignal(null, default));
        var clustering = new Clustering(problem, start, turn);
        for (int swap = 0; swap < 5; swap++)
        {
            Order order = RandomProfiles.Order(random, table.ItemCount);
            long before = clustering.TotalDistance(), least = Enumerable.Range(0, problem.K)
                .Min(center => problem.CostOf(clustering.Centers.SetItem(center, order).AsSpan()));

            (int best, long change) = clustering.BestSwap(clustering.Measure(order, turn));
            Clustering copy = clustering.Copy();
            copy.Replace(best, order, copy.Measure(order, turn), turn);

            Assert.Equal((least, least, before), (before + change, copy.TotalDistance(), clustering.TotalDistance()));
            clustering = copy;
        }
    });

    [Fact]
    public void SpareCenters_LeaveNoCenterThatCanBeDropped_UnlessTheCostIsZero() => Seeded.Repeat(200, random =>
    {
        RankingTable table = RandomProfiles.Any(random, 7, 14).Table;
        var problem = new Problem(table, Objective.Median, random.Next(2, 8));
        ImmutableArray<Order> start =
            [.. random.GetItems(AnyCenters(random, problem).AsSpan(), random.Next(1, problem.K))];

        ImmutableArray<Order> centers = SpareCenters.Use(problem, start, new StopSignal(null, default));

        long cost = problem.CostOf(centers.AsSpan());
        Assert.InRange(cost, 0, Math.Max(0, problem.CostOf(start.AsSpan()) - 1));
        Assert.True(cost == 0 || (centers.Length == problem.K
            && centers.All(center => problem.CostOf(centers.Remove(center).AsSpan()) > cost)));
    });

    [Fact]
    public void EachFurtherMedian_LowersTheCost_HoweverLittleTheEffort()
    {
        Profile profile = RandomProfiles.Make(new Random(3), 40, 60, Traits.Gaps | Traits.MissingLast);

        long[] costs = [.. KChoice.Find(profile, Objective.Median, new() { K = 8, Effort = 1e-6 }).Trials
            .Select(trial => trial.Solution.Cost)];

        Assert.Equal(costs.Distinct().OrderDescending(), costs);
        Assert.Equal(8, costs.Length);
    }

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ManyClusters_AreTheSameOnAnyNumberOfThreads(Objective objective)
    {
        Profile profile = PlantedProfile.Generate(items: 24, rankings: 300, moves: 18, k: 12).Profile;
        var options = new SolveOptions { K = 12, Effort = 0.03 };

        Assert.Equal<Order>(
            Solver.Solve(profile, objective, options with { Threads = 1 }).Centers,
            Solver.Solve(profile, objective, options with { Threads = 4 }).Centers);
    }

    private static ImmutableArray<Order> AnyCenters(Random random, Problem problem) =>
        [.. Enumerable.Range(0, problem.K).Select(_ => RandomProfiles.Order(random, problem.Table.ItemCount))];
}
