using System.Diagnostics;
using System.Globalization;

namespace Ulam.Benchmarks.InnerLoops;

/// <summary>
/// What the inner loops keep of their speed without AVX-512. The runtime settles that as it starts, so this runs the
/// tables of distances and of steps in two processes of their own.
/// </summary>
internal sealed class NarrowTable : Table
{
    public override string Name => "no-avx512";

    public override string Title => "The inner loops with AVX-512 switched off";

    public override IReadOnlyList<string> Columns => ["Loop", "With, ns", "Without, ns", "Speed kept"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((string[] wide, string[] narrow) in BothWays(new DistanceTable()))
            yield return Row($"A distance, {wide[0]} items", Number(wide[1]), Number(narrow[1]));
        foreach ((string[] wide, string[] narrow) in BothWays(new StepTable()))
        {
            string name = $"An {wide[0]} step, {wide[1]} rankings of {wide[2]}";
            yield return Row(name, 1e9 / Number(wide[3]), 1e9 / Number(narrow[3]));
        }
    }

    private static string[] Row(string name, double wide, double narrow) =>
        [name, $"{wide:N1}", $"{narrow:N1}", $"{100 * wide / narrow:F0}%"];

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static IEnumerable<(string[], string[])> BothWays(Table table) =>
        RowsOf(table, hasAvx512: true).Zip(RowsOf(table, hasAvx512: false));

    private static string[][] RowsOf(Table table, bool hasAvx512)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!, table.Name) { RedirectStandardOutput = true };
        start.Environment["DOTNET_EnableAVX512"] = hasAvx512 ? "1" : "0";
        using Process process = Process.Start(start)!;
        return [.. process.StandardOutput.ReadToEnd().Split('\n').Where(line => line.StartsWith('|')).Skip(2)
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
    }
}
