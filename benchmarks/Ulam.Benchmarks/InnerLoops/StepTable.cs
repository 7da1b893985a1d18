using System.Diagnostics;

using Ulam.Generators;
using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Intervals;
using Ulam.Searching;

namespace Ulam.Benchmarks.InnerLoops;

/// <summary>The annealers' speed on one core, over a whole run from hot to progress. A step moves one item.</summary>
internal sealed class StepTable : Table
{
    public override string Name => "steps";

    public override string Title => "Annealing steps on one core";

    public override IReadOnlyList<string> Columns =>
        ["Walk", "Rankings", "Items", "Steps a second", "Bytes allocated a step"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings) =>
    [
        Row("insertion", 1000, 12), Row("insertion", 20, 30), Row("insertion", 20, 200),
        Row("interval", 4, 1000), Row("interval", 12, 1000), Row("interval", 100, 1000),
    ];

    private static string[] Row(string kind, int rankings, int items)
    {
        var problem = new Problem(
            PlantedProfile.Generate(items, rankings, 2 * items / 3, seed: 1).Profile.Table, Objective.Median, 1);
        var random = new RandomSource(1);
        var tables = new RandomTables(problem.Table.ItemCount, random);
        IWalk walk = kind == "insertion"
            ? new InsertionWalk(problem, tables, random)
            : new IntervalWalk(problem, tables, random);
        var turn =
            new Turn(new Bounds(problem, [Borda.Of(problem.Table)]), long.MaxValue, new StopSignal(null, default));
        walk.Start(turn.Bounds.Centers);
        walk.Advance(0, turn);

        long sweeps = 0, allocated = GC.GetAllocatedBytesForCurrentThread();
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds is var seconds and < 1)
            sweeps += walk.Advance(seconds, turn);
        double steps = sweeps * items, bytes = GC.GetAllocatedBytesForCurrentThread() - allocated;
        double rate = steps / clock.Elapsed.TotalSeconds;
        return [kind, $"{rankings:N0}", $"{items:N0}", $"{rate:N0}", $"{bytes / steps:F2}"];
    }
}
