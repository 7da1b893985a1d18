using System.Globalization;
using System.Text;

namespace Ulam.Formats.Text;

/// <summary>Numbers as people write them.</summary>
internal static class Numbers
{
    /// <summary>
    /// Reads <c>1,234.5</c>, <c>85%</c>, <c>**3.2**</c>, <c>0.7 ± 0.1</c>, <c>0.7 (0.1)</c>, <c>1:23.4</c> and the
    /// like.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text, bool decimalComma)
    {
        text = WithoutSpread(text).Trim("*%†$€£ \u00A0");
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

    public static int? Whole(ReadOnlySpan<char> digits) =>
        Ascii.IsValid(digits) && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    private static ReadOnlySpan<char> WithoutSpread(ReadOnlySpan<char> text) =>
        text is [.., ')'] && text.IndexOf('(') is > 0 and int open && Digits.Fill(text[open..], "().,%±+- ")
            ? text[..open]
        : text.IndexOf('±') is > 0 and int sign ? text[..sign]
        : text;

    private static char Plain(char sign) => sign switch
    {
        ',' or '．' => '.',
        '−' => '-',
        >= '０' and <= '９' => (char)(sign - '０' + '0'),
        _ => sign,
    };

    // It follows a digit, but not a lone 0, and exactly three digits follow it.
    private static bool IsThousandsMark(ReadOnlySpan<char> text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && text[..at].TrimStart('-') is not ['0', ..]
        && at - text[..at].LastIndexOfAnyExceptInRange('0', '9') <= 4
        && (text[(at + 1)..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length - at - 1) == 3;
}
