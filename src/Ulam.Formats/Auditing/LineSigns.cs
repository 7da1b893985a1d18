using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>Signs that the file, or a part of it, is not the table that it is read as.</summary>
internal static class LineSigns
{
    private const int MaxTitleRows = 12;

    // Had such a file been what its name says, its own reader would have taken it.
    private static readonly string[] OfOtherFormats =
        "abif blt cvotes json jsonl mct pb rnk soc soi toc toi yaml yml".Split(' ');

    private static readonly string[] OfNoRankings =
        "bib c cpp cs css go h htm html ini java js py r rb rs rst sh sql tex toml ts xml".Split(' ');

    public static IEnumerable<Doubt?> In(Sample sample)
    {
        Table table = sample.Table;
        return [table.Grid.IsPlainText ? Extension(table.Grid.Path)
            : null, Unreadable(sample), Skipped(table), FirstRow(sample), SecondHeader(sample), Overlong(sample),
            LoneNumber(sample)];
    }

    private static Doubt? Extension(string path)
    {
        string name = path.ToLowerInvariant();
        string extension = Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3]
            : name).TrimStart('.');
        return OfNoRankings.Contains(extension) ? Shape(Severity.Fatal, $"a .{extension} file holds code or a document")
            : OfOtherFormats.Contains(extension)
                ? Shape(Severity.Slight, $"it was not recognized as a .{extension} file")
            : null;
    }

    private static Doubt? Unreadable(Sample sample)
    {
        if (sample.Unreadable < 2 || 3 * sample.Unreadable < sample.EntryCount)
            return null;

        return sample.TimesNoNumber.FirstOrDefault(text =>
            text.Value >= 0.9 * sample.Unreadable).Key is > 0 and int word
            ? new Doubt(Sign.Filler, Severity.Slight, $"{Wording.Quote(sample.NameOf(word))} is not a number")
            {
                Cell =
                word
            }
            : Shape(sample.Unreadable > sample.EntryCount ? Severity.Fatal
                : Severity.Slight, "many cells give no entry");
    }

    private static Doubt? Skipped(Table table) => table.TitleRows > MaxTitleRows || table.TitleRows > 2 + table.RowCount
        ? Shape(Severity.Slight, $"{Wording.Count(table.TitleRows, "row")} above the table would be skipped")
        : null;

    private static Doubt? FirstRow(Sample sample)
    {
        Table table = sample.Table;
        string[] cells = [.. table.Columns.Select(column => table.TextAt(0, column))];
        bool IsTitle(Column column) =>
            Hints.Any(table.TextAt(0, column)) != Hint.None && !table.ValueAt(0, column).IsNumber
            && table.TimesOf(table[0, column]) < 0.7 * table.RowCount;
        return !table.HasHeader && cells.Length > 1 && table.RowCount > 2 && sample.Numbers.Length == 0
            && table.Columns.Take(2).All(column =>
                IsTitle(column) && table.Down(column).Count(text => text == table[0, column]) == 1)
            && !table.Columns.Take(2).Any(column =>
                table.Down(table.Columns[1 - column.Index]).Contains(table[0, column]))
            ? Shape(Severity.Slight, "the first row may be a header")
            : null;
    }

    // Words in all the number columns, or after a gap titles that name places.
    private static Doubt? SecondHeader(Sample sample)
    {
        Table table = sample.Table;
        bool IsHeader(int row) =>
            table.LineOf(row) > table.LineOf(row - 1) + 1 && table.LineOf(1) == table.LineOf(0) + 1
            && (table.WidthOf(row) == 1 && table.WidthOf(row - 1) > 1 && table.WidthOf(row + 1) > 1 && table.HasHeader
                || PlaceTitles.AreIn(table.Columns.Select(column => table.TextAt(row, column)))
                    && sample.Numbers.Length == 0);
        bool HasOnlyWords(int row) =>
            sample.Numbers.Length > 1
                && sample.Numbers.All(number => table.ValueAt(row, number.Column).Kind == ValueKind.Text);

        int found = Enumerable.Range(1, Math.Max(0, table.RowCount - 2)).FirstOrDefault(row =>
            IsHeader(row) || HasOnlyWords(row));
        return found == 0 ? null
            : Shape(Severity.Slight,
                $"another table seems to start at line {Wording.Digits(table.LineOf(found))}, and --lines picks one");
    }

    // Programs write how many ballots or seats there are on a line of its own, among rankings of names.
    private static Doubt? LoneNumber(Sample sample)
    {
        bool IsNumber(Entry entry) => Numbers.Whole(sample.NameOf(entry.Item)) is not null;
        return sample is { ItemsAreCells: true, RunsDown: false }
            && sample.Rankings.Where(ranking => ranking.Entries.Any(IsNumber)).ToArray() is [_] or [_, _]
            && sample.Rankings.Take(4).Append(sample.Rankings[^1]).FirstOrDefault(ranking =>
                ranking.Entries.Length <= 3 && ranking.Entries.All(IsNumber)) is { Entries: [Entry lone, ..] }
            && sample.Entries.Count(IsNumber) < sample.EntryCount / 2
                ? Shape(Severity.Slight, $"line {Wording.Digits(sample.Table.LineOf(lone.Row))} holds only numbers, "
                    + "and --lines leaves it out")
                : null;
    }

    // A comma in a name that is not quoted moves the rest of its row to the right.
    private static Doubt? Overlong(Sample sample)
    {
        Table table = sample.Table;
        Column last = table.Columns[^1];
        if (!table.HasHeader || sample.Numbers.Length == 0 || last.Title.Length > 0 || last.Filled == 0)
            return null;

        int shifted = Enumerable.Range(0, table.RowCount).FirstOrDefault(row => table[row, last] != 0
            && sample.Numbers.Any(number => table.ValueAt(row, number.Column).Kind == ValueKind.Text), -1);
        return shifted < 0 ? null
            : Shape(Severity.Slight, $"line {Wording.Digits(table.LineOf(shifted))} has more cells than the header");
    }

    private static Doubt Shape(Severity severity, string text) => new(Sign.Shape, severity, text);
}
