using System.Text.RegularExpressions;

namespace Ulam.Formats.Text;

/// <summary>
/// The scores that may follow the names in a list, as in <c>Oslo - 12.5</c> or <c>Oslo (12 points)</c>.
/// </summary>
internal static partial class ListScores
{
    /// <summary>
    /// Whether each line ends in a score. Years and the numbers of sequels are parts of names, and are in no order.
    /// </summary>
    /// <param name="lines">The lines of one list, or of several.</param>
    /// <param name="isNumbered">Whether the lines have places, which show that they are in order.</param>
    public static bool Follow(string[] lines, bool isNumbered)
    {
        double[] scores = [.. lines.Select(line => Numbers.Parse(Score().Match(line).Groups[1].ValueSpan, false))
            .TakeWhile(score => score is not null).OfType<double>()];
        if (scores.Length < Math.Max(3, lines.Length) || scores.All(score => score is >= 1880 and <= 2100))
            return false;
        int rises = scores.Zip(scores.Skip(1)).Count(pair => pair.First < pair.Second);
        int falls = scores.Zip(scores.Skip(1)).Count(pair => pair.First > pair.Second);
        return isNumbered ? 5 * Math.Min(rises, falls) < Math.Max(rises, falls) : rises == 0 && falls > 0;
    }

    public static string Without(string line) =>
        Score().Match(line) is { Success: true } score ? line[..score.Index].TrimEnd() : line;

    [GeneratedRegex(@"(?<=.)(?: [-–—] |: | \()(-?[0-9][0-9.,]{0,30})(?:%| ?(?:points?|pts?|votes?))?\)?$")]
    private static partial Regex Score();
}
