using System.Text.Json;
using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Json;

/// <summary>
/// Rankings in JSON. A ranking is a list of names, in which a list is a tie, or an object with such a list, a name and
/// a weight. They stand in a list, under their names in an object, or under the key <c>rankings</c>.
/// </summary>
internal sealed class JsonRankings(string path, Collector into)
{
    private static readonly string[] ProfileKeys = ["rankings", "ballots", "votes"];
    private static readonly string[] ListKeys = ["ranking", "order", "items", "ballot", "preferences"];
    private static readonly string[] WeightKeys = ["weight", "count", "frequency"];
    private static readonly string[] NameKeys = ["name", "id", "voter", "judge"];

    private long _count;

    public void Read(List<JsonElement> values)
    {
        foreach (JsonElement value in values)
        {
            if (Member(value, ProfileKeys) is { ValueKind: JsonValueKind.Array or JsonValueKind.Object } rankings)
                ReadProfile(value, rankings);
            else if (values.Count > 1 || Member(value, ListKeys) is not null || IsListOfNames(value))
                ReadRanking(value, null, into.Draft());
            else
                ReadAll(value, into.Draft());
        }
    }

    private static bool IsListOfNames(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array && value.EnumerateArray().Any(IsName);

    private static bool IsName(JsonElement value) => value.ValueKind is JsonValueKind.String or JsonValueKind.Number;

    private static JsonElement? Member(JsonElement value, params string[] keys)
    {
        foreach (string key in keys)
        {
            if (value.ValueKind == JsonValueKind.Object && value.TryGetProperty(key, out JsonElement member))
                return member;
        }

        return null;
    }

    private void ReadProfile(JsonElement profile, JsonElement rankings)
    {
        string group = Member(profile, "group")?.ToString() ?? "";
        if (group.Length > 0 && !into.Wants(group))
            return;

        // A declared list of items says that each spelling is meant.
        ProfileDraft draft = into.Draft(group);
        if (Member(profile, "items") is { ValueKind: JsonValueKind.Array } items)
        {
            into.HasIdentifiers = true;
            foreach (JsonElement item in items.EnumerateArray().Where(IsName))
                draft.Item(item.ToString());
        }

        if (Member(profile, "missing")?.ToString() == "last")
            (into.Missing, into.FileStatesMissing) = (MissingRule.Last, true);
        ReadAll(rankings, draft);
    }

    private void ReadAll(JsonElement rankings, ProfileDraft draft)
    {
        IEnumerable<(string?, JsonElement)> named = rankings.ValueKind switch
        {
            JsonValueKind.Object => rankings.EnumerateObject().Select(member => ((string?)member.Name, member.Value)),
            JsonValueKind.Array => rankings.EnumerateArray().Select(ranking => ((string?)null, ranking)),
            _ => [(null, rankings)],
        };
        foreach ((string? name, JsonElement ranking) in named)
            ReadRanking(ranking, name, draft);
    }

    private void ReadRanking(JsonElement ranking, string? name, ProfileDraft draft)
    {
        _count++;
        if ((Member(ranking, ListKeys) ?? ranking) is not { ValueKind: JsonValueKind.Array } tiers)
            throw Error(ranking, "is not a list");

        foreach ((int place, JsonElement tier) in tiers.EnumerateArray().Index())
        {
            JsonElement[] tied = tier.ValueKind == JsonValueKind.Array ? [.. tier.EnumerateArray()] : [tier];
            foreach (JsonElement item in tied)
            {
                if (IsName(item))
                    draft.Add(draft.Item(item.ToString()), place);
                else if (item.ValueKind != JsonValueKind.Null)
                    throw Error(item, "is not a name");
            }
        }

        draft.EndRanking(path, 0, WeightOf(ranking), Member(ranking, NameKeys)?.ToString() ?? name);
    }

    private long WeightOf(JsonElement ranking) => Member(ranking, WeightKeys) switch
    {
        null => 1,
        { ValueKind: JsonValueKind.Number } weight when weight.GetDouble() is >= 0 and var number
            && double.IsInteger(number) => (long)number,
        { } weight => throw Error(weight, "is not a whole number for a weight"),
    };

    private ProfileFormatException Error(JsonElement value, string fault) => new(path, 0,
        $"in ranking {Wording.Grouped(_count)}, {Wording.Shorten(value.GetRawText())} {fault}",
        """Write a ranking as ["a", ["b", "c"]], or as {"weight": 2, "ranking": ["a", "b"]}""");
}
