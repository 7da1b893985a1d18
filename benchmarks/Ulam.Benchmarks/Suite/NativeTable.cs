using System.Text.Json;

namespace Ulam.Benchmarks.Suite;

/// <summary>The runtime build and the native one in turn on each public profile, with a limit of one second.</summary>
internal sealed class NativeTable : Table
{
    public override string Name => "native";

    public override string Title => "The two builds on the public profiles, at 1 s";

    public override IReadOnlyList<string> Columns =>
        ["Build", "Mean cost", "Mean bound", "Proved", "Lower cost in", "Higher bound in", "Seconds in all"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        (Run Runtime, Run Native)[] pairs = [.. SuiteCase.In(settings.Folder)
            .Select(each => (Solve(Programs.Tool, each), Solve(Programs.NativeTool, each)))];
        return pairs.Length == 0
            ? []
            : [Row("runtime", pairs), Row("native", [.. pairs.Select(pair => (pair.Native, pair.Runtime))])];
    }

    private static string[] Row(string build, (Run Own, Run Other)[] pairs) =>
    [
        build,
        $"{pairs.Average(pair => pair.Own.Cost) - 100:+0.00;-0.00;0.00}%",
        $"{pairs.Average(pair => pair.Own.Bound):F1}%",
        $"{pairs.Count(pair => pair.Own.Cost == pair.Own.Bound)}",
        $"{pairs.Count(pair => pair.Own.Cost < pair.Other.Cost)}",
        $"{pairs.Count(pair => pair.Own.Bound > pair.Other.Bound)}",
        $"{pairs.Sum(pair => pair.Own.Seconds):F0}",
    ];

    private static Run Solve(string tool, SuiteCase question)
    {
        string path = Path.Combine(Programs.Scratch, "result.json"), command = $"{question.Objective}";
        double seconds = Programs.Run(tool, command.ToLowerInvariant(), question.FilePath, "-k", $"{question.K}",
            "--missing", "ignore", "--time-limit", "1", "-o", path).Seconds;
        using var result = JsonDocument.Parse(File.ReadAllBytes(path));
        return new Run(Percent("cost"), Percent("lowerBound"), seconds);

        double Percent(string member) => question.Percent(result.RootElement.GetProperty(member).GetInt64());
    }

    private sealed record Run(double Cost, double Bound, double Seconds);
}
