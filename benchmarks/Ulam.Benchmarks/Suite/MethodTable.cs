using Ulam.Solving;

namespace Ulam.Benchmarks.Suite;

/// <summary>
/// What each method contributes: the public profiles with that method left out, and its effort going to the others.
/// Only the cases in which it does some work are run again.
/// </summary>
internal sealed class MethodTable : Table
{
    private static readonly SolveOptions Options = new() { Effort = 0.2 };

    public override string Name => "methods";

    public override string Title => "Each method left out in turn, at effort 0.2";

    public override IReadOnlyList<string> Columns =>
        ["Left out", "Cases", "Mean cost", "Mean bound", "Worst bound", "Proofs", "Work to a proof"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        List<(SuiteCase Case, Solution With)> all =
            [.. SuiteCase.In(settings.Folder).Select(each => (each, each.Solve(Options)))];
        foreach (string method in Methods.All.Select(row => row.Name).Distinct())
        {
            (SuiteCase Case, Solution With, Solution Without)[] runs =
            [
                .. all.Where(run => run.With.Statistics.Any(each => each.Name == method && each.Work > 0))
                    .Select(run => (run.Case, run.With, run.Case.Solve(Options with { LeftOut = method }))),
            ];
            if (runs.Length == 0)
                continue;

            double[] bounds = [.. runs.Select(run => run.Case.Percent(run.Without.LowerBound - run.With.LowerBound))];
            double[] slowdowns = [.. runs.Where(run => run.With.Gap == 0 && run.Without.Gap == 0)
                .Select(run => Math.Log(WorkOf(run.Without) / WorkOf(run.With)))];
            yield return
            [
                method,
                $"{runs.Length}",
                Signed(runs.Average(run => run.Case.Percent(run.Without.Cost - run.With.Cost))),
                Signed(bounds.Average()),
                Signed(bounds.Min()),
                $"{runs.Count(run => run.Without.Gap == 0) - runs.Count(run => run.With.Gap == 0):+0;-0;0}",
                slowdowns.Length == 0 ? "" : $"×{Math.Exp(slowdowns.Average()):F2}",
            ];
        }
    }

    private static double WorkOf(Solution solution) => solution.Statistics.Sum(method => (double)method.Work);

    private static string Signed(double percent) => $"{percent:+0.00;-0.00;0.00}%";
}
