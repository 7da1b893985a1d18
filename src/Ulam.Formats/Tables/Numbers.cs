using System.Globalization;
using System.Text;

using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>Numbers and places as people write them.</summary>
internal static class Numbers
{
    private static readonly string[] Ordinals =
    [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh",
        "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth", "nineteenth",
        "twentieth",
    ];

    /// <summary>
    /// Reads <c>1,234.5</c>, <c>85%</c>, <c>**3.2**</c>, <c>0.7 ± 0.1</c>, <c>1:23.4</c> and the like.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text, bool decimalComma)
    {
        text = (text.IndexOf('±') is > 0 and int spread ? text[..spread] : text).Trim("*%†$€£ \u00A0");
        if (text.IsEmpty || text.Length > 64 || char.IsLetter(text[0]))
            return null;
        if (text.LastIndexOf(':') is > 0 and int colon)
        {
            return text.Length - colon >= 3 && Digits.Fill(text, ":.,")
                ? 60 * Parse(text[..colon], decimalComma) + Parse(text[(colon + 1)..], decimalComma)
                : null;
        }

        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            char next = text[at];
            if (next != (decimalComma ? '.' : ',') && next is not (' ' or '\u00A0' or '\u202F' or '\''))
                plain[length++] = Plain(next);
            else if (!IsThousandsMark(text, at))
                return null;
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) ? number : null;
    }

    /// <summary>
    /// Reads <c>1st</c>, <c>First choice</c>, <c>Rank 2</c>, <c>T3</c>, <c>=3</c>, <c>#4</c> or <c>1 (best)</c>.
    /// </summary>
    public static int? ParsePlace(string text)
    {
        if (text.Length > 40 || text is [not ('T' or 't') and > '@', >= '0' and <= '9', ..])
            return null;
        if ((Whole(text.AsSpan().TrimStart("=#").TrimEnd("=º°")) ?? Tied(text)) is { } marked)
            return marked;

        string[] words = Hints.Words(text);
        if (Array.FindAll(words, word => (Ordinal(word) ?? Whole(word)) is not null) is not [string place])
            return null;
        bool isDressed =
            words.All(word => char.IsAsciiDigit(word[0]) || Ordinal(word) is not null || Hints.DressesPlace(word));
        return isDressed ? Ordinal(place) ?? (words.Length > 1 ? Whole(place) : null) : null;
    }

    /// <summary>Reads one word in lower case, such as <c>2nd</c> or <c>second</c>.</summary>
    public static int? Ordinal(string word)
    {
        if (Array.IndexOf(Ordinals, word) is >= 0 and int index)
            return index + 1;
        return word is [.. var digits, _, _] && word[^2..] is "st" or "nd" or "rd" or "th" ? Whole(digits) : null;
    }

    public static int? Whole(ReadOnlySpan<char> digits) =>
        Ascii.IsValid(digits) && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    private static char Plain(char sign) => sign switch
    {
        ',' or '．' => '.',
        '−' => '-',
        >= '０' and <= '９' => (char)(sign - '０' + '0'),
        _ => sign,
    };

    private static int? Tied(ReadOnlySpan<char> text) => text switch
    {
        ['T' or 't', '-', .. var digits] => Whole(digits),
        ['T' or 't', .. var digits] => Whole(digits),
        [.. var digits, 'T' or 't'] => Whole(digits),
        _ => null,
    };

    // It follows a digit, but not a lone 0, and exactly three digits follow it.
    private static bool IsThousandsMark(ReadOnlySpan<char> text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && text[..at].TrimStart('-') is not ['0', ..]
        && at - text[..at].LastIndexOfAnyExceptInRange('0', '9') <= 4
        && (text[(at + 1)..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length - at - 1) == 3;
}
