using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// The maps of JoinMap, MapChart, MSTmap and MergeMap: a line <c>group NAME</c>, and then a marker and its position on
/// each line. A semicolon starts a comment.
/// </summary>
internal sealed class GroupedMapFormat : IFileFormat
{
    public FileLayout Layout => FileLayout.Map;

    public bool Recognizes(string[] head) =>
        head.Select(line => FieldsOf(line)).Where(fields => fields.Length > 0).Take(2).ToArray() is
            [{ Length: 2 } first, [_, string position, ..] second]
        && OpensGroup(first) && !OpensGroup(second) && Numbers.Parse(position, decimalComma: false) is not null;

    public void Read(TextInput input, Collector into)
    {
        var maps = new MapDraft(input.Path, into);
        string group = "";
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            string[] fields = FieldsOf(line);
            string position = fields.ElementAtOrDefault(1) ?? "";
            if (OpensGroup(fields))
                group = position;
            else if (fields.Length > 0)
                maps.Add(null, group, fields[0], Numbers.Parse(position, decimalComma: false), position, input.Line);
        }

        maps.Finish();
        into.Accounts.Add(
            new(input.Path, Layout, "a genetic map, markers and positions under group lines", InputKind.Maps));
    }

    public static bool IsKeyword(string word) => word.ToUpperInvariant() is "GROUP" or "CHROM";

    private static bool OpensGroup(string[] fields) =>
        fields is [string word, _, ..] && word.ToUpperInvariant() is "GROUP" or "CHROM";

    private static string[] FieldsOf(ReadOnlySpan<char> line) =>
        (line.IndexOf(';') is >= 0 and int comment ? line[..comment] : line).ToString()
            .Split((char[]?)null, 3, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
