using System.Diagnostics;

using Ulam.Heuristics;
using Ulam.Heuristics.Polishing;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>What follows the search, and the part of a time limit that must be kept for it.</summary>
internal sealed class Postsolve(RankingTable table, SolveOptions options)
{
    // What lifting and assigning take, and what the cheapest polish takes, in seconds for each entry.
    private const double AssignTime = 50e-9, PolishTime = 200e-9;

    // The range of the work for the polish, and the most of a time limit that it gets.
    private const double MinWork = 1e6, MaxWork = 1e8, PartOfLimit = 0.1;

    // The seconds by which a polish may run over its part, or keep a caller waiting who has cancelled.
    private const double Grace = 0.2;

    public TimeSpan Time => TimeSpan.FromSeconds(table.EntryCount * AssignTime * Slowdown + PolishSeconds);

    private double MaxSeconds => options.TimeLimit?.TotalSeconds * PartOfLimit ?? double.MaxValue;

    private double PolishSeconds =>
        Math.Min(Math.Min(table.EntryCount, Polish.MaxEntries(table)) * PolishTime * Slowdown, MaxSeconds);

    // Every step looks items up at random, which is slower once a table of the items outgrows the cache.
    private double Slowdown => 1 + table.ItemCount / 750_000.0;

    /// <summary>Polishes the best centers, and puts unused ones to use. The cost never rises.</summary>
    public void Improve(Problem problem, Bounds bounds, SolveStatistics statistics, CancellationToken cancelled)
    {
        double work = Math.Clamp(1e9 * (options.TimeLimit is null ? options.Effort : MaxSeconds), MinWork, MaxWork);
        TimeSpan? time = cancelled.IsCancellationRequested ? TimeSpan.FromSeconds(Grace)
            : options.TimeLimit is not null ? TimeSpan.FromSeconds(Grace + PolishSeconds)
            : null;
        var stop = new StopSignal(time, default);

        // About half of the polish is set-up, which cannot be stopped.
        if (!(time?.TotalSeconds < Math.Min(table.EntryCount, Polish.MaxEntries(table)) * PolishTime * Slowdown / 2))
            Step(Sources.Polish, centers => Polish.Apply(problem, centers, (long)work, stop));
        if (problem is { Objective: Objective.Median, K: > 1 } && bounds.Cost > bounds.LowerBound)
            Step(Sources.SpareCenters, centers => SpareCenters.Use(problem, centers, stop));

        void Step(string name, Func<ImmutableArray<Order>, ImmutableArray<Order>> improve)
        {
            (long began, long cost) = (Stopwatch.GetTimestamp(), bounds.Cost);
            bounds.Prefer(improve(bounds.Centers), name);
            statistics.Add(name, 0, Stopwatch.GetElapsedTime(began), cost - bounds.Cost, 0);
        }
    }
}
