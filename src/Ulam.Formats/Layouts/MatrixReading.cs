using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Layouts;

/// <summary>
/// Rankings run one way and items the other, and each cell holds a place or a score. Equal numbers are ties.
/// </summary>
internal sealed record MatrixReading(Block Block, CellKind Numbers)
    : TableReading(Block.Table, Block.Layout, Numbers, Block.Columns)
{
    public override string Describe() => $"{Block}, giving {NumbersAre} to the items " + (Block.ByRows
        ? Table.HasHeader ? "that the header names" : "1, 2, 3 and so on"
        : Labels().Single() is { } names ? $"in {names}" : "1, 2, 3 and so on");

    public override IEnumerable<Column?> Labels() => [RowNames(Block.ByRows ? Hint.Ranker | Hint.Item : Hint.Item)];

    public override void Read(Collector into)
    {
        CheckAlignment();
        ProfileDraft draft = into.Draft();
        Column? rowNames = Labels().Single();
        string[] titles = ItemTitles.Names(Columns);
        int[] items = [.. Enumerable.Range(0, Block.Length).Select(cell =>
            draft.Item(Block.ByRows ? titles[cell] : NameOf(cell, rowNames) ?? Wording.Digits(cell + 1)))];
        Func<double, bool> isUnranked =
            ZeroRule.Settle(this, () => Block.SampleNumbers(), into.Options, HasZeroDiagonal(titles, rowNames));
        var cells = new CellReader(Table, into, isUnranked);

        List<(double, int)> entries = [];
        for (int line = 0; line < Block.LineCount && !into.HasEnough; line++)
        {
            entries.Clear();
            for (int cell = 0; cell < Block.Length; cell++)
            {
                if (cells.Key(Block[line, cell], Cells, Block.FileLineOf(line, cell)) is { } key)
                    entries.Add((key, items[cell]));
            }

            draft.AddSorted(entries);
            string? name = Block.ByRows ? NameOf(line, rowNames) : titles[line];
            long weight = entries.Count > 0 ? WeightOf(line) : 1;
            draft.EndRanking(Table.Grid.Path, Block.ByRows ? Table.LineOf(line) : 0, weight, name);
        }

        cells.NoteUnranked();
    }

    // In aligned text a blank cell leaves no trace, and would move every number after it to the wrong column.
    private void CheckAlignment()
    {
        for (int row = 1; row < Table.RowCount && Table.Grid.Separator == ' '; row++)
        {
            if (Table.WidthOf(row) != Table.WidthOf(0))
            {
                throw Table.Error(
                    $"the row has {Wording.Count(Table.WidthOf(row), "cell")}, "
                    + $"and the first has {Wording.Digits(Table.WidthOf(0))}",
                    "Write - in a blank cell, and quote a name that has spaces", Table.LineOf(row));
            }
        }
    }

    private bool HasZeroDiagonal(string[] titles, Column? rowNames) =>
        Table.HasHeader && Table.RowCount == Columns.Length && Enumerable.Range(0, Columns.Length).All(index =>
            NameOf(index, rowNames) == titles[index]
            && Table.ValueAt(index, Columns[index]) is { IsNumber: true, Number: 0 });
}
