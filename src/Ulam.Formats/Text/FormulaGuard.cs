using System.Buffers;
using System.Text;

namespace Ulam.Formats.Text;

/// <summary>
/// Keeps a spreadsheet from running a name in a CSV file as a formula, by an apostrophe wherever a cell could start.
/// That is not only at the start of the name. In much of Europe a spreadsheet splits at semicolons, and then does not
/// see the quotes around the name either, so a semicolon or a line break within the name starts a cell too.
/// </summary>
internal static class FormulaGuard
{
    private static readonly SearchValues<char> CellEnds = SearchValues.Create(";\t\r\n");

    public static string Add(string name) => Edit(name, add: true) ?? name;

    /// <summary>Undoes <see cref="Add"/>.</summary>
    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) =>
        text.Contains('\'') && Edit(text, add: false) is { } plain ? plain : text;

    // Null where nothing changes.
    private static string? Edit(ReadOnlySpan<char> text, bool add)
    {
        StringBuilder? edited = null;
        int copied = 0;
        for (int start = 0; start < text.Length; start = NextStart(text, start))
        {
            if ((add || text[start] == '\'') && IsFormula(text[start..], isFirst: start == 0))
            {
                (edited ??= new StringBuilder()).Append(text[copied..start]).Append(add ? "'" : "");
                copied = add ? start : start + 1;
            }
        }

        return edited?.Append(text[copied..]).ToString();
    }

    private static int NextStart(ReadOnlySpan<char> text, int start) =>
        text[start..].IndexOfAny(CellEnds) is >= 0 and int end ? start + end + 1 : text.Length;

    // Apostrophes are passed over, so that a name which has its own gets one more and the reader can take one off.
    // Within a name, a spreadsheet may also strip quotes and spaces from what it takes for a cell.
    private static bool IsFormula(ReadOnlySpan<char> text, bool isFirst) => isFirst
        ? text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
        : text.TrimStart("'\" ") is ['=' or '+' or '-' or '@', ..];
}
