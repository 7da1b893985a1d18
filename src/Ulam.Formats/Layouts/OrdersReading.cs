using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Layouts;

/// <summary>
/// Each row or column lists items, best first. A cell such as <c>a = b</c> ties items that other cells name.
/// </summary>
internal sealed record OrdersReading(Block Block)
    : TableReading(Block.Table, Block.Layout, CellKind.Items, Block.Columns)
{
    public override string Describe() => $"{Block}, listing items best first";

    public override IEnumerable<Column?> Labels() => [Block.ByRows ? RowNames(Hint.Ranker | Hint.Item) : null];

    public override void Read(Collector into)
    {
        ProfileDraft draft = into.Draft();
        var cells = new CellReader(Table, into, Padding(into.Options));
        Column? rowNames = Labels().Single();
        string[]? titles = !Block.ByRows && Table.HasHeader ? ItemTitles.Names(Columns) : null;
        Dictionary<int, int[]> tied = TiedCells();
        for (int line = 0; line < Block.LineCount && !into.HasEnough; line++)
        {
            for (int cell = 0; cell < Block.Length; cell++)
            {
                int text = Block[line, cell];
                if (tied.Count > 0 && tied.TryGetValue(text, out int[]? parts))
                    Array.ForEach(parts, part => draft.Add(cells.Item(part, draft), cell));
                else if (cells.IsItem(text))
                    draft.Add(cells.Item(text, draft), cell);
            }

            string? name = Block.ByRows ? NameOf(line, rowNames) : titles?[line];
            draft.EndRanking(Table.Grid.Path, Block.ByRows ? Table.LineOf(line) : 0, WeightOf(line),
                name ?? (Block.LineCount == 1 && into.Files.Count > 1 ? into.NameOfFile(Table.Grid.Path) : null));
        }

        cells.NoteUnranked();
    }

    // Short rankings are filled up with -1, or with 0. A 0 is an item where items are numbers and none has it twice.
    private Func<double, bool> Padding(ReadOptions options)
    {
        if (options.Unranked is not null || Columns.All(column => column.Least > 0))
            return _ => false;

        double[][] lines = Block.SampleNumbers();
        bool areNames = Columns.Sum(column => column.Filled - 2L * column.Numbers) > 0;
        bool zeroPads = areNames || lines.Any(line => line.Count(number => number == 0) > 1);
        bool minusPads = lines.SelectMany(line => line).Distinct().Count(number => number < 0) == 1;
        return number => number == 0 ? zeroPads : number < 0 && minusPads;
    }

    private Dictionary<int, int[]> TiedCells()
    {
        Dictionary<int, int[]> tied = [];
        for (int text = 0; text < Table.Grid.Texts.Count; text++)
        {
            string cell = Table.Grid.Texts[text];
            if (!cell.AsSpan().ContainsAny('=', '|'))
                continue;
            int[] parts = Array.ConvertAll(cell.Split(['=', '|'], StringSplitOptions.TrimEntries), Table.Grid.Find);
            if (!parts.Contains(0))
                tied[text] = parts;
        }

        return tied;
    }
}
