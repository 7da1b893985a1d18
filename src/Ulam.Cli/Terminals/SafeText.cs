using System.Globalization;
using System.Text;

namespace Ulam.Cli.Terminals;

/// <summary>
/// Text as a terminal will show it. A name from a file may hold control characters, which could move the cursor or
/// reorder a line, so they are spelled out. Widths count columns, of which a character takes none, one or two.
/// </summary>
internal static class SafeText
{
    /// <summary>The text with each control character written as an escape such as <c>\x1B</c>.</summary>
    public static string Of(string text)
    {
        StringBuilder? safe = null;
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                (safe ??= new(text, 0, index, text.Length)).Append(Escape(letter));
            else
                safe?.Append(letter);
        }

        return safe?.ToString() ?? text;
    }

    /// <summary>The columns that safe text takes.</summary>
    public static int WidthOf(string text)
    {
        int width = 0;
        foreach (Rune letter in text.EnumerateRunes())
            width += WidthOf(letter);
        return width;
    }

    /// <summary>The text made safe, and cut short with an ellipsis where it is wider than the columns.</summary>
    public static string Fit(string text, int columns)
    {
        text = Of(text);
        if (WidthOf(text) <= columns)
            return text;

        int length = 0;
        foreach (Rune letter in text.EnumerateRunes())
        {
            if ((columns -= WidthOf(letter)) < 1)
                break;
            length += letter.Utf16SequenceLength;
        }

        return text[..length] + "…";
    }

    /// <summary>Safe text, with spaces after it to fill the columns.</summary>
    public static string Pad(string text, int columns) => text + new string(' ', Math.Max(0, columns - WidthOf(text)));

    private static string Escape(char letter) => letter switch
    {
        '\t' => @"\t",
        '\n' => @"\n",
        '\r' => @"\r",
        <= '\xFF' => $@"\x{(int)letter:X2}",
        _ => $@"\u{(int)letter:X4}",
    };

    // The wide ranges are the large blocks of East Asian scripts and emoji. A miss only shifts a column.
    private static int WidthOf(Rune letter) => letter.Value switch
    {
        < 0x300 => 1,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF)
            or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
    };
}
