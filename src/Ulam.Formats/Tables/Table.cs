using System.Runtime.CompilerServices;
using Ulam.Formats.Grids;

namespace Ulam.Formats.Tables;

/// <summary>A grid seen as a header and rows of data. Rows are numbered from the first one of data.</summary>
internal sealed class Table
{
    private const int SampledRows = 240;

    private readonly Value[] _values;
    private readonly RowFacts _facts;
    private readonly Dictionary<string, Partition> _partitions = [];
    private readonly Dictionary<Column, double[]> _sortedNumbers = [];

    // The grid's row for each row of data.
    private readonly int[] _rows;

    public Table(Grid grid, ReadOptions options)
    {
        (Grid, _values) = (grid, Value.Of(grid, options.Unranked));
        _facts = new RowFacts(grid, _values);
        int titles = Margins.CountTitles(_facts), end = grid.RowCount;
        FirstRow = Math.Min(options.HeaderRows ?? titles + HeaderRows.Count(_facts, titles), end);
        TitleRows = options.HeaderRows is null ? titles : Math.Max(0, Math.Min(titles, FirstRow - 1));
        TitleRows = Math.Max(TitleRows, FirstRow - HeaderRows.Most);
        while (end > FirstRow + 1 && Margins.IsTotal(_facts, end - 1))
            end--;

        int[] header = [.. Enumerable.Range(TitleRows, FirstRow - TitleRows).Where(row => HasTitles(_facts, row))];
        _rows = Margins.RowsOfData(_facts, header, FirstRow, end);
        (TotalRows, RemarkRows) = (grid.RowCount - end, end - FirstRow - _rows.Length);
        Columns = MakeColumns(header);
        if (options.Where is { Count: > 0 } conditions)
        {
            _rows = [.. Enumerable.Range(0, RowCount).Where(RowFilter.Of(this, conditions)).Select(row => _rows[row])];
            if (RowCount == 0)
                throw Error("no row meets the conditions of --where", "Check their values");
        }

        CountCells();
    }

    public Grid Grid { get; }

    public Column[] Columns { get; }

    public int RowCount => _rows.Length;

    /// <summary>How many rows of the grid stand above the data.</summary>
    public int FirstRow { get; }

    /// <summary>How many rows stand above the header.</summary>
    public int TitleRows { get; }

    /// <summary>How many rows of totals stand below the data.</summary>
    public int TotalRows { get; }

    /// <summary>How many rows among the data are comments or repeat the header.</summary>
    public int RemarkRows { get; }

    public bool HasHeader => FirstRow > TitleRows;

    /// <summary>The number of the cell's text.</summary>
    public int this[int row, Column column] => Grid[_rows[row], column.Index];

    /// <summary>The numbers of a column's texts, from the top.</summary>
    public IEnumerable<int> Down(Column column) => Enumerable.Range(0, RowCount).Select(row => this[row, column]);

    /// <summary>Enough rows to judge by, from all over the table.</summary>
    public IEnumerable<int> SampleRows()
    {
        for (int row = 0; row < RowCount; row += 1 + RowCount / SampledRows)
            yield return row;
    }

    /// <summary>The rows by group and ranking. Many mappings ask for the same split, so it is kept.</summary>
    public Partition PartitionBy(Column[] groups, Column[] rankings)
    {
        string key = $"{ColumnList.Format(groups)};{ColumnList.Format(rankings)}";
        return _partitions.GetValueOrDefault(key) ?? (_partitions[key] = Partition.By(this, groups, rankings));
    }

    /// <summary>How many cells of the whole grid have a text.</summary>
    public int TimesOf(int text) => _facts.TimesOf(text);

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

    /// <summary>The same for a whole column. Several detectors ask, so it is kept, and must not be changed.</summary>
    public double[] SortedNumbersIn(Column column) =>
        _sortedNumbers.GetValueOrDefault(column) ?? (_sortedNumbers[column] = SortedNumbers(Down(column)));

    public Value ValueAt(int row, Column column) => _values[this[row, column]];

    public string TextAt(int row, Column column) => Grid.Texts[this[row, column]];

    public long LineOf(int row) => Grid.LineOf(_rows[row]);

    public int WidthOf(int row) => Grid.Row(_rows[row]).Length;

    public ProfileFormatException Error(string cause, string remedy, long line = 0) =>
        new(Grid.Path, line, cause, remedy);

    // A header may also have a row of dashes for units, and that of Qualtrics has one of ids.
    private static bool HasTitles(RowFacts rows, int row) =>
        rows.CellsOf(row) is var cells && cells.Any(cell => cell.Value.IsName)
        && !cells[^1].Text.StartsWith("{\"ImportId\"", StringComparison.Ordinal);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountCells()
    {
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
