using System.Globalization;

using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Workbooks;

/// <summary>
/// The cells of one sheet as a spreadsheet shows them, whichever program saved it. Rows and columns count from 0.
/// </summary>
internal sealed class SheetCells(CellBudget budget)
{
    private readonly OrderedDictionary<long, string[]> _rows = [];
    private readonly List<(long Row, int Column, string Fault)> _faults = [];
    private readonly SortedSet<long> _hidden = [];
    private readonly List<(long Row, int Column, long Rows, int Columns)> _merged = [];

    public bool IsEmpty => _rows.Count == 0;

    /// <summary>Whether some cell has an error or a formula with no stored value.</summary>
    public bool HasFaults => _faults.Count > 0;

    /// <summary>As a spreadsheet shows it: 0.1 + 0.2 is 0.3.</summary>
    public static string TextOf(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    public static string TextOf(DateTime date) => date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>Hours, which go on past 24, minutes and seconds.</summary>
    public static string TextOf(TimeSpan time)
    {
        var span = TimeSpan.FromMilliseconds(Math.Round(Math.Abs(time.TotalMilliseconds)));
        return time < TimeSpan.Zero
            ? TextOf(time.TotalSeconds)
            : FormattableString.Invariant($"{(long)span.TotalHours}:{span:mm\\:ss\\.FFF}").TrimEnd('.');
    }

    /// <summary>Adds a row below the others.</summary>
    public void AddRow(long row, ReadOnlySpan<string> cells)
    {
        if (cells.LastIndexOfAnyExcept("") is >= 0 and int last)
            _rows[row] = [.. cells[..(last + 1)]];
    }

    /// <summary>Notes a cell that is left blank because it holds an error, such as #DIV/0!.</summary>
    public void AddError(long row, int column, string error) => _faults.Add((row, column, $"has the error {error}"));

    /// <summary>Notes a formula that the program which wrote the file did not calculate.</summary>
    public void AddUncalculated(long row, int column) =>
        _faults.Add((row, column, "has a formula with no stored value, which saving it in a spreadsheet would give"));

    public void Hide(long row) => _hidden.Add(row);

    public void Merge(long row, int column, long rows, int columns) => _merged.Add((row, column, rows, columns));

    public Grid ToGrid(string path, string? sheet)
    {
        _merged.ForEach(Fill);
        var grid = new Grid(path) { Sheet = sheet };
        foreach ((long row, string[] cells) in _rows)
        {
            foreach (string cell in cells)
                grid.AddCell(cell);
            grid.EndRow(row + 1);
        }

        string[] hidden = [.. _hidden.Where(_rows.ContainsKey).Select(row => Wording.Digits(row + 1))];
        _rows.Clear();
        grid.Report = log => Report(log, path, hidden);
        return grid;
    }

    private static string LettersOf(int column) =>
        column < 0 ? "" : LettersOf(column / 26 - 1) + (char)('A' + column % 26);

    // A merged cell belongs to each row that it spans, as a judge's name does beside that judge's entries. Across
    // columns only a number is repeated, as a shared place: a title or an item would seem to come several times.
    // A row with nothing of its own only makes the one above it taller, and stays blank.
    private void Fill((long Row, int Column, long Rows, int Columns) range)
    {
        if (_rows.GetValueOrDefault(range.Row)?.ElementAtOrDefault(range.Column) is not { Length: > 0 } text)
            return;

        int end = range.Column + (Numbers.Parse(text, decimalComma: false) is null ? 1 : range.Columns);
        for (int at = _rows.IndexOf(range.Row); at < _rows.Count && _rows.GetAt(at).Key < range.Row + range.Rows; at++)
        {
            string[] cells = _rows.GetAt(at).Value;
            budget.Spend(end - Math.Min(cells.Length, range.Column));
            if (cells.Length < end)
                _rows.SetAt(at, cells = [.. cells, .. Enumerable.Repeat("", end - cells.Length)]);
            cells.AsSpan(range.Column..end).Fill(text);
        }
    }

    private void Report(ReadLog log, string path, string[] hidden)
    {
        foreach ((long row, int column, string fault) in _faults.OrderBy(cell => (cell.Row, cell.Column)))
            log.Warn(path, row + 1, $"cell {LettersOf(column)}{row + 1} {fault}", "The cell is read as blank");
        if (hidden.Length > 0)
            log.Note($"Hidden rows are read like the others: {Wording.Few(hidden)}. Delete them to leave them out.");
    }
}
