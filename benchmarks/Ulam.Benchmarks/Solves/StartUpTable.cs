using Ulam.Formats;

namespace Ulam.Benchmarks.Solves;

/// <summary>
/// A small solve from process start to exit, the median of runs that alternate with an empty program's.
/// </summary>
internal sealed class StartUpTable : Table
{
    private const int Runs = 31;

    public override string Name => "start-up";

    public override string Title => "Nine rankings of ten items, from process start to exit";

    public override IReadOnlyList<string> Columns => ["Command", "Ulam, ms", "Empty .NET program, ms", "Ratio"];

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
            (double Tool, double Empty)[] runs = [.. Enumerable.Range(0, Runs)
                .Select(_ => (Programs.Run(Programs.Tool, [.. command, file]).Seconds, Programs.Run(empty).Seconds))];
            double tool = runs.Select(run => run.Tool).Order().ElementAt(Runs / 2);
            double baseline = runs.Select(run => run.Empty).Order().ElementAt(Runs / 2);
            string label = $"`ulam {string.Join(' ', command)}`, {(file == table ? "CSV" : "PrefLib")}";
            yield return [label, $"{1000 * tool:F0}", $"{1000 * baseline:F0}", $"{tool / baseline:F1}"];
        }
    }
}
