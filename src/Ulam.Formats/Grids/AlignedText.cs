using Ulam.Formats.Text;
using static Ulam.Formats.Grids.LineSample;

namespace Ulam.Formats.Grids;

/// <summary>Tells a table whose columns stand apart by blanks from a list whose names have spaces in them.</summary>
internal static class AlignedText
{
    /// <summary>A space, <see cref="Separators.Aligned"/>, or null where the lines make no such table.</summary>
    public static char? SeparatorOf(string[] lines)
    {
        // A header over the names of rows is a cell short, so it is left out of the count.
        var body = new LineSample(lines.Length > 1 ? lines[1..] : lines);
        bool hasNumbers = body.Share(line => Split(line, ' ').Any(IsNumber)) >= Separators.Most;
        bool hasWideGaps = body.Evenness(Separators.Aligned) == 1 && body.Evenness(' ') < 1;
        if (hasWideGaps && (hasNumbers || body.Recur(Separators.Aligned)))
            return Separators.Aligned;

        bool isEven = hasNumbers && body.Evenness(' ') >= Separators.Most;
        bool isList = AreNamesWithNumbers(body.Lines) || lines.All(IsNumberedName);
        return CellsAfterName(lines) is not null || (isEven && !isList) ? ' ' : null;
    }

    /// <summary>Where each line is a name of several words and then equally many numbers: how many those are.</summary>
    public static int? CellsAfterName(string[] lines)
    {
        static int NumbersOf(string[] row) =>
            row.Reverse().TakeWhile(word => IsNumber(word) || UnrankedMarks.MeansNoPlace(word)).Count();
        string[][] rows = [.. lines.Select(line => Split(line, ' '))];
        int count = NumbersOf(rows[^1]);
        if (count < 2 || rows.Length < 3 || lines.Any(line => line.Contains('"'))
            || rows[1..].Any(row => row.Length == count || NumbersOf(row) != count))
        {
            return null;
        }

        // Equally many words in each line are columns of their own, unless the header has too few titles for that.
        bool areNames = rows[0].Length <= count + 1 || rows.DistinctBy(row => row.Length).Count() > 2;
        return areNames && rows[1..].Any(row => row.Length > count + 1) ? count : null;
    }

    /// <summary>Whether tabs only pad, which leaves cells such as <c>01 04 03</c> between them.</summary>
    public static bool IsPaddedByTabs(LineSample sample)
    {
        static bool HoldsNumbers(string cell) => Split(cell, ' ') is [_, _, ..] words && words.All(IsNumber);
        return sample.Share(line => Split(line, '\t').Any(HoldsNumbers)) >= 0.5
            && SeparatorOf(sample.Lines) is not null;
    }

    // "Team 3" above "Team 1".
    private static bool AreNamesWithNumbers(string[] lines)
    {
        string[][] rows = [.. lines.Select(line => Split(line, ' '))];
        return rows[^1].Length == 2 && rows.DistinctBy(row => row.FirstOrDefault()).Count() < rows.Length
            && !rows.All(row => row.All(IsNumber));
    }

    // "1. The Wall".
    private static bool IsNumberedName(string line) =>
        Split(line, ' ') is [[>= '0' and <= '9', .., '.' or ')'], .. var rest] && !rest.All(IsNumber);
}
