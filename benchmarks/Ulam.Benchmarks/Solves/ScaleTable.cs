using System.Text.Json;

namespace Ulam.Benchmarks.Solves;

/// <summary>
/// The tool on large planted profiles: how soon it reaches the planted cost, and its memory over a full run.
/// </summary>
internal sealed class ScaleTable : Table
{
    private static readonly ScaleCase MillionItems = new(1_000_000, 10, 50_000);

    public override string Name => "scale";

    public override string Title => "Large planted profiles, with a limit of 30 s";

    public override IReadOnlyList<string> Columns =>
    [
        "Profile", "Planted cost", "Reached after, s", "Final cost", "Lower bound", "Whole run, s", "Peak memory, MB",
        "300 MB + 40 B an entry",
    ];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach (ScaleCase shape in ScaleCase.Large.Select(sizes => sizes.Full).Append(MillionItems))
        {
            (string path, long planted) = shape.Write();
            string result = Path.ChangeExtension(path, "json");
            string[] command = ["median", path, "-k", $"{shape.K}", "--time-limit", "30", "-o", result];

            double first = Programs.Run(Programs.Tool, [.. command, "--budget", $"{planted}"]).Seconds;
            bool isReached = Read(result).Cost <= planted;
            (double seconds, long peak) = Programs.Run(Programs.Tool, command);
            (long cost, long lowerBound) = Read(result);
            yield return
            [
                $"{shape}", $"{planted:N0}", isReached ? $"{first:F1}" : "never", $"{cost:N0}", $"{lowerBound:N0}",
                $"{seconds:F1}", $"{peak / 1e6:N0}", $"{300 + 40 * shape.Entries / 1e6:N0}",
            ];
        }
    }

    private static (long Cost, long LowerBound) Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        using JsonDocument result = JsonDocument.Parse(file);
        JsonElement root = result.RootElement;
        return (root.GetProperty("cost").GetInt64(), root.GetProperty("lowerBound").GetInt64());
    }
}
