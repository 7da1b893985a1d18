using System.Buffers;
using System.Net;
using System.Text.RegularExpressions;

using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Leaderboards;

/// <summary>
/// Finds the tables in Markdown, as GitHub renders them, and hands them on as grids with the text that their cells
/// show. Each is named by the heading above it, as a sheet is. Prose around them is passed over.
/// </summary>
internal sealed partial class MarkdownFormat : IFileFormat
{
    private static readonly SearchValues<char> RuleSigns = SearchValues.Create("|-: \t\u00A0");
    private static readonly SearchValues<char> MarkupSigns = SearchValues.Create("[<*_`~&\\$");

    public FileLayout? Layout => null;

    public bool Recognizes(string[] head, string extension) =>
        extension is ".md" or ".markdown" || head.Zip(head.Skip(1)).Any(lines => OpensTable(lines.First, lines.Second));

    public void Read(TextInput input, Collector into)
    {
        List<string> lines = [];
        for (long size = 0; input.TryReadLine(out ReadOnlySpan<char> line); InputFiles.CheckSize(input.Path, size))
        {
            lines.Add(line.ToString());
            size += line.Length + 1;
        }

        List<(string Name, Range Lines)> tables = TablesIn(lines);
        if (tables.Count == 0)
        {
            // It may still be a list.
            var again = new TextInput(input.Path, new StringReader(string.Join('\n', lines)));
            into.Grids.Add(TextTable.Read(again, again.Head(), into.Options));
            return;
        }

        into.UsedOptions.Add(nameof(ReadOptions.Sheet));
        into.Grids.AddRange(SheetChoice.Among(tables, table => table.Name, input.Path, into.Options.Sheet)
            .Select(table => GridOf(input.Path, lines, table.Lines, tables.Count > 1 ? table.Name : null)));
    }

    private static bool OpensTable(string titles, string rule) =>
        titles.Contains('|') && !IsRule(titles) && IsRule(rule);

    private static bool IsRule(string line) =>
        line.Contains('|') && line.Contains('-') && !line.AsSpan().ContainsAnyExcept(RuleSigns);

    private static List<(string Name, Range Lines)> TablesIn(List<string> lines)
    {
        List<(string, Range)> tables = [];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        string heading = "";
        bool inComment = false;
        for (int at = 0; at + 1 < lines.Count; at++)
        {
            string line = lines[at].TrimStart();
            if (inComment || line.StartsWith("<!--", StringComparison.Ordinal))
            {
                inComment = !line.Contains("-->", StringComparison.Ordinal);
            }
            else if (OpensTable(line, lines[at + 1]))
            {
                int end = at + 2;
                while (end < lines.Count && lines[end].Contains('|'))
                    end++;
                bool isNamed = heading.Length > 0 && names.Add(heading);
                tables.Add((isNamed ? heading : Wording.Digits(tables.Count + 1), at..end));
                at = end - 1;
            }
            else if (line is ['#', ..])
            {
                heading = Shown(line.Trim('#', ' '));
            }
        }

        return tables;
    }

    private static Grid GridOf(string path, List<string> lines, Range table, string? name)
    {
        var grid = new Grid(path) { Sheet = name, Separator = '|' };
        for (int at = table.Start.Value; at < table.End.Value; at++)
        {
            string row = lines[at].Trim();
            foreach (string cell in IsRule(row) ? [] : Bar().Split(row is ['|', ..] ? row[1..] : row))
                grid.AddCell(Shown(cell.Replace(@"\|", "|")));
            grid.EndRow(at + 1);
        }

        return grid;
    }

    // The text without its markup.
    private static string Shown(string cell)
    {
        if (!cell.AsSpan().ContainsAny(MarkupSigns))
            return cell;
        cell = Link().Replace(Hidden().Replace(cell, ""), "$1");
        cell = Tag().Replace(Break().Replace(cell, " "), "");
        cell = Emphasis().Replace(Emphasis().Replace(cell, "$2"), "$2");
        cell = cell.Replace(@"$\uparrow$", "↑").Replace(@"$\downarrow$", "↓").Replace(@"$\pm$", "±");
        return WebUtility.HtmlDecode(Escape().Replace(cell, "$1")).Trim();
    }

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    // Images, footnote marks and comments.
    [GeneratedRegex(@"!\[[^\]]{0,200}\]\([^)]{0,2000}\)|\[\^[^\]]{1,50}\]|<sup>.{0,200}?</sup>|<!--.{0,2000}?-->")]
    private static partial Regex Hidden();

    [GeneratedRegex(@"\[((?:[^\[\]]|\[[^\[\]]{0,200}\]){0,500})\]"
        + @"(?:\((?:[^()]|\([^()]{0,200}\)){0,2000}\)|\[[^\]]{0,200}\])")]
    private static partial Regex Link();

    [GeneratedRegex(@"\s?</?br\s?/?>\s?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Break();

    [GeneratedRegex(@"</?(?:a|b|i|u|s|p|em|ins|del|sub|img|div|span|font|code|mark|nobr|small|strong|center)\b[^<>]*>")]
    private static partial Regex Tag();

    // Underscores within a word, as in a model's name, are no emphasis.
    [GeneratedRegex(@"(?<![\w\\])(\*{1,3}|_{1,3}|~~|`)(?=\S)(.{1,500}?)(?<=\S)\1(?!\w)")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"\\([!-/:-@\[-`{-~])")]
    private static partial Regex Escape();
}
