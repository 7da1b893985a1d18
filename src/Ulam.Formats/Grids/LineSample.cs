using Ulam.Formats.Text;

namespace Ulam.Formats.Grids;

/// <summary>
/// Some lines of text, and how they would fall apart at a given mark. The cuts are only for counting.
/// </summary>
internal sealed class LineSample(string[] lines)
{
    private const StringSplitOptions Filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public string[] Lines => lines;

    public static string[] Split(string line, char mark)
    {
        // What is quoted gives way to a number, which has no mark in it and is the same for the same text.
        static string Hidden(string part, int index) => index % 2 == 0 ? part : Wording.Digits(part.Sum(c => (long)c));
        if (line.Split('"') is var parts && parts.Length % 2 == 1)
            line = string.Concat(parts.Select(Hidden));
        return mark switch
        {
            ' ' => line.Split([' ', '\t', '\u00A0'], Filled),
            Separators.Aligned => line.Split(["  ", "\t"], Filled),
            _ => line.Split(mark, StringSplitOptions.TrimEntries),
        };
    }

    public static bool IsNumber(string word) => Numbers.Parse(word, decimalComma: word.Contains(',')) is not null;

    public double Share(Func<string, bool> holds) => (double)lines.Count(holds) / lines.Length;

    /// <summary>The largest share of the lines that the mark cuts into equally many cells, two at least.</summary>
    public double Evenness(char mark)
    {
        Dictionary<int, int> linesWith = [];
        int most = 0;
        foreach (string line in lines)
        {
            if (Split(line, mark).Length is > 1 and int cells)
                most = Math.Max(most, linesWith[cells] = linesWith.GetValueOrDefault(cells) + 1);
        }

        return (double)most / lines.Length;
    }

    /// <summary>Whether the cells come again, at other places, as items do. The words of names seldom do.</summary>
    public bool Recur(char mark)
    {
        ILookup<string, int> placesOf = lines.SelectMany(line => Split(line, mark).Index())
            .ToLookup(cell => cell.Item, cell => cell.Index);
        int cells = placesOf.Sum(places => places.Count());
        int repeated = placesOf.Where(places => places.Count() > 1).Sum(places => places.Count());
        int moved = placesOf.Where(places => places.Distinct().Count() > 1).Sum(places => places.Count());

        // The names of schools share a few words, and each has others of its own.
        if (mark == ' ' && lines.Length > 1 && 2 * placesOf.Count(places => places.Count() > 1) < placesOf.Count)
            return false;

        bool isOneRanking = lines is [string only] && !only.Contains(" - ");
        return cells >= 1.5 * lines.Length && (isOneRanking || moved >= 0.5 * cells || repeated >= 0.9 * cells);
    }
}
