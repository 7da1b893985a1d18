using System.Text.Encodings.Web;
using System.Text.Json;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>Writes profiles as JSON with a ranking on each line, which suits both an editor and a diff.</summary>
internal static class JsonProfileWriter
{
    public static void Write(IReadOnlyList<ProfileGroup> groups, TextWriter writer)
    {
        foreach (ProfileGroup group in groups)
        {
            Profile profile = group.Profile;
            string[] quoted = [.. Enumerable.Range(0, profile.ItemCount).Select(profile.NameOf)
                .Concat(profile.UnrankedNames).Select(Quote)];
            writer.Write(group.Name is null ? "{\n" : $"{{\n  \"group\": {Quote(group.Name)},\n");
            writer.Write(profile.Missing == MissingRule.Last ? "  \"missing\": \"last\",\n" : "");
            writer.Write("  \"items\": [");
            for (int item = 0; item < quoted.Length; item++)
                writer.Write((item == 0 ? "" : item % 10 == 0 ? ",\n    " : ", ") + quoted[item]);
            writer.Write("],\n  \"rankings\": [");
            foreach ((int index, Ranking ranking) in profile.Rankings.Index())
            {
                writer.Write($"{(index > 0 ? "," : "")}\n    {{\"name\": {Quote(ranking.Name)}, ");
                writer.Write($"\"weight\": {Wording.Digits(ranking.Weight)}, \"ranking\": [");
                TieBrackets.Write(ranking, writer, ", ", "[]", item => writer.Write(quoted[item]));
                writer.Write("]}");
            }

            writer.Write("\n  ]\n}\n");
        }
    }

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
