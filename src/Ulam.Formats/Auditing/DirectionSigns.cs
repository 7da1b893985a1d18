using System.Text.RegularExpressions;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that rankings are read upside down: a title, a column of totals, the other columns or the order of the rows
/// says the opposite.
/// </summary>
internal static partial class DirectionSigns
{
    private const int RowsThatRuleOutChance = 5;
    private const double Opposed = 0.45;
    private const int MaxCompared = 40;

    public static IEnumerable<Doubt?> In(Sample sample)
    {
        // Across a row the titles are items, of which one may well be called Price.
        SampledRanking[] down = [.. sample.Rankings.Where(ranking => ranking.RunsDown).Take(MaxCompared)];
        if (down.Length == 0)
            return [ByLegend(sample)];

        bool runAsPlaces = PlaceShape.Exact(sample.SortedKeys()) >= PlaceShape.Most;
        bool isStated =
            sample.Numbers.Length > 0 && sample.Numbers.All(number => number.Column.Arrow == number.Direction
            || (runAsPlaces && number.Column.Mentions.Has(Hint.Place)));
        return isStated ? []
            : [ByTitles(sample, runAsPlaces), ByTotals(sample, down), ByOtherColumns(sample), ByRows(sample, down)];
    }

    // A survey says which end of its scale is best, in the question or in the answers.
    private static Doubt? ByLegend(Sample sample)
    {
        if (sample.Numbers is not [{ Direction: CellKind.Places, Column: var first }, ..])
            return null;
        IEnumerable<string> answers = sample.Table.SampleRows().Select(row => sample.Table.TextAt(row, first));
        return first.Titles.Concat(answers).Select(text => HighestIsBest().Match(text))
            .FirstOrDefault(legend => legend.Success) is { } found
            ? Reverse(ColumnsOf(sample), $"{Wording.Quote(found.Value)} says that the highest number is best")
            : null;
    }

    [GeneratedRegex(@"\b(?:1(?:\W{1,4}|\W+(?:is|being|as|for)\W+)(?:the |your )?(?:least|worst|lowest|last)"
        + @"|(?:[2-9]|[1-9][0-9])(?:\W{0,2}[=(:-]\W{0,2}|\W+(?:is|being|for)\W+)(?:the |your )?"
        + @"(?:best|most|highest|top|favou?rite))\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HighestIsBest();

    private static Doubt? ByTitles(Sample sample, bool runAsPlaces)
    {
        // One judge among many may be called Mark, or Time.
        Column[] against = [.. sample.Numbers.Where(number => number.Reversed().Direction == number.Column.Direction)
            .Select(number => number.Column)];
        return against.Length == 0 || (runAsPlaces && against.Length < sample.Numbers.Length)
            ? null
            : Reverse(against, $"by its title, {Doubt.Name(against)} runs the other way");
    }

    private static Doubt? ByTotals(Sample sample, SampledRanking[] down)
    {
        foreach (Column total in sample.Leftovers.Where(column => column.IsNumeric && column.Role.Has(Hint.Summary)))
        {
            if (total.Direction is not { } direction)
                continue;

            var keyed = new NumberColumn(total, direction);
            double agreement = down.Average(ranking => Trend.Concordance([.. ranking.Entries
                .Where(entry => sample.Table.ValueAt(entry.Row, total).IsNumber)
                .Select(entry => (entry.Key, keyed.KeyOf(sample.Table.ValueAt(entry.Row, total).Number)))]));
            if (agreement <= -Trend.Clear / 2)
                return Reverse(ColumnsOf(sample), $"the column {total} runs the other way");
        }

        return null;
    }

    // Judges do disagree, so this is a sign only among measures whose titles leave their direction open.
    private static Doubt? ByOtherColumns(Sample sample)
    {
        Table table = sample.Table;
        NumberColumn[] all = sample.Numbers;
        if (all.Length is < 2 or > MaxCompared || table.RowCount < RowsThatRuleOutChance
            || !all.Any(each => each.Column.HasFractions))
            return null;

        int[] rows = [.. table.SampleRows().Where((_, index) => table.RowCount <= MaxCompared || index % 4 == 0)];
        double Agreement(NumberColumn first, NumberColumn second) => Trend.Concordance([.. rows
            .Where(row => table.ValueAt(row, first.Column).IsNumber && table.ValueAt(row, second.Column).IsNumber)
            .Select(row => (first.KeyOf(table.ValueAt(row, first.Column).Number),
                second.KeyOf(table.ValueAt(row, second.Column).Number)))]);

        // The column that tells most about the others is the yardstick, and the smaller side is the one in doubt.
        NumberColumn yardstick =
            all.MaxBy(number =>
                (Math.Round(all.Sum(other => Math.Abs(Agreement(number, other))), 1), number.Column.Most))!;
        NumberColumn[] opposite = [.. all.Where(number => Agreement(number, yardstick) <= -Opposed)];
        NumberColumn[] fewer = 2 * opposite.Length > all.Length ? [.. all.Except(opposite)] : opposite;
        Column[] against = [.. fewer.Select(number => number.Column).Where(column => column.Direction is null)];
        return against.Length == 0 ? null : Reverse(against,
            $"{Doubt.Name(against)} runs against the other columns") with
        { Severity = Severity.Slight };
    }

    // A table that is sorted has its best row first.
    private static Doubt? ByRows(Sample sample, SampledRanking[] down)
    {
        if (sample.Numbers.Any(number =>
            number is { Direction: CellKind.Places, Column.Least: < 0, Column.HasFractions: true }
            && number.Column.Mentions.Has(Hint.Place)))
        {
            return Reverse(ColumnsOf(sample), "the places have signs and fractions, as scores do");
        }

        double trend = down.Average(ranking =>
            Trend.Concordance([.. ranking.Entries.Select(entry => ((double)entry.Row, entry.Key))]));
        return trend <= -Trend.Clear && down.Max(ranking => ranking.Entries.Length) >= RowsThatRuleOutChance
            ? Reverse(ColumnsOf(sample), "the worst items would stand at the top of the table")
            : null;
    }

    private static Column[] ColumnsOf(Sample sample) => Array.ConvertAll(sample.Numbers, number => number.Column);

    private static Doubt Reverse(Column[] columns, string text) =>
        new(Sign.Direction, Severity.Grave, text) { Columns = columns };
}
