using Ulam.Formats;

namespace Ulam.Benchmarks.Solves;

/// <summary>
/// A small solve from process start to exit, the median of runs that alternate between the two builds and an
/// empty program.
/// </summary>
internal sealed class StartUpTable : Table
{
    private const int Runs = 31;

    public override string Name => "start-up";

    public override string Title => "Nine rankings of ten items, from process start to exit";

    public override IReadOnlyList<string> Columns =>
        ["Command", "Empty .NET program, ms", "Runtime build, ms", "Native, ms", "Native / runtime"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        string empty = Programs.Publish("benchmarks/Empty", "Empty"), prefLib = new ScaleCase(10, 9, 3).Write().Path;
        string table = Path.Combine(Programs.Scratch, "small.csv");
        Profile profile = ProfileReader.Read(prefLib);
        File.WriteAllLines(table, profile.Rankings.Select(ranking =>
            string.Join(',', ranking.Items.ToArray().Select(item => $"Item {profile.NameOf(item)}"))));
        (string[] Command, string File)[] cases =
            [(["median"], prefLib), (["center"], prefLib), (["median", "--json"], prefLib), (["median"], table)];
        foreach ((string[] command, string file) in cases)
        {
            string[] programs = [empty, Programs.Tool, Programs.NativeTool];
            double[][] runs = [.. Enumerable.Range(0, Runs)
                .Select(_ => Array.ConvertAll(programs, program => Programs.Run(program, [.. command, file]).Seconds))];
            double[] medians = [.. programs.Select((_, at) => runs.Select(run => run[at]).Order().ElementAt(Runs / 2))];
            string label = $"`ulam {string.Join(' ', command)}`, {(file == table ? "CSV" : "PrefLib")}";
            yield return [label, .. medians.Select(seconds => $"{1000 * seconds:F0}"), $"{medians[2] / medians[1]:F2}"];
        }
    }
}
