using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>How long a <see cref="Schedule"/> goes on, and on how many threads.</summary>
/// <param name="Work">The counted work to spend.</param>
/// <param name="Stop">Ends the run early.</param>
internal sealed record RunLimits(long Work, StopSignal Stop)
{
    // About three seconds on two cores.
    private const double DefaultWork = 6e9;

    private TaskScheduler? _scheduler;

    public int Threads { get; init; } = 1;

    /// <inheritdoc cref="SolveOptions.RelativeGap"/>
    public double RelativeGap { get; init; }

    /// <summary>The run is one turn of another search, and will be resumed.</summary>
    public bool IsNested { get; init; }

    /// <summary>The clock ends the run, so it need not be reproducible.</summary>
    public bool IsTimed => !IsNested && Stop.TimeLeft is not null;

    /// <summary>Runs at most <see cref="Threads"/> tasks at once; null where that is one.</summary>
    public TaskScheduler? Scheduler => Threads == 1
        ? null
        : _scheduler ??= new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Threads).ConcurrentScheduler;

    public static RunLimits For(SolveOptions options, StopSignal stop) =>
        new((long)Math.Min(options.TimeLimit is null ? options.Effort * DefaultWork : double.MaxValue, 4e18), stop)
        {
            Threads = Math.Min(options.Threads, 4 * Environment.ProcessorCount),
            RelativeGap = options.RelativeGap,
        };
}
