using System.Text.Json;
using Ulam.Formats.Grids;
using Ulam.Formats.Leaderboards;

namespace Ulam.Formats.Json;

/// <summary>
/// Lists of names whose keys say more than who ranks. Those that share no item are tiers, queries or mere categories,
/// and of several keys above a list any may be a query. They become a table, so that the audit and the options apply.
/// </summary>
internal static class JsonKeyedLists
{
    private const int MinItems = 6;

    /// <summary>The table, or null where the value holds no lists, or plain rankings.</summary>
    public static Grid? Of(JsonElement value, string path)
    {
        List<(string[] Keys, string[] Names)> lists = [];
        if (!Gather(value, [], lists) || lists.Count < 2)
            return null;

        // A key that all the lists have tells nothing.
        int[] levels = [.. Enumerable.Range(0, lists.Max(list => list.Keys.Length))
            .Where(level => lists.DistinctBy(list => list.Keys.ElementAtOrDefault(level)).Count() > 1)];
        string[] KeysOf(string[] keys) => [.. levels.Select(level => keys.ElementAtOrDefault(level) ?? "")];
        string[] names = [.. lists.SelectMany(list => list.Names)];
        bool areDisjoint = names.Length >= MinItems && names.Distinct().Count() == names.Length;
        if (areDisjoint && levels is [int only]
            && TierListFormat.AreTiers([.. lists.Select(list => KeysOf(list.Keys)[0])]))
            return JsonTable.OfRows(path, lists.Select(list => list.Names.Prepend(list.Keys[only])));
        if (levels.Length == 0 || (levels.Length == 1 && !areDisjoint))
            return null;
        IEnumerable<IEnumerable<string>> entries = lists.SelectMany(list => list.Names.Select((name, place) =>
            KeysOf(list.Keys).Concat([name, Wording.Digits(place + 1)])));
        IEnumerable<string> titles = levels.Skip(1).Select((_, index) => $"key {index + 1}");
        Grid grid = JsonTable.OfRows(path, entries.Prepend([.. titles, "list", "item", "place"]));
        grid.HasKeys = true;
        return grid;
    }

    // Returns whether the value holds nothing but lists of names, and remarks beside them.
    private static bool Gather(JsonElement value, string[] keys, List<(string[], string[])> lists)
    {
        (string? Key, JsonElement Value)[] children = value.Children();
        if (value.IsArray() && children.All(child => child.Value.ValueKind == JsonValueKind.String))
        {
            lists.Add((keys, [.. children.Select(child => child.Value.ToString())]));
            return true;
        }

        // A record in a list goes by its first text.
        static string? NameOf(JsonElement record) => !record.IsObject() ? null
            : (record.Member("tier", "label", "name", "title") ?? record.Children().Select(field => field.Value)
                .FirstOrDefault(field => field.IsScalar())).ToString();
        return children.All(child => child.Value.IsScalar()
            ? value.IsObject()
            : (child.Key ?? NameOf(child.Value)) is [_, ..] key && Gather(child.Value, [.. keys, key], lists));
    }
}
