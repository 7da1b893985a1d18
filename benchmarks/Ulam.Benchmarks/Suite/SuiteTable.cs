namespace Ulam.Benchmarks.Suite;

/// <summary>
/// The public profiles at the default effort, on three seeds. Work is counted, so every machine prints the same costs
/// and bounds if its vectors are as wide.
/// </summary>
internal sealed class SuiteTable : Table
{
    private const int Seeds = 3;

    public override string Name => "suite";

    public override string Title => "Public profiles against their best known costs, on three seeds";

    public override IReadOnlyList<string> Columns =>
        ["Question", "Class", "Cases", "Mean cost", "Worst cost", "Mean bound", "Proved, by seed"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        List<Run> all = [];
        foreach (IGrouping<(Objective Objective, int K, string Class), SuiteCase> kind in SuiteCase.In(settings.Folder)
            .GroupBy(each => (each.Objective, each.K, each.Class)).OrderBy(kind => kind.Key))
        {
            Run[] runs = [.. from each in kind
                             from seed in Enumerable.Range(0, Seeds)
                             select new Run(each, seed, each.Solve(new() { Seed = seed }))];
            all.AddRange(runs);
            string question = $"{kind.Key.Objective}, k = {kind.Key.K}".ToLowerInvariant();
            yield return [question, kind.Key.Class, .. Summary(runs)];
        }

        if (all.Count > 0)
            yield return ["all", "", .. Summary(all)];
    }

    private static string[] Summary(IReadOnlyList<Run> runs)
    {
        double[] excess = [.. runs.Select(run => run.Case.Percent(run.Solution.Cost) - 100)];
        return
        [
            $"{runs.Count / Seeds}",
            $"{excess.Average():+0.00;-0.00;0.00}%",
            $"{excess.Max():+0.00;-0.00;0.00}%",
            $"{runs.Average(run => run.Case.Percent(run.Solution.LowerBound)):F1}%",
            string.Join(", ", runs.GroupBy(run => run.Seed, (_, own) => own.Count(run => run.Solution.Gap == 0))),
        ];
    }

    private sealed record Run(SuiteCase Case, int Seed, Solution Solution);
}
