namespace Ulam.Formats.Text;

/// <summary>What people write where an item has no place.</summary>
internal static class UnrankedMarks
{
    private static readonly HashSet<string> Absences = new(
        "NA|N/A|#N/A|NaN|null|-|--|–|—|?|.|undervote|overvote|skipped|unranked|not ranked|no opinion".Split('|'),
        StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> NoPlaces = new(
        "DNF DNS DNQ DNPQ DNP DNC DNA DSQ DQ Ret WD NC NR EX MC CUT OOM OOT none x under over".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the text says "nothing here" wherever it stands, as NA does.</summary>
    public static bool MeansAbsent(string text) =>
        Absences.Contains(text is ['$', .. var name] ? name : text);

    /// <summary>Whether the text says "no place" among numbers, as NA and DNF do.</summary>
    public static bool MeansNoPlace(string text) => NoPlaces.Contains(text) || Absences.Contains(text);
}
