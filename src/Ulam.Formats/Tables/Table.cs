using Ulam.Formats.Grids;

namespace Ulam.Formats.Tables;

/// <summary>A grid seen as a header and rows of data. Rows are numbered from the first one of data.</summary>
internal sealed class Table
{
    private readonly Value[] _values;
    private readonly int _first;

    public Table(Grid grid, ReadOptions options)
    {
        (Grid, _values) = (grid, Value.Of(grid, options.Unranked));
        var rows = new RowFacts(grid, _values);
        int titles = Margins.CountTitles(rows), end = rows.Count;
        _first = Math.Min(options.HeaderRows ?? titles + HeaderRows.Count(rows, titles), end);
        TitleRows = options.HeaderRows is null ? titles : Math.Max(0, Math.Min(titles, _first - 1));
        TitleRows = Math.Max(TitleRows, _first - HeaderRows.Most);
        while (end > _first + 1 && Margins.IsTotal(rows, end - 1))
            end--;
        RowCount = end - _first;
        Columns = MakeColumns([.. Enumerable.Range(TitleRows, _first - TitleRows).Where(row => HasTitles(rows, row))]);

        int[] lastColumnWith = new int[_values.Length];
        foreach (Column column in Columns)
        {
            for (int row = 0; row < RowCount; row++)
            {
                int text = this[row, column];
                column.Count(_values[text], isNew: lastColumnWith[text] != column.Index + 1);
                lastColumnWith[text] = column.Index + 1;
            }
        }
    }

    public Grid Grid { get; }

    public Column[] Columns { get; }

    public int RowCount { get; }

    /// <summary>How many rows stand above the header.</summary>
    public int TitleRows { get; }

    /// <summary>How many rows of totals stand below the data.</summary>
    public int TotalRows => Grid.RowCount - _first - RowCount;

    public bool HasHeader => _first > TitleRows;

    /// <summary>The number of the cell's text.</summary>
    public int this[int row, Column column] => Grid[_first + row, column.Index];

    /// <summary>The numbers of a column's texts, from the top.</summary>
    public IEnumerable<int> Down(Column column) => Enumerable.Range(0, RowCount).Select(row => this[row, column]);

    public Value ValueOf(int text) => _values[text];

    /// <summary>The numbers among some texts, in increasing order.</summary>
    public double[] SortedNumbers(IEnumerable<int> texts)
    {
        List<double> numbers = [];
        foreach (int text in texts)
        {
            if (_values[text].IsNumber)
                numbers.Add(_values[text].Number);
        }

        numbers.Sort();
        return [.. numbers];
    }

    public Value ValueAt(int row, Column column) => _values[this[row, column]];

    public string TextAt(int row, Column column) => Grid.Texts[this[row, column]];

    public long LineOf(int row) => Grid.LineOf(_first + row);

    public int WidthOf(int row) => Grid.Row(_first + row).Length;

    public ProfileFormatException Error(string cause, string remedy, long line = 0) =>
        new(Grid.Path, line, cause, remedy);

    // A header may also have a row of dashes for units, and that of Qualtrics has one of ids.
    private static bool HasTitles(RowFacts rows, int row) =>
        rows.CellsOf(row) is var cells && cells.Any(cell => cell.Value.IsName)
        && !cells[^1].Text.StartsWith("{\"ImportId\"", StringComparison.Ordinal);

    private Column[] MakeColumns(int[] header)
    {
        int width = Enumerable.Range(0, RowCount).Select(WidthOf).DefaultIfEmpty().Max();

        // R and its kin write no title over the names of the rows, and in aligned text a blank leaves no trace.
        bool lacksCorner = header is [int only] && Grid[only, 0] != 0 && Grid.Row(only).Length == width - 1
            && (Grid.Separator == ' ' || Enumerable.Range(0, RowCount).All(row => WidthOf(row) == width));
        int shift = lacksCorner ? 1 : 0;
        string[] TitlesOf(int column) =>
            [.. header.Select(row => column < shift ? "" : Grid.Texts[Grid[row, column - shift]])];
        bool IsLettered(int column) =>
            TitlesOf(column) is [[char letter]] && TitlesOf(column - 1) is [[char before]] && letter == before + 1;

        width = header.Select(row => Grid.Row(row).Length).Append(width).Max();
        return [.. Enumerable.Range(0, width).Select(index => new Column(index, TitlesOf(index), IsLettered(index)))];
    }
}
