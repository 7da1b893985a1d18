using System.Text.Json;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>
/// JSON that is a table by another name: flat records, or lists of numbers, which may be items, places or scores.
/// </summary>
internal static class JsonTable
{
    /// <summary>The table, or null where the JSON holds lists of names.</summary>
    public static Grid? Of(List<JsonElement> values, string path)
    {
        (string? Name, JsonElement Value)[] rows = values switch
        {
            [{ ValueKind: JsonValueKind.Array } list] => [.. list.EnumerateArray().Select(row => ((string?)null, row))],
            [{ ValueKind: JsonValueKind.Object } named] =>
                [.. named.EnumerateObject().Select(row => ((string?)row.Name, row.Value))],
            _ => [.. values.Select(row => ((string?)null, row))],
        };
        JsonElement[] bodies = [.. rows.Select(row => row.Value)];
        bool areRecords = bodies.All(IsRecord);
        if (rows.Length == 0 || !(areRecords || (bodies.All(IsNumbers) && !AreIds(bodies))))
            return null;

        var grid = new Grid(path);
        string[] keys = areRecords ? [.. bodies.SelectMany(row => MembersOf(row).Keys).Distinct()] : [];
        AddRow(rows[0].Name is null ? null : "", keys);
        foreach ((string? name, JsonElement row) in rows)
        {
            IEnumerable<JsonElement> cells = areRecords
                ? keys.Select(MembersOf(row).GetValueOrDefault)
                : row.EnumerateArray();
            AddRow(name, cells.Select(cell => cell.ToString()));
        }

        return grid;

        void AddRow(string? name, IEnumerable<string> cells)
        {
            foreach (string cell in name is null ? cells : cells.Prepend(name))
                grid.AddCell(cell);
            grid.EndRow(line: 0);
        }
    }

    private static bool IsRecord(JsonElement row) => row.ValueKind == JsonValueKind.Object
        && row.EnumerateObject().All(cell => cell.Value.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object));

    private static bool IsNumbers(JsonElement row) => row.ValueKind == JsonValueKind.Array
        && row.EnumerateArray().All(cell => cell.ValueKind is JsonValueKind.Number or JsonValueKind.Null);

    private static Dictionary<string, JsonElement> MembersOf(JsonElement record) =>
        record.EnumerateObject().DistinctBy(cell => cell.Name).ToDictionary(cell => cell.Name, cell => cell.Value);

    // Whole numbers that are too large for places, and come in many lists but twice in none.
    private static bool AreIds(JsonElement[] lists)
    {
        long?[][] ids =
            [.. lists.Select(list => list.EnumerateArray().Select(id => Digits.Parse(id.GetRawText())).ToArray())];
        long?[] all = [.. ids.SelectMany(list => list)];
        return !all.Contains(null) && ids.All(list => list.Distinct().Count() == list.Length)
            && all.Max() > ids.Max(list => list.Length) && all.Distinct().Count() <= 0.6 * all.Length;
    }
}
