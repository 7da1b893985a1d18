using System.Diagnostics;

using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// A turn that the <see cref="Schedule"/> has handed out and not yet merged. If no thread has started it by the time
/// that its result is needed, it runs on the caller's.
/// </summary>
internal sealed class RunningTurn(ScheduledSearch owner, Turn turn, double startsAt)
{
    public ScheduledSearch Owner { get; } = owner;

    public Turn Turn { get; } = turn;

    public long Quota { get; } = turn.Remaining;

    /// <summary>The virtual time at which it starts.</summary>
    public double StartsAt { get; } = startsAt;

    /// <summary>The virtual time at which it ends, if it spends its quota.</summary>
    public double EndsAt { get; } = startsAt + turn.Remaining / owner.Share;

    public Task? Task { get; private set; }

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
            Owner.Search.Run(Turn);
        Took = Stopwatch.GetElapsedTime(start);
    }
}
