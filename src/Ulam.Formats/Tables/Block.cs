namespace Ulam.Formats.Tables;

/// <summary>
/// Some columns of a table, seen as a ranking in each row or in each column. Either is called a line here.
/// </summary>
internal sealed record Block(Table Table, Column[] Columns, bool ByRows)
{
    private const int SampleLines = 500;
    private const int SampleCells = 100_000;

    public int LineCount => ByRows ? Table.RowCount : Columns.Length;

    public int Length => ByRows ? Columns.Length : Table.RowCount;

    public FileLayout Layout => ByRows ? FileLayout.Rows : FileLayout.Columns;

    /// <summary>The number of a cell's text.</summary>
    public int this[int line, int cell] => ByRows ? Table[line, Columns[cell]] : Table[cell, Columns[line]];

    /// <summary>The line of the file on which a cell stands.</summary>
    public long FileLineOf(int line, int cell) => Table.RowCount == 0 ? 0 : Table.LineOf(ByRows ? line : cell);

    /// <summary>
    /// The texts of enough lines to judge by, from all over the table, without cells that say nothing.
    /// </summary>
    public IEnumerable<int[]> Sample(int lines = SampleLines)
    {
        foreach (int line in SampledLines(lines))
        {
            int[] texts = [.. Enumerable.Range(0, Length).Select(cell => this[line, cell])
                .Where(text => Table.ValueOf(text).IsName)];
            if (texts.Length > 0)
                yield return texts;
        }
    }

    /// <summary>The numbers of the sampled lines that have any, each line's in increasing order.</summary>
    public double[][] SampleNumbers(int lines = SampleLines) =>
    [
        .. (ByRows
            ? Sample(lines).Select(Table.SortedNumbers)
            : SampledLines(lines).Select(line => Table.SortedNumbersIn(Columns[line])))
            .Where(line => line.Length > 0),
    ];

    /// <summary>Whether most lines run 1, 2, 3.</summary>
    public bool HoldsPlaces() => PlaceShape.Exact(SampleNumbers()) >= PlaceShape.Most;

    public override string ToString() => (ByRows, Columns.Length) switch
    {
        (true, 1) => "a ranking in each row of column ",
        (true, _) => "a ranking in each row of columns ",
        (false, 1) => "one ranking in column ",
        (false, _) => "a ranking in each of columns ",
    } + ColumnList.Format(Columns);

    private IEnumerable<int> SampledLines(int lines)
    {
        lines = Math.Clamp(SampleCells / Math.Max(1, Length), 3, lines);
        for (int line = 0; line < LineCount; line += 1 + LineCount / lines)
            yield return line;
    }
}
