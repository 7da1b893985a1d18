using Ulam.Formats.Grids;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds the lists in a column of lines, as people type them: with titles, numbers or bullets, and perhaps several
/// below each other. It writes them out as a table of list, item and place, which a mapping then reads like any other.
/// </summary>
internal static class ListLines
{
    private const int MaxTitles = 3;
    private const string HeadingSigns = "#*[{>=@%";

    private static readonly char[] AroundHeadings = [.. HeadingSigns, .. " :]}"];

    public static IEnumerable<Proposal> Propose(Statement stated, Column column, Fit fit)
    {
        // Titles and comments above and among the data may be the headings of lists, so they are looked at again.
        Table table = stated.Table;
        Grid grid = table.Grid;
        bool isAlone = table.Columns.Count(each => each.Filled > 0) == 1 && stated.Options.Where is null;
        Line[] data = [.. Enumerable.Range(0, table.RowCount).Where(row => table[row, column] != 0)
            .Select(row => new Line(table.TextAt(row, column), table.LineOf(row)))];
        Line[] all = !isAlone || stated.Options.HeaderRows is not null ? data
            : [.. Enumerable.Range(0, grid.RowCount).Where(row => grid[row, column.Index] != 0)
                .Select(row => new Line(grid.Texts[grid[row, column.Index]], grid.LineOf(row)))];

        bool isMarked = AreMarked(all);
        bool hasScores = isAlone && ListScores.Follow([.. all.Where(line => !isMarked || line.Mark is not null)
            .Select(line => line.Text)], isMarked);
        if (hasScores)
            all = data = [.. all.Select(line => new Line(ListScores.Without(line.Text), line.Number))];
        List<Section> sections = Sections(all, isMarked);
        if (sections.Count > 1 || stated.Layout == FileLayout.Lists)
            yield return new Proposal(Written(table, sections, FileLayout.Lists, isMarked), fit == Fit.Fair ? Fit.Likely
                : fit);

        Line[] lines = isMarked ? [.. all.Where(line => line.Mark is not null)] : data;
        bool hasTitle = !isMarked && lines.Length > 1 && stated.Options.HeaderRows is null
            && lines[0].Text is [.., ':'];
        Mapping one = isMarked || hasTitle || hasScores
            ? Written(table, [new Section(null, [.. lines.Skip(hasTitle ? 1 : 0)])], FileLayout.List, isMarked)
            : new Mapping(table, FileLayout.List)
            {
                Items = [column],
                LinesAre = table.Columns.Length > 1 ? null
                    : "one list, an item on each line, best first" + (table.HasHeader ? $", under the title {column}"
                        : ""),
            };

        // A line among numbered ones may be an item that lost its number, and one above a gap may be a title.
        bool hasStrays =
            isMarked && all.SkipWhile(line => line.Mark is null).Count(line => line.Mark is null) >= sections.Count;
        bool mayHaveTitle = !isMarked && !hasTitle && stated.Options.HeaderRows is null && lines.Length > 2
            && lines[1].Number - lines[0].Number > lines[2].Number - lines[1].Number;
        yield return new Proposal(one, fit == Fit.Fair && (hasStrays || mayHaveTitle) ? Fit.Probable : fit);
    }

    // Names may start with numbers too, but those do not count up or down in steps of one.
    private static bool AreMarked(Line[] lines)
    {
        ListMark[] marks = [.. lines.Select(line => line.Mark).OfType<ListMark>()];
        int Steps(int step) => marks.Zip(marks.Skip(1)).Index().Count(pair => pair.Item.Second.Number is null or 1
            || pair.Item.Second.Number == pair.Index + 2 || pair.Item.Second.Number - pair.Item.First.Number is 0
            || pair.Item.Second.Number - pair.Item.First.Number == step);
        double needed = marks.All(mark => mark.IsPunctuated) ? 0.6 : 0.9;
        return marks.Length > 1 && 2 * marks.Length >= lines.Length
            && Math.Max(Steps(1), Steps(-1)) >= needed * (marks.Length - 1)
            && marks.Any(mark => mark.IsPunctuated || mark.Number <= 1);
    }

    private static List<Section> Sections(Line[] lines, bool isMarked)
    {
        // Some files have a blank line after every line.
        long step = lines.Zip(lines.Skip(1), (line, next) => next.Number - line.Number).DefaultIfEmpty().Min();
        char? sign = isMarked ? null : SignOfHeadings(lines);
        bool hasColons = lines.Take(MaxTitles).Any(line => line.Text is [.., ':']); // Else a name may end in one.
        bool IsHeading(Line line) => isMarked ? line.Mark is null
            : line.Text is ['#', ' ' or '#', ..] || line.Text[0] == sign || (hasColons && line.Text is [.., ':']);
        List<Section> sections = [];
        for (int at = 0; at < lines.Length; at++)
        {
            Line line = lines[at];
            Line? last = sections.Count > 0 ? sections[^1].Lines.LastOrDefault() : null;
            bool breaks = last is not null && (line.Mark?.Number is { } number && isMarked
                ? number <= 1 && last.Mark!.Number > number && sections[^1].Lines[0].Mark!.Number <= 1
                    || last.Mark!.Number == 1 && number > 2 && sections[^1].Lines[0].Mark!.Number > 1
                : line.Number - last.Number > step);
            if (IsHeading(line) || breaks || sections.Count == 0)
                sections.Add(new Section(IsHeading(line) ? line.Text.Trim(AroundHeadings) : null, []));
            if (!IsHeading(line))
                sections[^1].Lines.Add(line);
        }

        sections.RemoveAll(section => section.Lines.Count == 0);
        return isMarked ? sections : WithNames(sections);
    }

    // The sign that opens the first line and a few others, as in "[Anna]" or ">mouse".
    private static char? SignOfHeadings(Line[] lines) =>
        lines is [{ Text: [char sign, ..] }, ..] && HeadingSigns.Contains(sign)
        && lines.Count(line => line.Text[0] == sign) is > 1 and int count && 3 * count <= lines.Length ? sign : null;

    // Where the items come in several lists and no first line does, those are the names of the lists.
    private static List<Section> WithNames(List<Section> sections)
    {
        if (sections.Count < 2 || sections.Any(section => section.Name is not null || section.Lines.Count < 3))
            return sections;

        var timesOf = sections.SelectMany(section => section.Lines).CountBy(line => line.Text).ToDictionary();
        return sections.All(section => timesOf[section.Lines[0].Text] == 1 && timesOf[section.Lines[1].Text] > 1)
            ? [.. sections.Select(section => new Section(section.Lines[0].Text, section.Lines[1..]))]
            : sections;
    }

    private static Mapping Written(Table source, List<Section> sections, FileLayout layout, bool isMarked)
    {
        var grid = new Grid(source.Grid.Path)
        {
            Sheet = source.Grid.Sheet,
            Report = source.Grid.Report,
            IsPlainText =
            source.Grid.IsPlainText
        };
        Array.ForEach(["list", "name", "item", "place"], title => grid.AddText(title));
        grid.EndRow(line: 0);
        foreach ((int index, Section section) in sections.Index())
        {
            // A 1 on every line is a bullet.
            bool isNumbered = isMarked && section.Lines.All(line => line.Mark!.Number is not null)
                && section.Lines.Any(line => line.Mark!.Number > 1);
            foreach ((int place, Line line) in section.Lines.Index())
            {
                grid.AddText(Wording.Digits(index + 1));
                grid.AddText(section.Name ?? Wording.Digits(index + 1));
                grid.AddText(isMarked ? line.Mark!.Name : line.Text);
                grid.AddText(Wording.Digits(isNumbered ? line.Mark!.Number!.Value : place + 1));
                grid.EndRow(line.Number);
            }
        }

        var table = new Table(grid, new ReadOptions { HeaderRows = 1 });
        int skipped = source.Grid.RowCount - table.RowCount;
        return new Mapping(table, layout)
        {
            Rankings = layout == FileLayout.Lists ? [table.Columns[0]] : [],
            Labels = layout == FileLayout.Lists ? [table.Columns[1]] : [],
            Items = [table.Columns[2]],
            Numbers = [new NumberColumn(table.Columns[3], CellKind.Places)],
            LinesAre = (layout == FileLayout.Lists ? Wording.Count(sections.Count, "list") : "one list")
                + ", an item on each line, best first"
                + (skipped > 0 ? $", without {Wording.Count(skipped, "line")} of titles or remarks" : ""),
        };
    }

    private sealed record Line(string Text, long Number)
    {
        public ListMark? Mark { get; } = ListMark.Of(Text);
    }

    private sealed record Section(string? Name, List<Line> Lines);
}
