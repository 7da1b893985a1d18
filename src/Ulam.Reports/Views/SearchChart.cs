using System.Text;

namespace Ulam.Reports.Views;

/// <summary>
/// The cost and the lower bound over the time of the search, as two step lines in a box of 100 by 100.
/// </summary>
internal sealed record SearchChart(
    string CostPath, string BoundPath, string Top, string Bottom, string End, string Summary)
{
    private const int MaxSteps = 200;

    /// <summary>Null where neither ever changed.</summary>
    public static SearchChart? Of(Solution solution)
    {
        ImmutableArray<SolveProgress> history = solution.History;
        if (history.Length < 2)
            return null;

        int stride = history.Length / MaxSteps + 1;
        SolveProgress[] steps = [.. history.Where((_, index) => index % stride == 0 || index == history.Length - 1)];
        (long top, long bottom) = (steps.Max(step => step.Cost), steps.Min(step => step.LowerBound));
        return new(
            PathOf(step => step.Cost),
            PathOf(step => step.LowerBound),
            Words.Number(top),
            Words.Number(bottom),
            Words.Seconds(solution.Elapsed),
            $"In {Words.Seconds(solution.Elapsed)} the cost {Change(steps[0].Cost, solution.Cost)}, "
                + $"and the lower bound {Change(steps[0].LowerBound, solution.LowerBound)}.");

        string PathOf(Func<SolveProgress, long> valueOf)
        {
            var path = new StringBuilder();
            foreach (SolveProgress step in steps)
            {
                bool isFirst = path.Length == 0;
                path.Append(isFirst ? 'M' : 'H').Append(Words.Length(step.Elapsed.Ticks, solution.Elapsed.Ticks))
                    .Append(isFirst ? ' ' : 'V').Append(Words.Length(top - valueOf(step), top - bottom));
            }

            return path.Append("H100").ToString();
        }
    }

    private static string Change(long from, long to) => from == to
        ? $"stayed at {Words.Number(to)}"
        : $"{(to < from ? "fell" : "rose")} from {Words.Number(from)} to {Words.Number(to)}";
}
