using System.Diagnostics;
using System.Runtime.ExceptionServices;

using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Solves independent profiles within one limit. The smallest go first, each with an even part of the time that is
/// left, so whatever the easy ones do not need passes to the hard ones. Time left at the end goes to those still open.
/// </summary>
internal sealed class GroupSolve(
    IReadOnlyList<Profile> profiles, Objective objective, SolveOptions options, CancellationToken cancellationToken)
{
    // Without a time limit, all groups together get the effort of this many solves, but each at least the floor.
    private const double SolvesOfEffort = 3, MinEffort = 0.004;

    // A solve this long keeps all threads busy by itself. Shorter ones run side by side, on one thread each.
    private static readonly TimeSpan LongSolve = TimeSpan.FromSeconds(0.25);

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Solution?[] _solutions = new Solution?[profiles.Count];
    private readonly SolveProgress[] _progress = new SolveProgress[profiles.Count];
    private readonly Lock _progressLock = new();

    private TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(_start);

    public ImmutableArray<Solution> Run()
    {
        int[] open = [.. Enumerable.Range(0, profiles.Count).OrderBy(group => profiles[group].Table.EntryCount)];
        for (int pass = 0; pass < 3 && open.Length > 0; pass++)
        {
            Pass(open);
            if (!(TimeLeft > options.TimeLimit / 4) || cancellationToken.IsCancellationRequested)
                break;
            open = [.. open.Where(group => _solutions[group] is { } solution
                && !Bounds.Settles(solution.Cost, solution.LowerBound, solution.Budget, options.RelativeGap))];
        }

        return [.. _solutions.OfType<Solution>()];
    }

    private void Pass(int[] groups)
    {
        bool isOneAtATime = TimeLeft / groups.Length > LongSolve || (options.TimeLimit is null && groups.Length <= 4);
        int cores = Math.Min(options.Threads, Environment.ProcessorCount);
        int concurrent = isOneAtATime ? 1 : Math.Min(cores, groups.Length);
        int threads = concurrent > 1 ? 1 : options.Threads, taken = -1;
        try
        {
            Parallel.For(0, concurrent, (_, loop) =>
            {
                for (int next; !loop.IsExceptional && (next = Interlocked.Increment(ref taken)) < groups.Length;)
                    Solve(groups[next], Math.Min(1, (double)concurrent / (groups.Length - next)), threads);
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Solve(int group, double partOfTimeLeft, int threads)
    {
        SolveOptions own = options with
        {
            TimeLimit = TimeLeft is { } left ? (left > TimeSpan.Zero ? left * partOfTimeLeft : TimeSpan.Zero) : null,
            Effort = options.Effort * Math.Clamp(SolvesOfEffort / profiles.Count, MinEffort, 1),
            Threads = threads,
            Progress = options.Progress is null ? null : new GroupProgress(this, group),
        };
        _solutions[group] = ProfileSolve.Resume(profiles[group], objective, own, _solutions[group], cancellationToken);
    }

    private void Report(int group, SolveProgress progress)
    {
        lock (_progressLock)
        {
            _progress[group] = progress;
            options.Progress?.Report(progress with
            {
                Cost = long.CreateSaturating(_progress.Sum(each => (decimal)each.Cost)),
                LowerBound = long.CreateSaturating(_progress.Sum(each => (decimal)each.LowerBound)),
                Elapsed = Stopwatch.GetElapsedTime(_start),
            });
        }
    }

    private sealed class GroupProgress(GroupSolve solve, int group) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => solve.Report(group, value);
    }
}
