using Ulam.Cli.Terminals;
using Ulam.Formats;

namespace Ulam.Cli.Solving;

/// <summary>
/// What <c>--log</c> writes to standard error: a line for each better cost or lower bound, with the method that found
/// it, and then a table of the work and the gains by method.
/// </summary>
/// <param name="terminal">Where it goes.</param>
/// <param name="status">Is told of the progress too.</param>
/// <param name="isOneSolve">
/// There is one group and one k, so lines can be written as they happen. Those of several solves would be mixed up, so
/// they are written afterwards, a solve at a time.
/// </param>
internal sealed class SearchLog(Terminal terminal, IProgress<SolveProgress> status, bool isOneSolve)
    : IProgress<SolveProgress>
{
    private SolveProgress? _last;

    public void Report(SolveProgress value)
    {
        status.Report(value);
        if (isOneSolve)
            WriteImprovement(value);
    }

    public void Finish(IReadOnlyList<GroupResult> results)
    {
        List<MethodStatistics> statistics = [];
        foreach (GroupResult result in results)
        {
            foreach (Solution solution in result.KChoice?.Trials.Select(trial => trial.Solution) ?? [result.Solution])
            {
                statistics.AddRange(solution.Statistics);
                if (!isOneSolve)
                    WriteHistory(result.Group.Name, solution);
            }
        }

        WriteTable(statistics);
    }

    private void WriteHistory(string? group, Solution solution)
    {
        terminal.Note(group is null ? $"k = {solution.K}:" : $"Group {group}, k = {solution.K}:");
        _last = null;
        foreach (SolveProgress progress in solution.History)
            WriteImprovement(progress);
    }

    private void WriteImprovement(SolveProgress now)
    {
        if (_last?.Cost != now.Cost)
            WriteLine($"better cost by {now.FoundBy}");
        if ((_last?.LowerBound ?? 0) != now.LowerBound)
            WriteLine($"better bound by {now.ProvedBy}");
        _last = now;

        void WriteLine(string what) => terminal.Note(
            $"{now.Elapsed.TotalSeconds,8:0.000} s  cost {now.Cost}  lower bound {now.LowerBound}  {what}");
    }

    private void WriteTable(List<MethodStatistics> statistics)
    {
        double allWork = Math.Max(1, statistics.Sum(method => (double)method.Work));
        terminal.Note($"\n{"Method",-16}{"Work",8}{"Time, s",10}{"Cost lowered by",18}{"Bound raised by",18}");
        foreach (IGrouping<string, MethodStatistics> runs in statistics.GroupBy(method => method.Name))
        {
            double work = 100 * runs.Sum(run => (double)run.Work) / allWork;
            terminal.Note($"{runs.Key,-16}{work,7:0.0}%{runs.Sum(run => run.Time.TotalSeconds),10:0.000}"
                + $"{runs.Sum(run => (decimal)run.CostGain),18}{runs.Sum(run => (decimal)run.BoundGain),18}");
        }
    }
}
