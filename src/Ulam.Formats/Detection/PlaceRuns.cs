using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds the columns of a ranking question among a survey's other numbers, where no title marks them: neighbours over
/// which nearly every row runs 1, 2, 3.
/// </summary>
internal static class PlaceRuns
{
    private const int MaxColumns = 400;
    private const int LongestRun = 40;
    private const int RowsThatRuleOutChance = 5;
    private const int SampleRows = 50;
    private const double NearlyAll = 0.95;
    private const double WholeWithTies = 0.85;

    /// <summary>The longest such runs, from left to right, or all the columns as one where there is none.</summary>
    public static List<Column[]> Of(Table table, Column[] columns)
    {
        double Exactness(Column[] run) =>
            PlaceShape.Exact(new Block(table, run, ByRows: true).SampleNumbers(SampleRows));
        bool IsRun(Column[] run) => run.All(column => column.Most <= run.Length) && !run[0].IsFlag && !run[^1].IsFlag
            && run.Max(column => column.Most) > 1 && Exactness(run) >= NearlyAll;
        bool isOpen = columns.Length <= MaxColumns && table.RowCount >= RowsThatRuleOutChance;
        if (!isOpen || (Exactness(columns) >= WholeWithTies && !columns.Any(column => column.IsFlag)))
            return [columns];

        List<Column[]> runs = [];
        for (int start = 0; start < columns.Length; start++)
        {
            int end = Math.Min(columns.Length, start + LongestRun);
            while (end - start > 1 && !IsRun(columns[start..end]))
                end--;
            if (end - start > 1)
                runs.Add(columns[start..end]);
            start = end - 1;
        }

        return runs.Count > 0 ? runs : [columns];
    }
}
