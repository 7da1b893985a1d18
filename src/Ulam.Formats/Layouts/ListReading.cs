using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Layouts;

/// <summary>The file is one ranking: a column of items, best first or with a column of numbers beside it.</summary>
internal sealed record ListReading(Table Table, CellKind? Cells, Column[] Columns)
    : TableReading(Table, FileLayout.List, Cells, Columns)
{
    public override string Describe() => Table.Columns.Length == 1
        ? "one list, an item on each line, best first" + (Table.HasHeader ? $", under the title {Columns[0]}" : "")
        : $"one list of the items in {Columns[0]}, "
            + (Columns.Length > 1 ? $"by the {NumbersAre} in {Columns[1]}" : "best first");

    public override void Read(Collector into)
    {
        ProfileDraft draft = into.Draft();
        var numbers = new Block(Table, Columns[1..], ByRows: false);
        var cells = new CellReader(Table, into, ZeroRule.Settle(this, () => numbers.SampleNumbers(), into.Options));
        int[] rows = [.. Enumerable.Range(0, Table.RowCount).Where(row => Table[row, Columns[0]] != 0)];
        string[] names = [.. rows.Select(row => Table.TextAt(row, Columns[0]))];
        IEnumerable<(double? Key, string Name)> lines = Columns is [_, Column number]
            ? rows.Select(row => cells.Key(Table[row, number], Cells, Table.LineOf(row))).Zip(names)
            : Placed(names);

        draft.AddSorted([.. lines.Where(line => line.Key is not null)
            .Select(line => (line.Key!.Value, draft.Item(line.Name)))]);
        draft.EndRanking(Table.Grid.Path, 0, 1, into.NameOfFile(Table.Grid.Path));
        cells.NoteUnranked();
    }

    /// <summary>Each line's place and name, without the bullet or number that all of them may start with.</summary>
    private static IEnumerable<(double?, string)> Placed(string[] lines)
    {
        (int? Number, string Name)[] cuts = [.. lines.Select(Cut)];
        bool HasPlace(int line) =>
            cuts[line].Number == line + 1 || (line > 0 && cuts[line].Number - cuts[line - 1].Number is 0 or 1);

        // Names may start with numbers too, but those do not count up from 1. A 1 on every line is a bullet.
        bool isNumbered = lines.Length > 1 && Enumerable.Range(0, lines.Length).All(HasPlace);
        bool countsUp = isNumbered && cuts[^1].Number > 1;
        return cuts.Select((cut, line) =>
            ((double?)(countsUp ? cut.Number : line), isNumbered ? cut.Name : lines[line]));
    }

    private static (int? Number, string Name) Cut(string line)
    {
        if (line.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) is not [string mark, { Length: > 0 } name])
            return (null, line);
        int? number = mark is "-" or "*" or "•" ? 1 : Numbers.Whole(mark.AsSpan().TrimStart('#').TrimEnd(".):"));
        return (number, name is ['-' or '–', ' ', _, ..] ? name[2..] : name);
    }
}
