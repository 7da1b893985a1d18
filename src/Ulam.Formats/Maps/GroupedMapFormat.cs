using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// The maps of JoinMap, MapChart, MSTmap and MergeMap: a line <c>group NAME</c>, and then a marker and its position on
/// each line. A semicolon starts a comment, and a name with spaces is quoted. MapChart adds options for drawing to the
/// lines, and sections of QTLs and segments to a group, which are passed over.
/// </summary>
internal sealed partial class GroupedMapFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Map;

    public string Extension => ".mct";

    /// <summary>Whether a line that starts with the word, unquoted, is no marker.</summary>
    public static bool IsKeyword(string word) => OpensGroup(word) || OpensSection(word);

    // "group marker position" is the header of a table.
    public bool Recognizes(string[] head, string extension)
    {
        string[][] lines = [.. head.Select(FieldsOf).Where(fields => fields.Length > 0)];
        return lines is [[string word, .. var name], ..] && OpensGroup(word) && name.Count(IsName) == 1
            && lines.FirstOrDefault(fields => !IsKeyword(fields[0])) is [_, string position, ..]
            && PositionOf(position) is not null;
    }

    public void Read(TextInput input, Collector into)
    {
        var maps = new MapDraft(input.Path, into);
        LinkageGroup? group = null;
        bool inLoci = true;
        for (int groups = 0; input.TryReadLine(out ReadOnlySpan<char> line);)
        {
            if (FieldsOf(line.ToString()) is not [string word, .. var rest] || word is ['`', '`', '`', ..])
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
            else if (inLoci)
            {
                if (group is null)
                    throw input.Error("no group line comes before the marker", "Start with group NAME");
                foreach (string marker in MarkersIn(word, group, into.Log))
                    maps.Add(group, marker, PositionOf(position), position, input.Line);
            }
        }

        maps.Finish();
        into.Accounts.Add(new FileAccount(
            input.Path, FileLayout.Map, "a genetic map, markers and positions under group lines", InputKind.Maps));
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
