using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

using Perfolizer.Horology;

namespace Ulam.Benchmarks.InnerLoops;

/// <summary>Runs <see cref="DistanceBenchmark"/> under BenchmarkDotNet.</summary>
internal sealed class DistanceTable : Table
{
    public override string Name => "distances";

    public override string Title => "One order against 1,000 random rankings";

    public override IReadOnlyList<string> Columns =>
        ["Items", "Ulam, ns a pair", "Textbook, ns a pair", "Ratio", "Bytes allocated"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(4).WithIterationCount(9).WithIterationTime(TimeInterval.FromMilliseconds(120));
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Programs.Scratch).WithOptions(ConfigOptions.DisableLogFile);
        foreach (BenchmarkReport[] pair in BenchmarkRunner.Run<DistanceBenchmark>(config).Reports.Chunk(2))
        {
            (double textbook, double tuned) = (Nanoseconds(pair[0]), Nanoseconds(pair[1]));
            yield return
            [
                $"{pair[1].BenchmarkCase.Parameters[0].Value:N0}", $"{tuned:N2}", $"{textbook:N0}",
                $"{textbook / tuned:N1}",
                $"{BytesAllocated((int)pair[1].BenchmarkCase.Parameters[0].Value)}",
            ];
        }
    }

    // BenchmarkDotNet counts the whole process, which here includes its own few kilobytes an iteration.
    private static long BytesAllocated(int items)
    {
        var benchmark = new DistanceBenchmark { Items = items };
        benchmark.Setup();
        long before = GC.GetAllocatedBytesForCurrentThread();
        benchmark.Tuned();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static double Nanoseconds(BenchmarkReport report) =>
        report.ResultStatistics!.Median / DistanceBenchmark.Rankings;
}
