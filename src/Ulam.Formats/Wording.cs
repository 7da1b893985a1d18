using System.Globalization;

namespace Ulam.Formats;

/// <summary>The small phrases that messages share, spelled alike in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Where(string path, long line) => line > 0 ? $"{path}:{Digits(line)}" : path;

    public static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Grouped(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long number, string noun) => $"{Grouped(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>The first few of some texts, and how many more there are.</summary>
    public static string Few(IReadOnlyCollection<string> texts, int shown = 4) =>
        string.Join(", ", texts.Take(shown)) + (texts.Count > shown ? $" and {Grouped(texts.Count - shown)} more" : "");

    /// <summary>The word for a choice on the command line.</summary>
    public static string Word(Enum choice) => choice.ToString().ToLowerInvariant();

    public static string Quote(ReadOnlySpan<char> text) => $"\"{Shorten(text)}\"";

    public static string Shorten(ReadOnlySpan<char> text) =>
        text.Length <= LongestQuote ? text.ToString() : $"{text[..LongestQuote]}...";
}
