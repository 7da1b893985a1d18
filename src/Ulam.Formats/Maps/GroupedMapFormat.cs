using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// The maps of JoinMap, MapChart, MSTmap and MergeMap: a line <c>group NAME</c>, and then a marker and its position on
/// each line. A semicolon starts a comment, and a name with spaces is quoted. MapChart adds options for drawing to the
/// lines, and sections of QTLs and segments to a group, which are passed over.
/// </summary>
internal sealed partial class GroupedMapFormat : IFileFormat
{
    private const string Description = "a genetic map, markers and positions under group lines";

    public FileLayout? Layout => FileLayout.Map;

    public string Extension => ".mct";

    /// <summary>Whether a line that starts with the word, unquoted, is no marker.</summary>
    public static bool IsKeyword(string word) => OpensGroup(word) || OpensSection(word);

    /// <summary>The same lines as the rows of a table, where they have passed through a spreadsheet.</summary>
    public static TableClaim? Claim(Table table)
    {
        Grid grid = table.Grid;
        string[] CellsOf(int row) => [.. grid.Row(row).ToArray().Where(at => at > 0).Select(at => grid.Texts[at])];
        IEnumerable<(string[] Fields, long Line)> rows = Enumerable.Range(0, grid.RowCount).Select(row =>
            (CellsOf(row), grid.LineOf(row)));

        // "Group" could also head the names in a table of scores. It would then come once, and no 0 would follow.
        string[][] head = [.. rows.Take(200).Select(row => row.Fields)];
        bool isMap = StartsMap(head)
            && (head.Count(fields => OpensGroup(fields[0])) > 1 || (head[1] is [_, string at] && PositionOf(at) == 0));
        return isMap
            ? new(Confidence.Certain, Description, InputKind.Maps, into => ReadLines(grid.Path, rows, into))
            {
                AlsoReads = table.Columns,
            }
            : null;
    }

    public bool Recognizes(string[] head, string extension) =>
        StartsMap([.. head.Select(FieldsOf).Where(fields => fields.Length > 0)]);

    public void Read(TextInput input, Collector into)
    {
        ReadLines(input.Path, LinesOf(input), into);
        into.Accounts.Add(new FileAccount(input.Path, FileLayout.Map, Description, InputKind.Maps));
    }

    // "group marker position" is the header of a table.
    private static bool StartsMap(string[][] lines) =>
        lines is [[string word, .. var name], ..] && OpensGroup(word) && name.Count(IsName) == 1
        && lines.FirstOrDefault(fields => !IsKeyword(fields[0])) is [_, string position, ..]
        && PositionOf(position) is not null;

    private static IEnumerable<(string[] Fields, long Line)> LinesOf(TextInput input)
    {
        while (input.TryReadLine(out ReadOnlySpan<char> line))
            yield return (FieldsOf(line.ToString()), input.Line);
    }

    private static void ReadLines(string path, IEnumerable<(string[] Fields, long Line)> lines, Collector into)
    {
        var maps = new MapDraft(path, into);
        LinkageGroup? group = null;
        (int groups, bool inLoci) = (0, true);
        foreach ((string[] fields, long line) in lines)
        {
            if (fields is not [string word, .. var rest] || word is ['`', '`', '`', ..])
                continue;

            string position = rest.FirstOrDefault("");
            if (OpensGroup(word))
            {
                groups++;
                string label = string.Join(' ', rest.TakeWhile(IsName).Select(Unquoted));
                (group, inLoci) = (maps.GroupOf(null, label.Length > 0 ? label : Wording.Digits(groups)), true);
            }
            else if (OpensSection(word) && PositionOf(position) is null)
            {
                inLoci = word.Equals("loci", StringComparison.OrdinalIgnoreCase);
                if (!inLoci)
                    into.Log.Note("Sections of QTLs and segments are passed over.");
            }
            else if (group is null)
            {
                throw new ProfileFormatException(path, line, "no group line comes first", "Start with group NAME");
            }
            else if (inLoci)
            {
                foreach (string marker in MarkersIn(word, group, into.Log))
                    maps.Add(group, marker, PositionOf(position), position, line);
            }
        }

        maps.Finish();
    }

    // MergeMap labels the groups of its own output lg0, lg1 and so on, and joins the markers at a position by commas.
    private static string[] MarkersIn(string word, LinkageGroup group, ReadLog log)
    {
        if (word[0] == '"' || !word.Contains(',') || group.Label is not ['l', 'g', >= '0' and <= '9', ..])
            return [Unquoted(word)];
        log.Note("Commas part the markers at one position, as MergeMap writes them. Quote a name that has a comma.");
        return word.Split(',', StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool OpensGroup(string word) => word.ToUpperInvariant() is "GROUP" or "CHROM";

    private static bool OpensSection(string word) => word.ToUpperInvariant() is "QTLS" or "SEGMENTS" or "LOCI";

    // S=0 and E=120 say where to start and end the drawing.
    private static bool IsName(string field) => field is not [_, '=', ..];

    private static double? PositionOf(string text) =>
        Numbers.Parse(text, decimalComma: false) ?? Numbers.Parse(text, decimalComma: true);

    private static string Unquoted(string field) => field is ['"', .. var name, '"'] ? name : field;

    private static string[] FieldsOf(string line) =>
        [.. Field().Matches(line).Select(field => field.Value).TakeWhile(field => field != ";")];

    [GeneratedRegex("\"[^\"]+\"|;|[^\\s;]+")]
    private static partial Regex Field();
}
