using Ulam.Formats.Text;
using static Ulam.Formats.Tables.RowFacts;

namespace Ulam.Formats.Tables;

/// <summary>
/// Finds a table's header. It gives itself away by words above numbers, by naming places, or by holding nothing that
/// the rows below it hold.
/// </summary>
internal static class HeaderRows
{
    /// <summary>Qualtrics writes three.</summary>
    public const int Most = 3;

    private const int MinNumbered = 5;

    /// <summary>How many rows of header start at the given one.</summary>
    public static int Count(RowFacts rows, int first)
    {
        int count = first < rows.Count && StartAt(rows, first) ? 1 : 0;
        while (count is > 0 and < Most && Continues(rows, first + count))
            count++;
        return count;
    }

    public static bool StartAt(RowFacts rows, int row)
    {
        Cell[] cells = rows.CellsOf(row);
        bool isLast = row + 1 == rows.Count, hasNumbers = cells.Any(cell => cell.Value.IsNumber);
        bool couldBeData = cells.All(cell => cell.Value.Kind == ValueKind.Number) && (isLast || rows.Recurs(row));
        if (!couldBeData && NamesPlaces(rows, row))
            return true;

        // A list's first item may be any word, such as Time. Only a few words would be a list's title.
        if (rows.Grid.Width == 1)
        {
            return !isLast && !hasNumbers && (Hints.Whole(cells[0].Text).Has(Hint.Item | Hint.Marker | Hint.Place)
                || (rows.Count > row + 2 && rows.From(row + 1).All(below => rows.ValueAt(below, 0).IsNumber)));
        }

        bool namesRole = cells.Any(NamesRole);
        if (isLast)
            return namesRole && !hasNumbers;
        if (AboveNumbers(rows, row) is { Words: > 0 } above && (above.Words >= above.Numbers || namesRole))
            return true;
        if (hasNumbers)
            return AreNumbersTitles(rows, row, cells);

        bool holdsLists = cells.Any(cell => cell.Text.AsSpan().ContainsAny('>', ';'));
        return !rows.Recurs(row) && (namesRole || (!holdsLists && RecurAmongThemselves(rows, row + 1)));
    }

    // A second row has the items of a survey's questions, or its places, or only units.
    private static bool Continues(RowFacts rows, int row) =>
        row + 1 < rows.Count && rows.Grid.Width > 1
        && (AboveNumbers(rows, row) is { Words: > 1, Numbers: 0 }
            || !rows.CellsOf(row).Any(cell => cell.Value.IsName)
            || (rows.Grid[row - 1, 0] == 0 && rows.CellsOf(row) is [var corner, .., var last] && last.Times > 2
                && Hints.Whole(corner.Text).Has(Hint.Item) && Numbers.Whole(last.Text) is >= 1800 and <= 2100)
            || (rows.HasHoles(row - 1) && !rows.Recurs(row) && NamesPlaces(rows, row)));

    private static bool NamesRole(Cell cell) => !cell.Recurs && Hints.Whole(cell.Text) != Hint.None;

    // "1st, 2nd, 3rd" above "2nd, 1st, 3rd" is a row of data.
    private static bool NamesPlaces(RowFacts rows, int row)
    {
        Cell[] cells = rows.CellsOf(row), numbers = [.. cells.Where(cell => cell.Value.IsNumber)];
        Cell[] below = row + 1 < rows.Count ? rows.CellsOf(row + 1) : [];
        return PlaceTitles.AreIn(cells.Select(cell => cell.Text))
            && below.Count(cell => cell.Value.Kind == ValueKind.Place) < 2
            && (!numbers.All(cell => cell.Recurs) || numbers.Length == 0
                || below.All(cell => cell.Value.Kind == ValueKind.Text));
    }

    // Years, or the numbers of judges: beside a corner that is blank or says what the rows are, or over few items.
    private static bool AreNumbersTitles(RowFacts rows, int row, Cell[] cells)
    {
        bool hasBlankCorner = rows.Grid[row, 0] == 0 && rows.From(row + 1).All(below => rows.Grid[below, 0] != 0);
        Cell[] numbers = [.. cells.Skip(1).SkipWhile(cell => cell.Value.Kind == ValueKind.Text)];
        bool areYears = numbers.Length > 1 && numbers.All(cell => Numbers.Whole(cell.Text) is >= 1800 and <= 2100);
        bool numbersColumns = cells.Length > MinNumbered
            && cells.Index().All(each => each.Item.Value.Number == each.Index + 1)
            && rows.From(row + 1).All(below =>
                2 * rows.CellsOf(below).DistinctBy(cell => cell.Text).Count() <= cells.Length);
        return NamesRole(cells[0]) || hasBlankCorner || numbersColumns || (areYears && !rows.Recurs(row));
    }

    /// <summary>Of the row's cells that have numbers below them: how many are words, and how many numbers.</summary>
    private static (int Words, int Numbers) AboveNumbers(RowFacts rows, int row)
    {
        // The rows just below may be more of the header, so words there do not count against numbers.
        int Vote(int below, int column) => rows.ValueAt(below, column) switch
        {
            { IsNumber: true } => 1,
            { Kind: ValueKind.Text } when below >= row + Most => -2,
            _ => 0,
        };
        (int words, int numbers) = (0, 0);
        for (int column = 0; column < rows.Grid.Row(row).Length; column++)
        {
            if (rows.From(row + 1).Sum(below => Vote(below, column)) <= 0)
                continue;
            words += rows.ValueAt(row, column).Kind == ValueKind.Text ? 1 : 0;
            numbers += rows.ValueAt(row, column).IsNumber ? 1 : 0;
        }

        return (words, numbers);
    }

    private static bool RecurAmongThemselves(RowFacts rows, int first)
    {
        Cell[] cells = [.. rows.From(first).SelectMany(rows.CellsOf).Where(cell => cell.Value.IsName)];
        return cells.Count(cell => cell.Times > 1) > cells.Length / 4;
    }
}
