using Ulam.Formats.Grids;
using Ulam.Formats.Text;
using static Ulam.Formats.Tables.RowFacts;

namespace Ulam.Formats.Tables;

/// <summary>Finds the rows around a table: titles and details of the export above it, and totals below.</summary>
internal static class Margins
{
    private const int MaxTitleRows = 30;
    private const int MinRowsBelowSize = 5;

    public static int CountTitles(RowFacts rows)
    {
        if (rows.Count < 2)
            return 0;

        int width = rows.From(Math.Min(rows.Count / 2, MaxTitleRows)).Max(row => rows.Grid.Row(row).Length);
        if (StatesSize(rows, width))
            return 1;
        (int titles, bool allOdd) = (0, true);
        for (int row = 0; row < Math.Min(MaxTitleRows, rows.Count - 1); row++)
        {
            // The number of a detail such as "Seats,6" comes again by chance.
            bool isDetail = width > 3
                && rows.CellsOf(row) is [{ Recurs: false, Value.Kind: ValueKind.Text }, { Value.IsNumber: true }];
            bool hasGap = rows.HasGapBelow(row), recurs = !isDetail && rows.Recurs(row);
            bool isOverHeader = !recurs && HeaderRows.StartAt(rows, row + 1);
            if (hasGap && isOverHeader && row + 2 < rows.Count && !rows.HasGapBelow(row + 1))
                return row + 1;

            // A short row may be a short ranking, so it takes a gap, a header or the look of a sentence as well.
            Cell[] cells = rows.CellsOf(row);
            bool isComment = cells[0].Text is ['#', ' ' or '#', ..]
                && (cells.Length != width || width == 1 || isOverHeader);
            bool isSentence = titles == row && cells is [Cell only] && only.Text.AsSpan().ContainsAny(' ', ':', '#');
            allOdd &= isComment || (!recurs && IsOutOfShape(rows, row, width));
            if (allOdd && (isComment || isSentence || hasGap || (isOverHeader && rows.Grid[row + 1, 0] != 0)))
                titles = row + 1;
            if (!allOdd && (recurs || hasGap || cells.Length > 2))
                break;
        }

        return titles;
    }

    /// <summary>The rows in a range but for comments, and for the header where files were joined.</summary>
    public static int[] RowsOfData(RowFacts rows, int[] header, int first, int end)
    {
        Grid grid = rows.Grid;
        bool IsComment(int row) =>
            grid.Row(row) is [int text] && grid.Texts[text] is ['#', ' ' or '#', ..] or ['/', '/', ' ', ..];
        int[] data = [.. Enumerable.Range(first, end - first).Where(row => !IsComment(row))];
        if (header is not [.., int titles] || grid.Width == 1 || rows.TimesOf(grid.Row(titles)[^1]) == 1)
            return data;

        // Where other rows have the titles too, a row that has them all is data.
        int[] others = Array.FindAll(data, row => !grid.Row(row).SequenceEqual(grid.Row(titles)));
        return data.Length - others.Length + 1 == rows.TimesOf(grid.Row(titles)[^1]) ? others : data;
    }

    public static bool IsTotal(RowFacts rows, int row) =>
        rows.CellsOf(row) is [{ Times: <= 2 } label, .. var rest] && rest.Any(cell => cell.Value.IsNumber)
        && Hints.Whole(label.Text).Has(Hint.Summary)
        && Hints.NamesTotal(label.Text);

    // Programs write how many rankings or items there are, above rows of names or rows that are all of one length.
    private static bool StatesSize(RowFacts rows, int width)
    {
        if (rows.Count <= MinRowsBelowSize || rows.CellsOf(0) is not { Length: <= 3 } sizes || sizes.Length >= width
            || rows.Grid[0, 0] == 0 || sizes.Any(size => Numbers.Whole(size.Text) is null))
        {
            return false;
        }

        return rows.From(1).All(row => rows.CellsOf(row).All(cell => !cell.Value.IsNumber))
            ? sizes.Length + 1 < rows.Grid.Width && sizes[0].Value.Number > 1
            : sizes.Any(size => size.Value.Number == rows.Count - 1 || width - size.Value.Number is >= 0 and <= 2)
                && rows.From(1).All(row => rows.Grid.Row(row).Length == width);
    }

    // Spaces cut a title into any number of cells, and leave a header over the names of rows one short.
    private static bool IsOutOfShape(RowFacts rows, int row, int width)
    {
        int filled = rows.CellsOf(row).Length;
        return rows.Grid.Width > 1 && (filled == 1 || (rows.Grid.Separator == ' '
            ? Math.Abs(filled - width) > 1
            : rows.Grid.Row(row).Length < width && !rows.HasHoles(row)));
    }
}
