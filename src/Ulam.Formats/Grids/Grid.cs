using System.Runtime.InteropServices;
using Ulam.Formats.Bytes;
using Ulam.Formats.Text;

namespace Ulam.Formats.Grids;

/// <summary>
/// The cells of a sheet or a text table, without its blank rows. Each distinct text is held once and has a number, 0
/// for a blank, so a cell takes four bytes and each text is parsed once.
/// </summary>
internal sealed class Grid(string path)
{
    private readonly Dictionary<string, int> _numberOf = new() { [""] = 0 };
    private readonly List<string> _texts = [""];
    private readonly List<int> _cells = [];
    private readonly List<int> _starts = [0];
    private readonly List<long> _lines = [];

    public string Path => path;

    /// <summary>The sheet's name, where the workbook has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>What the text was split at: a space for any run of blanks, and null for nothing.</summary>
    public char? Separator { get; init; }

    /// <summary>Logs what was met in making the grid. It is called only for a grid whose rankings are read.</summary>
    public Action<ReadLog>? Report { get; set; }

    /// <summary>Whether it is a whole text file, which no named format took.</summary>
    public bool IsPlainText { get; set; }

    /// <summary>Whether its first columns are keys of JSON, of which any may be a query.</summary>
    public bool HasKeys { get; set; }

    public int RowCount => _lines.Count;

    public int Width { get; private set; }

    public IReadOnlyList<string> Texts => _texts;

    public int this[int row, int column] =>
        column < _starts[row + 1] - _starts[row] ? _cells[_starts[row] + column] : 0;

    /// <summary>The row up to its last cell that is not blank.</summary>
    public ReadOnlySpan<int> Row(int row) => CollectionsMarshal.AsSpan(_cells)[_starts[row].._starts[row + 1]];

    public long LineOf(int row) => _lines[row];

    /// <summary>The number of a text, or 0 where no cell has it.</summary>
    public int Find(string text) => _numberOf.GetValueOrDefault(text);

    /// <summary>The rows that stand on the given lines. A row without a line stays.</summary>
    public Grid Within(LineRange lines)
    {
        var part = new Grid(path) { Sheet = Sheet, Separator = Separator, Report = Report };
        foreach (int row in Enumerable.Range(0, RowCount).Where(row => _lines[row] == 0 || lines.Contains(_lines[row])))
        {
            foreach (int text in Row(row))
                part.AddText(_texts[text]);
            part.EndRow(_lines[row]);
        }

        return part;
    }

    public void AddCell(ReadOnlySpan<char> text) => AddText(FormulaGuard.Remove(Names.Trim(text)));

    /// <summary>Adds a cell whose text has been tidied already.</summary>
    public void AddText(ReadOnlySpan<char> text)
    {
        if (!_numberOf.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int number))
        {
            _texts.Add(text.ToString());
            _numberOf[_texts[^1]] = number = _texts.Count - 1;
        }

        _cells.Add(number);
    }

    public void EndRow(long line)
    {
        int length = CollectionsMarshal.AsSpan(_cells)[_starts[^1]..].LastIndexOfAnyExcept(0) + 1;
        CollectionsMarshal.SetCount(_cells, _starts[^1] + length);
        if (length == 0)
            return;

        _starts.Add(_cells.Count);
        _lines.Add(line);
        Width = Math.Max(Width, length);
        if ((long)Width * RowCount > ReadLimits.Cells)
            throw ReadLimits.Passed(path, line, "the number of rows times columns", ReadLimits.Cells,
                "Save it as PrefLib");

        // Each column is gone through from top to bottom, so one long row among short ones costs the whole rectangle.
        long allowed = ReadLimits.FreeExpansion + (long)ReadLimits.ExpansionRatio * _cells.Count;
        if ((long)Width * RowCount > allowed)
        {
            throw ReadLimits.Passed(path, line, "the number of cells, with those that short rows lack,", allowed,
                "Check that the longest row has its line ends, or save the rankings as PrefLib or JSON");
        }
    }
}
