using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Layouts;

/// <summary>Each cell of one column holds a whole ranking.</summary>
internal sealed record CellReading(Table Table, Column Column, WrittenRanking Written)
    : TableReading(Table, FileLayout.Cell, null, [Column])
{
    /// <summary>Whether the first row is a title that only its lack of items gives away.</summary>
    public bool SkipsFirstRow { get; init; }

    public override string Describe()
    {
        string where = Table.Columns.Length == 1 ? "on each line" : $"in each cell of {Column}";
        string how = Written.Mark switch
        {
            null => "each letter an item",
            '\n' => "with line breaks between items",
            char mark => $"with \"{mark}\" between items",
        };
        return $"a ranking {where}, best first, {how}"
            + (Written.AfterPrefix is null ? "" : ", after a count or a name")
            + (SkipsFirstRow ? ", below a header" : "");
    }

    public override IEnumerable<Column?> Labels() => [RowNames(Hint.Ranker | Hint.Item)];

    public override void Read(Collector into)
    {
        ProfileDraft draft = into.Draft();
        var cells = new CellReader(Table, into, isUnranked: _ => false);
        Column? names = Labels().Single();
        for (int row = SkipsFirstRow ? 1 : 0; row < Table.RowCount && !into.HasEnough; row++)
        {
            string cell = cells.IsItem(Table[row, Column]) ? Table.TextAt(row, Column) : "";
            (long? count, string? name, string[][] tiers) = Written.Parse(cell);
            for (int tier = 0; tier < tiers.Length; tier++)
            {
                foreach (string item in tiers[tier])
                    draft.Add(draft.Item(item), tier);
            }

            long weight = count is { } stated && into.Options.Weights is null ? stated : WeightOf(row);
            draft.EndRanking(Table.Grid.Path, Table.LineOf(row), weight, name ?? NameOf(row, names));
        }

        cells.NoteUnranked();
    }
}
