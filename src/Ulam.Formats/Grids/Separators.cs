using Ulam.Formats.Text;
using static Ulam.Formats.Grids.LineSample;

namespace Ulam.Formats.Grids;

/// <summary>
/// Tells from the first lines what stands between a table's cells: the mark that cuts most lines into equally many.
/// Where none does, the rankings may differ in length, or each line may be one name with commas and spaces of its own.
/// </summary>
internal static class Separators
{
    /// <summary>Two or more blanks in a row, so that a name may hold single spaces.</summary>
    public const char Aligned = '\v';

    /// <summary>The share of lines that must agree, leaving room for a title or a slip.</summary>
    public const double Most = 0.8;

    private const string Marks = "\t;,|";
    private const int LongestTitle = 10;

    /// <summary>The mark, or null where each line is one cell.</summary>
    public static char? Detect(string[] head, int linesAboveGap)
    {
        if (head[0] is ['s', 'e', 'p', '=', char stated] && CanSeparate(stated))
            return stated;

        // Titles and comments at the top say nothing of the table.
        bool hasTitle = linesAboveGap < LongestTitle && head.Length - linesAboveGap > 2;
        string[] lines = [.. JoinQuoted(head.Skip(hasTitle ? linesAboveGap : 0))
            .Where(line => !IsDecoration(line)).SkipWhile(line => line is ['#', ' ' or '#', ..])];
        var sample = new LineSample(lines);
        return lines.Length == 0 || HasPrefixes(lines) || AreNamesWithCommas(sample) || AreWhole(sample)
            ? null
            : lines.Length > 2 && lines.All(IsNameAndNumber) ? ':'
            : Choose(sample);
    }

    public static bool CanSeparate(char mark) => mark is '\t' or (>= ' ' and <= '~' and not '"' and not '#');

    /// <summary>A line that only dresses a table: a Markdown fence or rule, or Excel's note of the separator.</summary>
    public static bool IsDecoration(ReadOnlySpan<char> line) =>
        line is ['`', '`', '`', ..] or ['s', 'e', 'p', '=', _]
        || (line.Contains("---", StringComparison.Ordinal) && !line.ContainsAnyExcept("-|:+ "));

    // A quoted cell may hold line breaks, and then its row is several lines. Its quote opens the cell.
    private static List<string> JoinQuoted(IEnumerable<string> head)
    {
        List<string> rows = [];
        string? open = null;
        foreach (string line in head)
        {
            bool isOdd = line.AsSpan().Count('"') % 2 == 1;
            int quote = line.LastIndexOf('"');
            if (open is null && !(isOdd && (quote == 0 || Marks.Contains(line[quote - 1]))))
                rows.Add(line);
            else if (open is not null && isOdd)
                rows.Add($"{open} {line}");
            open = open is null ? (isOdd && (quote == 0 || Marks.Contains(line[quote - 1])) ? line : null) : isOdd
                ? null
                : $"{open} {line}";
        }

        return open is not null && rows.Count == 0 ? [open] : rows;
    }

    private static char? Choose(LineSample sample)
    {
        bool hasArrows = sample.Share(line => line.Contains('>')) >= 0.5;
        double Presence(char mark) => sample.Share(line => Split(line, mark).Length > 1);
        char[] marks = [.. Marks.Where(mark => Presence(mark) >= 0.5 && !(hasArrows && CutsArrows(sample, mark)))];
        char? best = marks.Length > 0 ? marks.MaxBy(mark => sample.Evenness(mark) + Presence(mark)) : null;
        best = best == '|' && sample.Evenness('\t') >= Most ? '\t' : best;
        double evenness = best is null ? 0 : sample.Evenness(best.Value);
        if (best == ';' && marks.Contains(',') && sample.Lines.All(HasCommaBeforeList))
            return ',';
        // Names may hold bars, which then leave out the header or differ in number, while the blanks do neither.
        if (best == '|' && evenness < 1 && sample.Evenness(' ') == 1 && AlignedText.SeparatorOf(sample.Lines) is ' ')
            return ' ';
        if (evenness >= Most && !(best == '\t' && AlignedText.IsPaddedByTabs(sample)))
            return best;
        if (!hasArrows && (best == '\t' || evenness < 0.5) && AlignedText.SeparatorOf(sample.Lines) is { } blanks)
            return blanks;
        if (best is { } uneven && (uneven == '\t' || evenness >= 0.6 || sample.Recur(uneven)))
            return uneven;
        return !hasArrows && sample.Recur(' ') ? ' ' : null;
    }

    private static bool IsNameAndNumber(string line) => line.AsSpan().IndexOfAny("\t;|>") < 0
        && line.Split(':') is [string name, [' ', .. var number]] && !IsNumber(name) && IsNumber(number)
        && !name.Contains(',');

    // The lines of a numbered list are names, whatever commas they hold, and "a, {b, c}" has commas of two kinds.
    private static bool AreWhole(LineSample sample)
    {
        static bool IsListed(string line) => line.AsSpan().IndexOfAny("\t;|") < 0
            && ListMark.Of(line) is { IsPunctuated: true } mark
            && !(Split(mark.Name.Replace(',', ' '), ' ') is [.., string before, string last] && IsNumber(before)
                && IsNumber(last));

        static bool HasBraces(string line) => !line.Contains('"') && !line.Contains('\t')
            && (line is ['[', .., ']']
                || line.Split('{').Skip(1).Any(rest => rest.Split('}') is [var tie, _] && tie.Contains(',')));

        return sample.Share(IsListed) >= 0.5 || sample.Share(HasBraces) >= 0.3;
    }

    // "Paris, Texas" on each line, with nothing that comes twice as it would in a table.
    private static bool AreNamesWithCommas(LineSample sample)
    {
        static bool IsName(string line) => line.AsSpan().IndexOfAny("\t;|>\"") < 0
            && line.Split(',') is [[.., not ' '] first, [' ', ..] second] && !IsNumber(first) && !IsNumber(second);
        return sample.Lines is [_, _, ..] lines && lines.All(IsName) && !sample.Recur(',')
            && !Hints.Whole(lines[0].Split(',')[1]).Has(Hint.Place | Hint.Higher)
            && lines.DistinctBy(line => line.Split(',')[0]).Count() >= Most * lines.Length;
    }

    // "3: a,b,c" or "Jury: a,b,c", whose first cell would swallow an item. Times and addresses have colons too.
    private static bool HasPrefixes(string[] lines)
    {
        static bool IsPrefixed(string[] cut) =>
            cut is [string prefix, [not (>= '0' and <= '9' or '/'), ..] list]
            && prefix.AsSpan().IndexOfAny("\t;,|\"") < 0 && list.AsSpan().ContainsAny(';', ',', '>');
        string[][] cuts = [.. lines.Select(line => line.Split(':'))];
        string[] prefixes = Array.ConvertAll(cuts, cut => cut[0]);
        return cuts.All(IsPrefixed)
            && (prefixes.All(prefix => prefix.All(char.IsAsciiDigit)) || prefixes.Distinct().Count() == cuts.Length);
    }

    // In "Paris, TX > Rome, GA" the commas are part of the names.
    private static bool CutsArrows(LineSample sample, char mark)
    {
        bool areInNames = mark == ',' && sample.Lines[0].Contains('>')
            && sample.Lines.All(line => !line.Replace(", ", "").Contains(','))
            && sample.Lines.Any(line => line.Contains('>') && line.LastIndexOf(',') > line.IndexOf('>'));
        return areInNames || sample.Evenness(mark) < 0.7;
    }

    // In "Jury,a;b;c" the semicolons are within a cell. In "Paris, TX;1,5;2" the commas are.
    private static bool HasCommaBeforeList(string line) =>
        line.IndexOf(',') is >= 0 and int comma && comma < line.IndexOf(';') && char.IsLetterOrDigit(line[comma + 1])
        && !(comma > 0 && char.IsAsciiDigit(line[comma - 1]) && char.IsAsciiDigit(line[comma + 1]));
}
