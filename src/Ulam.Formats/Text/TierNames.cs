using System.Text.RegularExpressions;

namespace Ulam.Formats.Text;

/// <summary>What tier lists call their tiers: S above A to F, perhaps with a sign, or else a number.</summary>
internal static partial class TierNames
{
    private static readonly string[] Letters = ["SSS", "SS", "S", "A", "B", "C", "D", "E", "F"];

    /// <summary>A number for <c>S</c>, <c>A+</c> or <c>B tier</c>, which is lower for a better tier.</summary>
    public static int? PlaceOf(string text) =>
        text.Length <= 12 && Lettered().Match(text) is { Success: true } name
            ? 3 * Array.IndexOf(Letters, name.Groups[1].Value.ToUpperInvariant())
                + name.Groups[2].Value switch { "+" => 1, "" => 2, _ => 3 }
            : text.StartsWith("tier ", StringComparison.OrdinalIgnoreCase) ? Numbers.Whole(text.AsSpan(5))
            : null;

    /// <summary>Whether the text has the word itself, as <c>God tier</c> and <c>tier_2</c> do.</summary>
    public static bool SaysTier(string text) => text.Length <= 30 && Word().IsMatch(text);

    /// <summary>
    /// Whether letters among the texts are tiers. As names they would go on past F before reaching S.
    /// </summary>
    public static bool AreAmong(IEnumerable<string> texts)
    {
        HashSet<char> letters = [.. texts.Where(text => text is [>= 'A' and <= 'Z']).Select(text => text[0])];
        return letters.IsSupersetOf("SAB") && letters.IsSubsetOf("SABCDEF");
    }

    [GeneratedRegex(@"^(?:[Tt]ier[ _-]?)?([Ss]{1,3}|[A-Fa-f])(\+|-(?![Tt])|)(?:[ _-]?(?:[Tt]ier|TIER))?$")]
    private static partial Regex Lettered();

    [GeneratedRegex(@"(?<![A-Za-z])(?:[Tt]ier|TIER)(?![a-z]| [Ll]ist)|(?<=[A-Za-z])Tier$")]
    private static partial Regex Word();
}
