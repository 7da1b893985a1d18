namespace Ulam.Cli.Solving;

/// <summary>
/// Shares <c>--time-limit</c> among the steps of a run. The process may end a little after the limit: by 1 s or 5%,
/// whichever is more. Under a short limit, the steps after the search may use half of that overrun, so on a usual file
/// the search has all of the limit. Under a long limit, the search stops early enough for them to end within it.
/// </summary>
/// <param name="limit">The time for the whole process, if it has a limit.</param>
/// <param name="clock">Reads the time since the process started.</param>
internal sealed class TimeAllocation(TimeSpan? limit, Func<TimeSpan> clock)
{
    private const double LongLimit = 20, SafetyFactor = 1.5;

    /// <summary>
    /// How long a search may go on, where the steps after it take so many seconds. Null for no limit.
    /// </summary>
    public TimeSpan? ForSearch(double laterSeconds) =>
        Left(limit?.TotalSeconds >= LongLimit
            ? -SafetyFactor * laterSeconds
            : Math.Min(0, UsableOverrun - laterSeconds));

    /// <summary>How long a step after the search may take, where those after it take so many seconds.</summary>
    public TimeSpan? ForLaterStep(double laterSeconds) => Left(UsableOverrun - laterSeconds);

    private double UsableOverrun => Math.Max(1, 0.05 * limit.GetValueOrDefault().TotalSeconds) / 2;

    private TimeSpan? Left(double secondsPastLimit) => limit is { } whole
        ? TimeSpan.FromSeconds(Math.Max(0, (whole - clock()).TotalSeconds + secondsPastLimit))
        : null;
}
