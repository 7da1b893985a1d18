using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Tests.Solving;

/// <summary>The schedule on searches that do nothing but spend their quota.</summary>
public class ScheduleTests
{
    private const long Work = 2_000_000_000;

    // Two opposite rankings of weight 1,000, so that any bound up to 1,000 is true.
    private static readonly Problem Problem = new(
        new ProfileBuilder().Add(["a", "b"], weight: 1000).Add(["b", "a"], weight: 1000).Build().Table,
        Objective.Median,
        k: 1);

    [Fact]
    public void Work_IsSharedInProportionToTheShares()
    {
        FakeSearch light = new(1), heavy = new(3);

        long spent = Run(Limits(threads: 1), light, heavy);

        Assert.Equal(Work, spent, tolerance: 0.001 * Work);
        Assert.Equal(3, (double)heavy.Spent / light.Spent, tolerance: 0.1);
    }

    [Fact]
    public void ASearchThatPasses_LeavesItsWorkToTheOthers_AndIsAskedAgain()
    {
        FakeSearch working = new(1), waiting = new(1, (_, turn) => turn.Pass());

        Run(Limits(threads: 1), working, waiting);

        Assert.InRange(working.Spent, 0.99 * Work, Work);
        Assert.InRange(waiting.BoundsSeen.Count, working.BoundsSeen.Count / 2, 2 * working.BoundsSeen.Count);
    }

    [Fact]
    public void ASearchWhoseShareFallsToZero_GetsNoFurtherTurn_AndTheRunEndsWithTheLast()
    {
        FakeSearch once = new(1, (search, _) => search.Share = 0);

        Assert.InRange(Run(Limits(threads: 1), once), 1, Work / 1000);
        Assert.Single(once.BoundsSeen);
    }

    [Fact]
    public void ASearchWithALargeMinQuota_WaitsUntilTheOthersHaveHadAsMuch()
    {
        FakeSearch cheap = new(1);
        (long Quota, long OthersSpent)? first = null;
        FakeSearch costly = new(1, (_, turn) =>
        {
            first ??= (turn.Remaining, cheap.Spent);
            turn.Spend(turn.Remaining);
        })
        { MinQuota = 50_000_000 };

        Run(Limits(threads: 1), costly, cheap);

        Assert.Equal(50_000_000, first?.Quota);
        Assert.InRange(first!.Value.OthersSpent, 50_000_000, Work);
    }

    [Fact]
    public void WithoutATimeLimit_EveryTurnSeesTheSameBounds_OnAnyNumberOfThreads()
    {
        Assert.Equal(BoundsSeen(threads: 1), BoundsSeen(threads: 4));
        Assert.InRange(BoundsSeen(threads: 1).Max(), 50, 999);

        static long[] BoundsSeen(int threads)
        {
            // Their real speeds have nothing to do with their shares.
            FakeSearch[] searches = [.. Enumerable.Range(1, 3).Select(share => new FakeSearch(share, (_, turn) =>
            {
                Thread.SpinWait(Random.Shared.Next(5_000));
                turn.Spend(turn.Remaining);
                turn.Bounds.Prove(turn.Bounds.LowerBound + share);
            }))];
            Run(Limits(threads), searches);
            return [.. searches.SelectMany(search => search.BoundsSeen)];
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AProof_EndsTheRun_AndNoTurnOutlivesIt(bool isTimed)
    {
        int running = 0;
        FakeSearch proving = new(1, (search, turn) =>
        {
            turn.Spend(turn.Remaining);
            turn.Bounds.Prove(search.BoundsSeen.Count == 100 ? 1000 : 0);
        });
        FakeSearch slow = new(1, (_, turn) =>
        {
            Interlocked.Increment(ref running);
            Thread.Sleep(1);
            turn.Spend(turn.Remaining);
            Interlocked.Decrement(ref running);
        });

        Run(Limits(threads: 2, isTimed) with { Work = long.MaxValue / 4 }, proving, slow);

        Assert.Equal((100, 0), (proving.BoundsSeen.Count, Volatile.Read(ref running)));
    }

    [Fact]
    public void AFailureInATurn_ReachesTheCaller()
    {
        FakeSearch failing = new(1, (search, turn) =>
            turn.Spend(search.BoundsSeen.Count < 50 ? turn.Remaining : throw new TimeoutException("In a turn")));

        var failure = Assert.Throws<TimeoutException>(() => Run(Limits(threads: 2), failing, new FakeSearch(1)));
        Assert.Equal("In a turn", failure.Message);
    }

    private static RunLimits Limits(int threads, bool isTimed = false) =>
        new(Work, new StopSignal(isTimed ? TimeSpan.FromHours(1) : null, default)) { Threads = threads };

    private static long Run(RunLimits limits, params FakeSearch[] searches)
    {
        var bounds = new Bounds(Problem, [new Order(0, 1)]);
        var schedule = new Schedule(
            [.. searches.Select((search, number) => new ScheduledSearch($"{number}", search, bounds, 1, number))],
            new SolveStatistics());
        return schedule.Run(limits, _ => bounds.IsSettled);
    }

    private sealed class FakeSearch(double share, Action<FakeSearch, Turn>? run = null) : ISearch
    {
        public double Share { get; set; } = share;

        public long MinQuota { get; init; }

        public long Spent { get; private set; }

        /// <summary>The lower bound at the start of each turn.</summary>
        public List<long> BoundsSeen { get; } = [];

        public void Run(Turn turn)
        {
            BoundsSeen.Add(turn.Bounds.LowerBound);
            if (run is null)
                turn.Spend(turn.Remaining);
            else
                run(this, turn);
            Spent += turn.Spent;
        }
    }
}
