using System.Text.RegularExpressions;

namespace Ulam.Formats.Text;

/// <summary>The number or bullet with which a line of a list may start.</summary>
/// <param name="Number">The number, or null for a bullet.</param>
/// <param name="IsPunctuated">Whether a sign sets it apart. The 12 of "12 Monkeys" is not.</param>
/// <param name="Name">The rest of the line.</param>
internal sealed partial record ListMark(int? Number, bool IsPunctuated, string Name)
{
    /// <summary>Reads <c>1. a</c>, <c>1) a</c>, <c>#1 a</c>, <c>1st - a</c>, <c>T3. a</c> or <c>- a</c>.</summary>
    public static ListMark? Of(string line)
    {
        if (line is ['-' or '*' or '•' or '+', ' ' or '\t', _, ..])
            return new ListMark(null, IsPunctuated: true, line[2..].TrimStart());
        if (line is not [(>= '0' and <= '9') or '#' or '=' or 'T' or '(' or '[', ..])
            return null;

        return Numbering().Match(line) is { Success: true } match
            ? new ListMark(Numbers.Whole(match.Groups["number"].ValueSpan), match.Groups["sign"].Success,
                line[match.Length..])
            : null;
    }

    [GeneratedRegex(@"^(?:(?<sign>[#=(\[])|T)?(?<number>[0-9]{1,7})(?<sign>st|nd|rd|th|=)?"
        + @"(?:(?<sign>[.):\]]+)(?:\s+|(?=\p{L}))|\s+)(?<sign>[-–—]\s+)?(?=\S)")]
    private static partial Regex Numbering();
}
