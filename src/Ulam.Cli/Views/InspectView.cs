using System.Text.Encodings.Web;
using System.Text.Json;

using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>
/// What <c>inspect</c> shows, for people or as JSON. A map that was turned round is shown as its file has it.
/// </summary>
internal static class InspectView
{
    public static void Write(Page page, ReadResult read)
    {
        page.Blank();
        page.Table("ll",
        [
            ["Layout", Word(read.Layout)],
            ["Encoding", read.Encoding],
            ["Unranked items", read.Groups[0].Profile.Missing == MissingRule.Last ? "are tied last" : "say nothing"],
        ]);
        page.Blank();
        string groups = read.Groups[0].Name is null ? "" : "Group";
        string[] titles = [groups, "Items", "Rankings", "Entries", "Ties", "Complete", "First ranking"];
        page.Table("lrrrlll", [titles, .. read.Groups.Select(group => RowOf(group, page.Width))]);
    }

    public static void WriteJson(Stream stream, ReadResult read)
    {
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        foreach (ProfileGroup group in read.Groups)
        {
            using (var json = new Utf8JsonWriter(stream, options))
                WriteGroup(json, read, group);
            stream.WriteByte((byte)'\n');
        }
    }

    private static string[] RowOf(ProfileGroup group, int width)
    {
        Profile profile = group.Profile;
        return
        [
            group.Name ?? "", $"{profile.ItemCount:N0}", $"{profile.TotalWeight:N0}", $"{Entries(profile):N0}",
            profile.HasTies ? "yes" : "no", profile.IsComplete ? "yes" : "no",
            Page.List(FirstTiers(group).Select(tier => Page.List(tier, " = ", width)), " > ", width),
        ];
    }

    private static void WriteGroup(Utf8JsonWriter json, ReadResult read, ProfileGroup group)
    {
        Profile profile = group.Profile;
        json.WriteStartObject();
        if (group.Name is not null)
            json.WriteString("group", group.Name);
        json.WriteString("layout", Word(read.Layout));
        json.WriteString("encoding", read.Encoding);
        json.WriteString("description", read.Description);
        json.WriteString("missing", Word(profile.Missing));
        json.WriteNumber("items", profile.ItemCount);
        json.WriteNumber("rankings", profile.TotalWeight);
        json.WriteNumber("entries", Entries(profile));
        json.WriteNumber("weightScale", read.WeightScale);
        json.WriteBoolean("ties", profile.HasTies);
        json.WriteBoolean("complete", profile.IsComplete);
        json.WriteStartArray("first");
        foreach (IEnumerable<string> tier in FirstTiers(group))
            WriteList(null, tier);
        json.WriteEndArray();
        WriteList("turned", group.Turned.Select(map => profile.Rankings[map].Name));
        WriteList("notes", read.Notes);
        WriteList("warnings", read.Warnings);
        json.WriteEndObject();

        void WriteList(string? name, IEnumerable<string> texts)
        {
            if (name is not null)
                json.WritePropertyName(name);
            json.WriteStartArray();
            foreach (string text in texts)
                json.WriteStringValue(text);
            json.WriteEndArray();
        }
    }

    private static string Word(Enum choice) => choice.ToString().ToLowerInvariant();

    private static long Entries(Profile profile) => profile.Rankings.Sum(ranking => ranking.Weight * ranking.Count);

    private static IEnumerable<IEnumerable<string>> FirstTiers(ProfileGroup group)
    {
        Ranking first = group.Profile.Rankings[0];
        IEnumerable<IEnumerable<string>> tiers = Enumerable.Range(0, first.Count)
            .GroupBy(entry => first.Tiers[entry], entry => group.Profile.NameOf(first.Items[entry]));
        return group.Turned.Contains(0) ? tiers.Reverse() : tiers;
    }
}
