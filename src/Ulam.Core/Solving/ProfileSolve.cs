using System.Diagnostics;

using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// One solve from profile to solution: drive the searches, polish their centers, and keep the history.
/// </summary>
internal static class ProfileSolve
{
    public static Solution Run(
        Profile profile, Objective objective, SolveOptions options, CancellationToken cancellationToken) =>
        Resume(profile, objective, options, earlier: null, cancellationToken);

    /// <summary>The same, keeping the lower bound and the history of an earlier solve of the same question.</summary>
    public static Solution Resume(
        Profile profile, Objective objective, SolveOptions options, Solution? earlier, CancellationToken cancelled)
    {
        ArgumentNullException.ThrowIfNull(profile);
        if (options.Start.Length > options.K || options.Start.Any(center => center.Count != profile.ItemCount))
            throw new ArgumentException(
                "Start with at most K orders, each of all the profile's items.", nameof(options));

        long start = Stopwatch.GetTimestamp();
        List<SolveProgress> history = [.. earlier?.History ?? []];
        var closing = new Closing(profile.Table, options);
        var limits = RunLimits.For(options, new StopSignal(options.TimeLimit - closing.Time, cancelled));
        var problem = new Problem(profile.Table, objective, options.K) { Budget = options.Budget };

        var driver = new Driver(problem, Driver.ContextFor(options), earlier?.Centers ?? options.Start, limits);
        driver.Run(limits, Record);
        Bounds bounds = driver.Bounds;
        bounds.Prove(earlier?.LowerBound ?? 0);

        if (options.Method != SolveMethod.BestInput) // That is asked for as a baseline, so it stays as it is.
            bounds.Prefer(closing.Polished(driver.Distinct, bounds.Centers, cancelled));

        Record(bounds.Cost, bounds.LowerBound);
        return new Solution(profile, bounds, [.. history], Elapsed());

        TimeSpan Elapsed() => Stopwatch.GetElapsedTime(start) + (earlier?.Elapsed ?? TimeSpan.Zero);

        void Record(long cost, long lowerBound)
        {
            var progress = new SolveProgress(cost, Math.Max(lowerBound, earlier?.LowerBound ?? 0), Elapsed());
            if (history.Count > 0 && (history[^1].Cost, history[^1].LowerBound) == (progress.Cost, progress.LowerBound))
                return;
            history.Add(progress);
            options.Progress?.Report(progress);
        }
    }
}
