using System.Globalization;

namespace Ulam.Reports.Views;

/// <summary>
/// How the page spells numbers and names, the same in every culture. Escaping is left to the templates.
/// </summary>
internal static class Words
{
    private const int LongestName = 200;

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A cost with the decimals that it has, or a dash for none.</summary>
    public static string Cost(decimal? value) => value?.ToString("#,0.###", CultureInfo.InvariantCulture) ?? "–";

    public static string Decimal(double value) =>
        value.ToString(Math.Abs(value) < 100 ? "0.00" : "N0", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>As in "1 move" and "2 moves".</summary>
    public static string Count(decimal value, string noun) => $"{Cost(value)} {noun}{(value == 1 ? "" : "s")}";

    public static string Between(long first, long last) =>
        first == last ? Number(first) : $"{Number(first)}–{Number(last)}";

    /// <summary>Positions as people count them, from 1.</summary>
    public static string Places(PositionRange range) => Between(range.First + 1, range.Last + 1);

    /// <summary>A whole percentage, which never rounds to none or all unless it is so.</summary>
    public static string Percent(double part, double whole) => (part / whole) switch
    {
        > 0 and < 0.01 => "<1%",
        > 0.99 and < 1 => ">99%",
        double share => (100 * share).ToString("0", CultureInfo.InvariantCulture) + "%",
    };

    /// <summary>A length from 0 to 100, for a bar or a coordinate.</summary>
    public static string Length(double part, double whole) =>
        (whole > 0 ? Math.Clamp(100 * part / whole, 0, 100) : 0).ToString("0.##", CultureInfo.InvariantCulture);

    public static string Seconds(TimeSpan time) => time.TotalSeconds < 1
        ? Number((long)Math.Ceiling(time.TotalMilliseconds)) + " ms"
        : time.TotalSeconds.ToString("N1", CultureInfo.InvariantCulture) + " s";

    public static string Name(string name) =>
        string.IsNullOrWhiteSpace(name) ? "(blank)"
        : name.Length <= LongestName ? name
        : name[..(char.IsLowSurrogate(name[LongestName]) ? LongestName - 1 : LongestName)] + "…";

    public static string Item(Profile profile, int item) => Name(profile.NameOf(item));

    public static string Ranking(Profile profile, int ranking) => Named("Ranking", profile.Rankings[ranking].Name);

    /// <summary>A name that is a bare number would read as a place, so it gets its noun.</summary>
    public static string Named(string noun, string name) =>
        Name(name).All(char.IsAsciiDigit) ? $"{noun} {Name(name)}" : Name(name);

    public static string Group(string? name, int index) => Named("Group", name ?? Number(index + 1));

    public static string Cluster(int index) => "Cluster " + Number(index + 1);
}
