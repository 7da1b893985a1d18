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

    /// <summary>
    /// The same, going on from the centers, bound and history of an earlier solve of the same question.
    /// </summary>
    public static Solution Resume(
        Profile profile, Objective objective, SolveOptions options, Solution? earlier, CancellationToken cancelled)
    {
        ImmutableArray<Order> start = earlier?.Centers ?? StartOf(profile, options);
        long began = Stopwatch.GetTimestamp();
        List<SolveProgress> history = [.. earlier?.History ?? []];
        var postsolve = new Postsolve(profile.Table, options);
        var limits = RunLimits.For(options, new StopSignal(options.TimeLimit - postsolve.Time, cancelled));
        var problem = new Problem(profile.Table, objective, options.K)
        {
            Budget = options.Budget,
            IsCertified = options.Certify,
        };

        var driver = new Driver(problem, Driver.ContextFor(options), start, limits);
        driver.Run(limits, Record);
        Bounds bounds = driver.Bounds;
        if (earlier is not null)
            bounds.Prove(earlier.LowerBound, earlier.ProvedBy);
        if (options.Method != SolveMethod.BestInput) // That is asked for as a baseline, so it stays as it is.
            postsolve.Improve(driver.Distinct, bounds, driver.Statistics, cancelled);
        Record(new SolveProgress(bounds.Cost, bounds.LowerBound, default)
        {
            FoundBy = bounds.FoundBy,
            ProvedBy = bounds.ProvedBy,
        });

        if (options.Certify)
        {
            TimeSpan? timeLeft = options.TimeLimit - Stopwatch.GetElapsedTime(began);
            Certification.CatchUp(driver.Parts, options, timeLeft, cancelled);
            bounds.Certify(earlier?.Certificate?.Proof);
            bounds.Certify(driver.Bounds.Proof);
        }

        foreach (MethodStatistics method in earlier?.Statistics ?? [])
            driver.Statistics.Add(method.Name, method.Work, method.Time, method.CostGain, method.BoundGain);
        return new Solution(profile, bounds, [.. history], Elapsed())
        {
            FoundBy = history[^1].FoundBy,
            ProvedBy = history[^1].ProvedBy,
            Certificate = options.Certify ? Certification.CertificateOf(bounds, driver.Parts) : null,
            Statistics = [.. driver.Statistics.Methods],
        };

        TimeSpan Elapsed() => Stopwatch.GetElapsedTime(began) + (earlier?.Elapsed ?? TimeSpan.Zero);

        // What is no better than the last record, which may be the earlier solve's, keeps the credit that it had.
        void Record(SolveProgress progress)
        {
            if (history is [.., SolveProgress last])
            {
                if (progress.Cost >= last.Cost && progress.LowerBound <= last.LowerBound)
                    return;
                if (progress.Cost >= last.Cost)
                    progress = progress with { Cost = last.Cost, FoundBy = last.FoundBy };
                if (progress.LowerBound <= last.LowerBound)
                    progress = progress with { LowerBound = last.LowerBound, ProvedBy = last.ProvedBy };
            }

            history.Add(progress with { Elapsed = Elapsed() });
            options.Progress?.Report(history[^1]);
        }
    }

    private static ImmutableArray<Order> StartOf(Profile profile, SolveOptions options)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ImmutableArray<Order> start = options.Start;
        if (start.IsEmpty && options.StartFor?.Invoke(profile) is { IsDefault: false } own)
            start = own;
        if (start.Length > options.K || start.Any(center => center.Count != profile.ItemCount))
            throw new ArgumentException(
                "Start with at most K orders, each of all the profile's items.", nameof(options));
        return start;
    }
}
