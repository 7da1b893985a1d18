using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Gives searches their turns, on several threads and with no barrier between rounds.
/// </summary>
/// <remarks>
/// Without a time limit the schedule is a simulation on counted work: each turn sees the bounds as they stood when it
/// was due, and turns merge in the order in which they end in virtual time. The threads only carry it out, so
/// their number and speed change nothing. Under a time limit, turns merge as they really end and are charged real time.
/// </remarks>
internal sealed class Schedule
{
    // Short turns at first settle easy problems at once. Longer ones later keep the overhead far below 1%.
    private const long MinQuota = 100_000, MaxQuota = 20_000_000;

    // Starting threads costs more than the work below this, which is all that a small profile needs.
    private const long WorkBeforeThreads = 3_000_000;

    // The most turns under way at once in a reproducible run, and so the most threads that it can use for them.
    private const int Window = 16;

    private readonly PriorityQueue<ScheduledSearch, ScheduledSearch> _waiting = new(ScheduledSearch.ByDueTime);
    private readonly List<RunningTurn> _running = [];
    private readonly SolveStatistics _statistics;
    private double _now;
    private double _totalShare;
    private long _spent;

    public Schedule(List<ScheduledSearch> searches, SolveStatistics statistics)
    {
        _statistics = statistics;
        searches.ForEach(Enqueue);
    }

    /// <summary>A turn that returns at once is still charged something, so that every run ends.</summary>
    public static long Charge(Turn turn) => Math.Max(turn.Spent, MinQuota / 10);

    /// <summary>Runs turns until the work is spent, the signal is raised, or no search is left.</summary>
    /// <param name="limits">How long to go on, and on what.</param>
    /// <param name="onMerge">Told of each merged turn. It returns true once the answer is good enough.</param>
    /// <returns>The work spent.</returns>
    public long Run(RunLimits limits, Func<TurnOutcome, bool> onMerge)
    {
        long before = _spent;
        try
        {
            while (!limits.Stop.IsRaised)
            {
                Issue(limits, limits.Work - (_spent - before));
                if (_running.Count == 0)
                    break;

                // What the other turns have found by then depends on timing, so it is dropped.
                if (onMerge(Merge(NextToEnd(limits), limits)))
                    return _spent - before;
            }

            foreach (RunningTurn running in _running.Where(running => running.Task is not null).ToArray())
                onMerge(Merge(running, limits));
            return _spent - before;
        }
        finally
        {
            Abandon(limits.Stop);
            if (!limits.IsNested)
                _waiting.Clear(); // What follows the search needs their memory.
        }
    }

    private void Issue(RunLimits limits, long workLeft)
    {
        int window = limits.IsNested ? 1 : limits.IsTimed ? limits.Threads : Window;
        workLeft -= _running.Sum(running => running.Quota);
        while (_running.Count < window && workLeft > 0 && _waiting.TryPeek(out ScheduledSearch? search, out _))
        {
            if (!limits.IsTimed && _running.Count > 0 && search.DueAt > _now)
                break;

            _waiting.Dequeue();
            long quota = QuotaOf(search);
            if (!limits.IsNested)
                quota = Math.Min(quota, workLeft);
            if (search.Bounds.IsSettled)
            {
                _totalShare -= search.Share;
                continue;
            }

            var turn = new Turn(search.Bounds.Fork(search.Method), quota, limits.Stop)
            {
                Horizon = Math.Max(quota, HorizonOf(search, limits, workLeft)),
                Scheduler = _spent >= WorkBeforeThreads ? limits.Scheduler : null,
            };
            _running.Add(new RunningTurn(search, turn, limits.IsTimed ? search.DueAt : Math.Max(search.DueAt, _now)));
            workLeft -= quota;
        }
    }

    // Quotas in proportion to the shares make all turns equally long in virtual time, so that they overlap and can run
    // in parallel. They stay long when every share is small, since handing a turn to a thread takes about 0.2 ms.
    private long QuotaOf(ScheduledSearch search)
    {
        double share = search.Share / Math.Min(1, Math.Max(_totalShare, search.Share) / 2);
        long usual = (long)(Math.Clamp(_spent / 16, MinQuota, MaxQuota) * Math.Min(share, 2));
        return Math.Max(Math.Max(usual, MinQuota), search.Search.MinQuota);
    }

    private long HorizonOf(ScheduledSearch search, RunLimits limits, long workLeft)
    {
        if (limits.IsNested)
            return long.MaxValue;
        double fraction = search.Share / Math.Max(_totalShare, search.Share);
        return limits.Stop.TimeLeft is { } left
            ? (long)(left.TotalNanoseconds * search.Speed * Math.Min(1, limits.Threads * fraction))
            : (long)(workLeft * fraction);
    }

    private RunningTurn NextToEnd(RunLimits limits)
    {
        if (_spent >= WorkBeforeThreads && limits.Scheduler is { } scheduler)
        {
            foreach (RunningTurn running in _running)
                running.Start(scheduler);
            if (limits.IsTimed)
                return _running[Task.WaitAny([.. _running.Select(running => running.Task!)])];
        }

        return _running.MinBy(running => running.EndsAt)!;
    }

    private TurnOutcome Merge(RunningTurn running, RunLimits limits)
    {
        _running.Remove(running);
        running.Complete();
        ScheduledSearch search = running.Owner;
        _now = Math.Max(_now, running.EndsAt);
        _spent += Charge(running.Turn);
        _totalShare -= search.Share;
        (long cost, long lowerBound) = (search.Bounds.Cost, search.Bounds.LowerBound);
        search.Finish(running.Turn, running.StartsAt, limits.IsTimed ? running.Took : null);
        (long costGain, long boundGain) = (cost - search.Bounds.Cost, search.Bounds.LowerBound - lowerBound);
        _statistics.Add(search.Method, running.Turn.Spent, running.Took, costGain, boundGain);
        Enqueue(search);
        return new TurnOutcome(search.Method, costGain, boundGain);
    }

    private void Enqueue(ScheduledSearch search)
    {
        _totalShare += search.Share;
        if (search.Share > 0)
            _waiting.Enqueue(search, search);
    }

    // No search may outlive its solve, or it would go on using a core and, through a back end, native memory.
    private void Abandon(StopSignal stop)
    {
        Task[] tasks = [.. _running.Select(running => running.Task).OfType<Task>()];
        _running.Clear();
        if (tasks.Length == 0)
            return;
        stop.Raise();
        Task.WhenAll(tasks).GetAwaiter().GetResult();
    }
}

/// <summary>By how much a turn of a method lowered the cost of its part, and raised the lower bound.</summary>
internal readonly record struct TurnOutcome(string Method, long CostGain, long BoundGain);
