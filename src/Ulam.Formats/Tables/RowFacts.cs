using Ulam.Formats.Grids;

namespace Ulam.Formats.Tables;

/// <summary>What can be said of a grid's rows before it is known which of them are data.</summary>
internal sealed class RowFacts
{
    /// <summary>How many rows are enough to judge by.</summary>
    public const int Sample = 200;

    private readonly Value[] _values;
    private readonly int[] _lastRowWith;
    private readonly int[] _timesOf;

    public RowFacts(Grid grid, Value[] values)
    {
        (Grid, _values, _lastRowWith, _timesOf) = (grid, values, new int[values.Length], new int[values.Length]);
        for (int row = 0; row < grid.RowCount; row++)
        {
            foreach (int text in grid.Row(row))
                (_lastRowWith[text], _timesOf[text]) = (row, _timesOf[text] + 1);
        }
    }

    public Grid Grid { get; }

    public int Count => Grid.RowCount;

    /// <summary>The row's cells that are not blank. There is at least one.</summary>
    public Cell[] CellsOf(int row) => [.. Grid.Row(row).ToArray().Where(text => text != 0)
        .Select(text => new Cell(Grid.Texts[text], _values[text], _timesOf[text], _lastRowWith[text] > row))];

    public int TimesOf(int text) => _timesOf[text];

    public Value ValueAt(int row, int column) => _values[Grid[row, column]];

    /// <summary>Whether a later row has one of its texts.</summary>
    public bool Recurs(int row) => CellsOf(row).Any(cell => cell.Recurs);

    public bool HasHoles(int row) => Grid.Row(row).TrimStart(0).Contains(0);

    public bool HasGapBelow(int row) => Grid.LineOf(row + 1) > Grid.LineOf(row) + 1;

    /// <summary>The given row and some after it.</summary>
    public IEnumerable<int> From(int row) => Enumerable.Range(row, Math.Min(Count - row, Sample));

    /// <param name="Text">The cell as it is spelled.</param>
    /// <param name="Value">What it may mean.</param>
    /// <param name="Times">How many cells of the grid have that text.</param>
    /// <param name="Recurs">Whether a later row has it.</param>
    internal sealed record Cell(string Text, Value Value, int Times, bool Recurs);
}
