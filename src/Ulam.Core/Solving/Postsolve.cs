using System.Diagnostics;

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

    public TimeSpan Time => TimeSpan.FromSeconds(table.EntryCount * AssignTime + PolishSeconds);

    private double MaxSeconds => options.TimeLimit?.TotalSeconds * PartOfLimit ?? double.MaxValue;

    private double PolishSeconds =>
        Math.Min(Math.Min(table.EntryCount, Polish.MaxEntries(table)) * PolishTime, MaxSeconds);

    /// <summary>Replaces the best centers by polished ones, which cost no more.</summary>
    public void PolishCenters(Problem problem, Bounds bounds, SolveStatistics statistics, CancellationToken cancelled)
    {
        (long began, long cost) = (Stopwatch.GetTimestamp(), bounds.Cost);
        double work = Math.Clamp(1e9 * (options.TimeLimit is null ? options.Effort : MaxSeconds), MinWork, MaxWork);
        TimeSpan? time = cancelled.IsCancellationRequested ? TimeSpan.FromSeconds(Grace)
            : options.TimeLimit is not null ? TimeSpan.FromSeconds(Grace + PolishSeconds)
            : null;
        bounds.Prefer(Polish.Apply(problem, bounds.Centers, (long)work, new StopSignal(time, default)), Sources.Polish);
        statistics.Add(Sources.Polish, 0, Stopwatch.GetElapsedTime(began), cost - bounds.Cost, 0);
    }
}
