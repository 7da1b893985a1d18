using nietras.SeparatedValues;
using Ulam.Formats.Text;

namespace Ulam.Formats.Grids;

/// <summary>Cuts text into cells: CSV and its kin, aligned columns, or whole lines.</summary>
internal static class TextTable
{
    public static Grid Read(TextInput input, string[] head, ReadOptions options) =>
        SeparatorOf(input, head, options) switch
        {
            { } separator => Cells(input, separator, separator == ' ' ? AlignedText.CellsAfterName(head) : null),
            null => Lines(input),
        };

    private static char? SeparatorOf(TextInput input, string[] head, ReadOptions options) => options.Separator switch
    {
        null when options is { Layout: FileLayout.List or FileLayout.Lists or FileLayout.Cell } and
        {
            Columns: null, Item: null, Places: null, Scores: null, Weights: null or "none",
            Cells: null or CellKind.Items
        } => null,
        null => Separators.Detect(head, input.LinesAboveGap) ?? Fallback(head, options),
        "none" => null,
        "tab" or "\\t" => '\t',
        "space" => ' ',
        [char mark] when Separators.CanSeparate(mark) => mark,
        _ => throw input.Error($"{Wording.Quote(options.Separator)} cannot be the separator",
            "Give --separator one ASCII character other than \" and #, or tab, space or none"),
    };

    // A layout that the user names may need cells, however uneven the lines are.
    private static char? Fallback(string[] head, ReadOptions options) =>
        options.Layout is FileLayout.Rows or FileLayout.Columns or FileLayout.Long
            ? ",;\t ".FirstOrDefault(mark => head.Any(line => line.Contains(mark)), ',')
            : null;

    private static Grid Lines(TextInput input)
    {
        var grid = new Grid(input.Path);
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            // A spreadsheet quotes a cell with a comma even where the row has no other.
            line = Names.Trim(line);
            if (line is ['"', .. var quoted, '"'] && quoted.Count('"') == 2 * quoted.Count("\"\""))
                line = quoted.ToString().Replace("\"\"", "\"");
            if (!Separators.IsDecoration(line))
                grid.AddCell(line);
            grid.EndRow(input.Line);
        }

        return grid;
    }

    private static Grid Cells(TextInput input, char separator, int? cellsAfterName)
    {
        var grid = new Grid(input.Path) { Separator = separator == Separators.Aligned ? ' ' : separator };
        using var lines = new TableLines(input, separator);
        using SepReader reader = new SepReaderOptions(new Sep(lines.Separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableFastFloat = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        }.From(lines);
        foreach (SepReader.Row row in reader)
        {
            int nameWords = row.ColCount - cellsAfterName is > 1 and int words ? words : 0;
            if (nameWords > 0)
                grid.AddCell(string.Join(' ', row[..nameWords].ToStringsArray()));
            for (int column = nameWords; column < row.ColCount; column++)
            {
                ReadOnlySpan<char> cell = row[column].Span;
                grid.AddCell(cell.Contains(TableLines.HiddenQuote)
                    ? cell.ToString().Replace(TableLines.HiddenQuote, '"')
                    : cell);
            }

            grid.EndRow(row.LineNumberFrom);
        }

        return grid;
    }
}
