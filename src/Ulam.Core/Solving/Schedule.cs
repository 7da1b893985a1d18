using System.Diagnostics;

using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Gives searches their turns, on several threads and with no barrier between rounds.
/// </summary>
/// <remarks>
/// Without a time limit the schedule is a simulation on counted work: each turn sees the bounds as they stood when it
/// was due, and turns merge in the order in which they end on the simulated clock. The threads only carry it out, so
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

    private readonly PriorityQueue<Seat, Seat> _waiting = new(Seat.ByTurn);
    private readonly List<Flight> _flights = [];
    private double _now;
    private double _totalShare;
    private long _spent;

    public Schedule(List<Seat> seats) => seats.ForEach(Enqueue);

    /// <summary>By how much the turns so far have lowered the parts' costs, in all.</summary>
    public long CostSaved { get; private set; }

    /// <summary>By how much they have raised the parts' lower bounds, in all.</summary>
    public long BoundGained { get; private set; }

    /// <summary>A turn that returns at once is still charged something, so that every run ends.</summary>
    public static long Charge(Turn turn) => Math.Max(turn.Spent, MinQuota / 10);

    /// <summary>Runs turns until the work is spent, the signal is raised, or no search is left.</summary>
    /// <param name="limits">How long to go on, and on what.</param>
    /// <param name="onMerge">Called after each merge. It returns true once the answer is settled.</param>
    /// <returns>The work spent.</returns>
    public long Run(RunLimits limits, Func<bool> onMerge)
    {
        long before = _spent;
        try
        {
            while (!limits.Stop.IsRaised)
            {
                Issue(limits, limits.Work - (_spent - before));
                if (_flights.Count == 0)
                    break;
                Merge(NextToEnd(limits), limits);

                // What the other turns have found by then depends on timing, so it is dropped.
                if (onMerge())
                    return _spent - before;
            }

            foreach (Flight flight in _flights.Where(flight => flight.HasStarted).ToArray())
                Merge(flight, limits);
            return _spent - before;
        }
        finally
        {
            Abandon(limits.Stop);
        }
    }

    private void Issue(RunLimits limits, long workLeft)
    {
        int window = limits.IsNested ? 1 : limits.IsTimed ? limits.Threads : Window;
        workLeft -= _flights.Sum(flight => flight.Quota);
        while (_flights.Count < window && workLeft > 0 && _waiting.TryPeek(out Seat? seat, out _))
        {
            if (!limits.IsTimed && _flights.Count > 0 && seat.Clock > _now)
                break;

            _waiting.Dequeue();
            long quota = QuotaOf(seat);
            if (!limits.IsNested)
                quota = Math.Min(quota, workLeft);
            if (seat.Bounds.IsSettled)
            {
                _totalShare -= seat.Share;
                continue;
            }

            var turn = new Turn(seat.Bounds.Fork(), quota, limits.Stop)
            {
                Horizon = Math.Max(quota, HorizonOf(seat, limits, workLeft)),
                Scheduler = _spent >= WorkBeforeThreads ? limits.Scheduler : null,
            };
            _flights.Add(new Flight(seat, turn, limits.IsTimed ? seat.Clock : Math.Max(seat.Clock, _now)));
            workLeft -= quota;
        }
    }

    // Turns in proportion to the shares all last as long on the clock, so they overlap. They stay long when every share
    // has faded, since handing a turn to a thread takes about 0.2 ms.
    private long QuotaOf(Seat seat)
    {
        double share = seat.Share / Math.Min(1, Math.Max(_totalShare, seat.Share) / 2);
        long usual = (long)(Math.Clamp(_spent / 16, MinQuota, MaxQuota) * Math.Min(share, 2));
        return Math.Max(Math.Max(usual, MinQuota), seat.Search.MinQuota);
    }

    private long HorizonOf(Seat seat, RunLimits limits, long workLeft)
    {
        if (limits.IsNested)
            return long.MaxValue;
        double fraction = seat.Share / Math.Max(_totalShare, seat.Share);
        return limits.Stop.TimeLeft is { } left
            ? (long)(left.TotalNanoseconds * seat.Speed * Math.Min(1, limits.Threads * fraction))
            : (long)(workLeft * fraction);
    }

    private Flight NextToEnd(RunLimits limits)
    {
        if (_spent >= WorkBeforeThreads && limits.Scheduler is { } scheduler)
        {
            foreach (Flight flight in _flights)
                flight.Start(scheduler);
            if (limits.IsTimed)
                return _flights[Task.WaitAny([.. _flights.Select(flight => flight.Task!)])];
        }

        return _flights.MinBy(flight => flight.EndsAt)!;
    }

    private void Merge(Flight flight, RunLimits limits)
    {
        _flights.Remove(flight);
        flight.Complete();
        Seat seat = flight.Seat;
        _now = Math.Max(_now, flight.EndsAt);
        _spent += Charge(flight.Turn);
        _totalShare -= seat.Share;
        (long cost, long lowerBound) = (seat.Bounds.Cost, seat.Bounds.LowerBound);
        seat.Finish(flight.Turn, flight.StartsAt, limits.IsTimed ? flight.Took : null);
        CostSaved += cost - seat.Bounds.Cost;
        BoundGained += seat.Bounds.LowerBound - lowerBound;
        Enqueue(seat);
    }

    private void Enqueue(Seat seat)
    {
        _totalShare += seat.Share;
        if (seat.Share > 0)
            _waiting.Enqueue(seat, seat);
    }

    // No search may outlive its solve, or it would go on using a core and, through a back end, native memory.
    private void Abandon(StopSignal stop)
    {
        Task[] running = [.. _flights.Select(flight => flight.Task).OfType<Task>()];
        _flights.Clear();
        if (running.Length == 0)
            return;
        stop.Raise();
        Task.WhenAll(running).GetAwaiter().GetResult();
    }

    /// <summary>
    /// A turn that is under way. One that no thread has taken runs on the caller's, when it is needed.
    /// </summary>
    private sealed class Flight(Seat seat, Turn turn, double startsAt)
    {
        public Seat Seat { get; } = seat;

        public Turn Turn { get; } = turn;

        public long Quota { get; } = turn.Remaining;

        public double StartsAt { get; } = startsAt;

        public double EndsAt { get; } = startsAt + turn.Remaining / seat.Share;

        public Task? Task { get; private set; }

        public bool HasStarted => Task is not null;

        public TimeSpan Took { get; private set; }

        public void Start(TaskScheduler scheduler) =>
            Task ??= Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.PreferFairness, scheduler);

        public void Complete()
        {
            if (Task is null)
                Run();
            else
                Task.GetAwaiter().GetResult();
        }

        private void Run()
        {
            long start = Stopwatch.GetTimestamp();
            if (!Turn.Stop.IsRaised)
                Seat.Search.Run(Turn);
            Took = Stopwatch.GetElapsedTime(start);
        }
    }
}
