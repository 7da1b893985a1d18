using System.Diagnostics;

using Ulam.Formats;
using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Intervals;
using Ulam.Searching;

namespace Ulam.Benchmarks.Solves;

/// <summary>How reading a profile, and one annealing sweep over all of it, grow with ten times the entries.</summary>
internal sealed class GrowthTable : Table
{
    private const int Rounds = 25, WarmUps = 10;

    public override string Name => "growth";

    public override string Title => "From a tenth of the size to the whole";

    public override IReadOnlyList<string> Columns => ["Profile", "Reading, ms", "Growth", "One sweep, ms", "Growth"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((ScaleCase full, ScaleCase tenth) in ScaleCase.Large)
        {
            Timed large = Prepare(full), small = Prepare(tenth);
            (double read, double readGrowth) = Compare(large.Read, small.Read);
            (double sweep, double sweepGrowth) = Compare(large.Sweep, small.Sweep);
            yield return [$"{full}", $"{read:N0}", $"{readGrowth:F1}", $"{sweep:N1}", $"{sweepGrowth:F1}"];
        }
    }

    private static Timed Prepare(ScaleCase shape)
    {
        string path = shape.Write().Path;
        var problem = new Problem(ProfileReader.Read(path).Table, Objective.Median, shape.K);
        var random = new RandomSource(1);
        var stop = new StopSignal(null, default);
        var turn = new Turn(new Bounds(problem, BestInput.Choose(problem, 0, random, stop)), long.MaxValue, stop);
        var tables = new RandomTables(problem.Table.ItemCount, random);
        IWalk walk = shape.Items <= 64
            ? new InsertionWalk(problem, tables, random)
            : new IntervalWalk(problem, tables, random);
        walk.Start(Starts.For(problem, turn.Bounds.Centers, run: 0, random, turn));
        return new(() => Read(path), () => Time(() => walk.Advance(0.5, turn)));
    }

    // A run reads once, into memory that it has never touched. So the memory of the last reading goes back first.
    private static double Read(string path)
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        return Time(() => Math.Sign(ProfileReader.Read(path).ItemCount));
    }

    // Milliseconds for each of the repeats that the job reports.
    private static double Time(Func<int> job)
    {
        long start = Stopwatch.GetTimestamp();
        int repeats = job();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds / repeats;
    }

    // The two take turns, so that a slow spell of the machine meets both. The first rounds let the runtime optimise.
    private static (double Large, double Growth) Compare(Func<double> large, Func<double> small)
    {
        (double Large, double Small)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (large(), small()))];
        double Median(Func<(double Large, double Small), double> figure) =>
            rounds[WarmUps..].Select(figure).Order().ElementAt((Rounds - WarmUps) / 2);
        return (Median(round => round.Large), Median(round => round.Large / round.Small));
    }

    private sealed record Timed(Func<double> Read, Func<double> Sweep);
}
