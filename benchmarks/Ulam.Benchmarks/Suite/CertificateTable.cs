using Ulam.Checker;

namespace Ulam.Benchmarks.Suite;

/// <summary>
/// How much of the solver's bound is certified on the public profiles, for one center at the default effort, and what
/// the check costs. Times are of the processor, over all threads.
/// </summary>
internal sealed class CertificateTable : Table
{
    public override string Name => "certificates";

    public override string Title => "Certificates for the public profiles";

    public override IReadOnlyList<string> Columns =>
        ["Class", "Cases", "Mean certified", "Least", "Proved", "Certified optimal", "Longest check, s", "Largest, MB"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach (IGrouping<string, SuiteCase> kind in SuiteCase.In(settings.Folder).Where(each => each.K == 1)
            .GroupBy(each => each.Class))
        {
            Run[] runs = [.. kind.Select(Measure)];
            yield return
            [
                kind.Key, $"{runs.Length}", $"{runs.Average(run => run.Percent):F1}%",
                $"{runs.Min(run => run.Percent):F1}%", $"{runs.Count(run => run.Solution.Gap == 0)}",
                $"{runs.Count(run => run.Bound == run.Solution.Cost)}", $"{runs.Max(run => run.Seconds):F1}",
                $"{runs.Max(run => run.Bytes) / 1e6:F2}",
            ];
        }
    }

    private static Run Measure(SuiteCase each)
    {
        Solution solution = each.Solve(new() { Certify = true });
        using var text = new MemoryStream();
        Certificate.Write(text, solution.Certificate!);
        text.Position = 0;
        var question = new Question(each.Profile.ItemCount, each.Profile.Rankings.Select(ranking =>
            new RankedItems(ranking.Items.ToArray(), ranking.Tiers.ToArray(), ranking.Weight)))
        {
            IsCenter = each.Objective == Objective.Center,
        };

        TimeSpan before = Environment.CpuUsage.TotalTime;
        long bound = CertificateChecker.Check(text, [question])[0];
        return new(solution, bound, (Environment.CpuUsage.TotalTime - before).TotalSeconds, text.Length);
    }

    private sealed record Run(Solution Solution, long Bound, double Seconds, long Bytes)
    {
        public double Percent => Bound == Solution.LowerBound ? 100 : 100.0 * Bound / Solution.LowerBound;
    }
}
