using System.Text;

namespace Ulam.Formats.Text;

/// <summary>What is part of a name and what is not.</summary>
internal static class Names
{
    // Besides spaces: a zero-width space, the byte-order mark of a joined file, and the padding of old exports.
    private const string Padding = " \t\r\n\u00A0\u2007\u202F\u3000\u200B\uFEFF\0\u001A";

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [> ' ' and < '\u007F', .., > ' ' and < '\u007F'] ? text : text.Trim(Padding);

    /// <summary>
    /// The same text for names that look the same: in either Unicode form, at either width, with either space.
    /// </summary>
    public static string Canonical(string name) => Ascii.IsValid(name)
        ? name
        : string.Concat(Decomposition.Of(name).Select(next => next switch
        {
            '\u00A0' => ' ',
            >= '！' and <= '～' => (char)(next - '！' + '!'),
            _ => next,
        }));

    /// <summary>The same text for names that look the same but for letter case.</summary>
    public static string Caseless(string name) => Canonical(name).ToUpperInvariant();
}
