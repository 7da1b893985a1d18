using Ulam.Formats.Csv;
using Ulam.Formats.Json;
using Ulam.Formats.PrefLib;

namespace Ulam.Formats;

/// <summary>
/// Writes profiles so that <see cref="ProfileReader"/> reads back the same items, ties, weights and names. Only JSON
/// also keeps the rule for missing items. Lines end with a line feed.
/// </summary>
public static class ProfileWriter
{
    /// <summary>Writes one profile.</summary>
    /// <param name="profile">The rankings.</param>
    /// <param name="writer">Where the text goes. It stays open.</param>
    /// <param name="format">The format.</param>
    /// <param name="comments">
    /// Lines for a PrefLib header, such as <c>TITLE: Sushi</c> or <c>FILE NAME: sushi.soc</c>. Other formats have none.
    /// </param>
    public static void Write(
        Profile profile, TextWriter writer, ProfileFormat format = ProfileFormat.PrefLib,
        IEnumerable<string>? comments = null)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentNullException.ThrowIfNull(writer);
        if (format == ProfileFormat.PrefLib)
            PrefLibWriter.Write(profile, writer, comments ?? []);
        else
            WriteAll([new ProfileGroup(null, profile)], writer, format);
    }

    /// <summary>The extension that PrefLib demands for the profile: soc, soi, toc or toi, without a dot.</summary>
    /// <param name="profile">The rankings.</param>
    public static string PrefLibTypeOf(Profile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);
        return PrefLibWriter.TypeOf(profile);
    }

    /// <summary>Writes the groups of one input together.</summary>
    /// <param name="groups">The groups.</param>
    /// <param name="writer">Where the text goes. It stays open.</param>
    /// <param name="format">The format.</param>
    /// <exception cref="ArgumentException">The format is PrefLib, and there is not exactly one group.</exception>
    public static void WriteAll(IReadOnlyList<ProfileGroup> groups, TextWriter writer, ProfileFormat format)
    {
        ArgumentNullException.ThrowIfNull(groups);
        ArgumentNullException.ThrowIfNull(writer);
        if (format == ProfileFormat.Csv)
            CsvProfileWriter.Write(groups, writer);
        else if (format == ProfileFormat.Json)
            JsonProfileWriter.Write(groups, writer);
        else if (format == ProfileFormat.PrefLib && groups is [ProfileGroup only])
            PrefLibWriter.Write(only.Profile, writer, []);
        else
            throw new ArgumentException("Only CSV and JSON hold several groups.", nameof(format));
    }
}
