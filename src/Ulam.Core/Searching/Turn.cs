namespace Ulam.Searching;

/// <summary>
/// A search's turn: a quota of counted work, and a private copy of the bounds that the driver merges afterwards.
/// One unit of work is meant to take about a nanosecond of one core. Within a factor of two is good enough.
/// </summary>
internal sealed class Turn(Bounds bounds, long quota, StopSignal stop)
{
    private const long WorkBetweenPolls = 50_000, AsksBetweenPolls = 1024;

    private long _nextPoll, _asks;
    private bool _sawStop;

    /// <summary>What was known as the turn began, and what the search has added since.</summary>
    public Bounds Bounds { get; } = bounds;

    public StopSignal Stop { get; } = stop;

    public long Spent { get; private set; }

    public long Remaining => Math.Max(0, quota - Spent);

    /// <summary>
    /// An estimate of the work that this search will get from the start of this turn to the end of the run.
    /// </summary>
    public long Horizon { get; init; } = long.MaxValue;

    /// <summary>Where <see cref="InParallel"/> finds threads; null for this thread alone.</summary>
    public TaskScheduler? Scheduler { get; init; }

    /// <summary>Whether the search gave up what remained of the turn.</summary>
    public bool HasPassed { get; private set; }

    /// <summary>Time to return. Cheap enough for an inner loop.</summary>
    public bool IsOver => Spent >= quota || HasPassed || MustStop;

    /// <summary>
    /// The whole run is ending, or the problem is settled. A step that cannot be split may overrun the quota, and the
    /// driver evens that out, but it must still look at this every few milliseconds.
    /// </summary>
    public bool MustStop
    {
        get
        {
            // Counting the asks too keeps a loop from spinning for ever on steps that have stopped and so do no work.
            if (Spent >= _nextPoll || ++_asks % AsksBetweenPolls == 0)
                (_sawStop, _nextPoll) = (Stop.IsRaised, Spent + WorkBetweenPolls);
            return _sawStop || Bounds.IsSettled;
        }
    }

    public void Spend(long work) => Spent += work;

    /// <summary>
    /// Ends the turn of a search that waits for better bounds. Its next one comes as if it had worked, but the others
    /// get the effort.
    /// </summary>
    public void Pass() => HasPassed = true;

    /// <summary>Offers centers, counting the work of measuring them, and returns their cost.</summary>
    public long Offer(params ImmutableArray<Order> centers)
    {
        Spend(centers.Length * Bounds.Problem.Distances.Work);
        return Bounds.Offer(centers);
    }

    /// <summary>
    /// Splits the remaining work evenly among <paramref name="count"/> jobs, runs them on the threads that are free,
    /// and merges their bounds in order. The jobs must share nothing that changes.
    /// </summary>
    public void InParallel(int count, Action<int, Turn> job)
    {
        var turns = new Turn[count];
        for (int index = 0; index < count; index++)
            turns[index] = new Turn(Bounds.Fork(), Remaining / count + 1, Stop) { Horizon = Horizon / count };

        if (Scheduler is null)
        {
            for (int index = 0; index < count; index++)
                job(index, turns[index]);
        }
        else
        {
            var options = new ParallelOptions { TaskScheduler = Scheduler };
            Parallel.For(0, count, options, index => job(index, turns[index]));
        }

        foreach (Turn turn in turns)
        {
            Spend(turn.Spent);
            Bounds.Merge(turn.Bounds);
        }
    }
}
