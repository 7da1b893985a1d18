using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that some of the number columns are not like the others: an average, a size or a flag among scores.
/// </summary>
internal static class ColumnSigns
{
    private const int MaxColumns = 200;
    private const int MaxRows = 24;
    private const int MinRows = 3;
    private const int ManyPlaces = 20;
    private const double OtherScale = 8;

    public static IEnumerable<Doubt?> In(Sample sample)
    {
        Column[] columns = [.. sample.Numbers.Select(number => number.Column).Where(column => column.Numbers > 0)];
        if (columns.Length is < 2 or > MaxColumns)
            return [];

        Doubt? Odd(Func<Column, bool> holds, Severity severity, string fault) =>
            columns.Where(holds).ToArray() is { Length: > 0 } odd && odd.Length < columns.Length
                ? new Doubt(Sign.OddColumns, severity, $"{Doubt.Name(odd)} {fault}") { Columns = odd }
                : null;

        // An item that is always first, or is called Size, is no fault where each ranking runs 1, 2, 3.
        Table table = sample.Table;
        bool runDown = sample.RunsDown;
        bool arePlaces = PlaceShape.Exact(sample.SortedKeys()) >= PlaceShape.Most;
        HashSet<Column> sayPlace = [.. columns.Zip(ItemTitles.Names(columns))
            .Where(titled => Hints.Any(titled.Second).Has(Hint.Place)).Select(titled => titled.First)];
        Doubt? titledOtherwise =
            Odd(column => arePlaces && sayPlace.Contains(column) != 2 * sayPlace.Count >= columns.Length,
            Severity.Slight, "is not titled as the other columns are");
        if (arePlaces && !runDown)
            return [titledOtherwise];

        double[] sizes = [.. columns.Select(SizeOf).Order()];
        double usual = sizes[sizes.Length / 2];
        if (!runDown && sizes[^1] > OtherScale * sizes[sizes.Length / 4] && table.RowCount > MinRows)
            return [new Doubt(Sign.Shape, Severity.Fatal, "the columns measure things that cannot be compared")];

        // Tables that stand side by side repeat the title over their names.
        Column? second = sample.Leftovers.FirstOrDefault(column => column is { IsText: true, Title.Length: > 0 }
            && table.Columns.Take(columns[0].Index).Any(earlier => earlier != column && earlier.Title == column.Title));
        double[][] sums = RunningSums(table, columns);
        bool shareAScale = sizes.Count(size => size <= 3 * usual && 3 * size >= usual) >= 0.6 * sizes.Length
            && sample.Numbers.All(number => number.Direction == sample.Numbers[0].Direction);
        bool SumsUp(Column column) => Hints.NamesTotal(column.Title)
            || (columns.Length > 2 && column.Role.Has(Hint.Higher)
                && Hints.Words(column.Title) is ["score" or "rating"]);
        bool IsOffScale(Column column) => arePlaces
            ? column.Distinct < 0.5 * Math.Min(column.Numbers, ManyPlaces) || column.Least > table.RowCount
            : shareAScale && column.Direction is null
                && (SizeOf(column) > OtherScale * usual || SizeOf(column) * OtherScale < usual);
        bool Describes(Column column) => !arePlaces && column.Mentions.Has(Hint.Size) && column.Direction is null;
        return
        [
            Odd(column => column.Index > second?.Index, Severity.Grave, "belongs to a second table"),
            Odd(column => IsDerived(sums, Array.IndexOf(columns, column)), Severity.Grave,
                "is the sum or the mean of other columns"),
            Odd(column => column.IsFlag && table.RowCount > MinRows, Severity.Grave, "holds only 0 and 1"),
            Odd(Describes, Severity.Grave, "may describe the items, and not rank them"),
            Odd(SumsUp, Severity.Slight, "may sum up the other columns"),
            Odd(IsOffScale, Severity.Slight, "is on another scale than the other columns"),
            titledOtherwise,
        ];
    }

    private static double SizeOf(Column column) => Math.Max(Math.Abs(column.Least), Math.Abs(column.Most));

    // For some rows without blanks: the sum of the numbers before each column, and of all.
    private static double[][] RunningSums(Table table, Column[] columns)
    {
        double[] SumsOf(int row)
        {
            double[] sums = new double[columns.Length + 1];
            for (int at = 0; at < columns.Length; at++)
                sums[at + 1] = sums[at] + table.ValueAt(row, columns[at]).Number;
            return sums;
        }

        return [.. table.SampleRows().Where(row => columns.All(column => table.ValueAt(row, column).IsNumber))
            .Take(MaxRows).Select(SumsOf)];
    }

    // A total stands right before or right after the columns that it is made of.
    private static bool IsDerived(double[][] rows, int at)
    {
        bool IsMadeOf(int start, int end, int divisor)
        {
            static double Cell(double[] sums, int column) => sums[column + 1] - sums[column];
            static bool IsNear(double cell, double exact) =>
                Math.Abs(cell - exact) <= 1e-9 + (Math.Abs(cell) < 2 ? 0.0051 : 0.051);

            // The mean of judges who agree is each of them, which shows nothing.
            return rows.All(sums => IsNear(Cell(sums, at), (sums[end] - sums[start]) / divisor))
                && rows.Count(sums => !IsNear(Cell(sums, at), Cell(sums, start))) >= Math.Max(MinRows, rows.Length / 2);
        }

        int columns = rows.Length < MinRows ? 0 : rows[0].Length - 1;
        return Enumerable.Range(2, Math.Max(0, columns - 2)).Any(length => ((int[])[at - length, at + 1]).Any(start =>
            start >= 0 && start + length <= columns
                && (IsMadeOf(start, start + length, 1) || IsMadeOf(start, start + length, length))));
    }
}
