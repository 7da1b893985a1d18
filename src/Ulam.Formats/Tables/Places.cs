using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>Places as people write them.</summary>
internal static class Places
{
    private static readonly string[] Ordinals =
    [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh",
        "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth", "nineteenth",
        "twentieth",
    ];

    /// <summary>
    /// Reads <c>1st</c>, <c>First choice</c>, <c>Rank 2</c>, <c>T3</c>, <c>=3</c>, <c>#4</c> or <c>1 (best)</c>.
    /// </summary>
    public static int? Parse(string text)
    {
        if (text.Length > 40 || text is [not ('T' or 't') and > '@', >= '0' and <= '9', ..])
            return null;
        if ((Numbers.Whole(text.AsSpan().TrimStart("=#").TrimEnd("=º°")) ?? Tied(text)) is { } marked)
            return marked;

        string[] words = Hints.Words(text);
        if (Array.FindAll(words, word => (Ordinal(word) ?? Numbers.Whole(word)) is not null) is not [string place])
            return null;
        bool isDressed =
            words.All(word => char.IsAsciiDigit(word[0]) || Ordinal(word) is not null || Hints.DressesPlace(word));
        return isDressed ? Ordinal(place) ?? (words.Length > 1 ? Numbers.Whole(place) : null) : null;
    }

    /// <summary>
    /// A place as sailors write it: <c>(3.0)</c> is discarded, and <c>6 DNF</c> is what a DNF counts as.
    /// </summary>
    public static double? Marked(string text)
    {
        if (text is not [(>= '0' and <= '9') or '(', ..] || text.Length > 14)
            return null;
        string[] words = (text is ['(', .. var inner, ')'] ? inner : text).Replace(',', '.').Split(' ', '\u00A0');
        bool isMarked = words is [_] || (words is [_, { Length: 3 } code] && UnrankedMarks.MeansNoPlace(code));
        return isMarked && Numbers.Parse(words[0], false) is >= 1 and double place && double.IsInteger(2 * place)
            ? place
            : null;
    }

    /// <summary>The first place of <c>201-225</c>, <c>1401+</c>, <c>&gt;200</c> or <c>T2 (51-99)</c>.</summary>
    public static int? Band(ReadOnlySpan<char> text) => text switch
    {
        [.. var first, '+'] => Numbers.Whole(first),
        [.. var named, ')'] when named.IndexOf('(') is > 0 and <= 8 and int open && named[open..].Contains('-') =>
            Band(named[(open + 1)..]),
        ['>', .. var before] => Numbers.Whole(before.TrimStart()) + 1,
        _ => text.IndexOfAny('-', '–', '—') is > 0 and int dash && Numbers.Whole(text[..dash].TrimEnd()) is { } first
            && first < Numbers.Whole(text[(dash + 1)..].TrimStart()) ? first : null,
    };

    /// <summary>Reads one word in lower case, such as <c>2nd</c> or <c>second</c>.</summary>
    public static int? Ordinal(string word)
    {
        if (Array.IndexOf(Ordinals, word) is >= 0 and int index)
            return index + 1;
        return word is [.. var digits, _, _] && word[^2..] is "st" or "nd" or "rd" or "th"
            ? Numbers.Whole(digits)
            : null;
    }

    private static int? Tied(ReadOnlySpan<char> text) => text switch
    {
        ['T' or 't', '-', .. var digits] => Numbers.Whole(digits),
        ['T' or 't', .. var digits] => Numbers.Whole(digits),
        [.. var digits, 'T' or 't'] => Numbers.Whole(digits),
        _ => null,
    };
}
