using System.Text.Json;

using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>
/// Finds the JSON that is a table by another name: records, rows of names and numbers, or lists of numbers, which may
/// be items, places or scores.
/// </summary>
internal static class JsonTable
{
    /// <summary>The table, or null where the JSON holds lists of names.</summary>
    public static Grid? Of(List<JsonElement> values, string path)
    {
        (string? Key, JsonElement Value)[] rows =
            values is [var only] ? only.Children() : [.. values.Select(value => ((string?)null, value))];
        JsonElement[] bodies = [.. rows.Select(row => row.Value)];
        if (values is [var election] && OfNumbersInObject(path, election) is { } numbered)
            return numbered;
        if (rows.Length == 0 || values.Any(JsonRankings.Recognizes) || bodies.Any(JsonRankings.Recognizes))
            return null;
        if (values is [var nested] && JsonRankings.IsNested(nested))
            return null;
        if (values is [var frame] && frame.Member("columns") is { } titles && frame.Member("data") is { } data)
            return OfFrame(path, titles, frame.Member("index")?.Children(), data);
        if (rows[0].Key is not null && Wrapped(bodies) is { } wrapped)
            return Of([wrapped], path);

        if (bodies.All(body => body.IsArray()) && bodies.Any(IsTable))
            return JsonRecords.OfLists(path, rows);
        if (bodies.All(body => body.IsObject()))
            return JsonRecords.OfObjects(path, rows);
        if (rows[0].Key is not null && bodies.All(body => body.IsNumber()))
            return OfRows(path, rows.Select(row => new[] { row.Key!, row.Value.ToString() }));
        return (bodies.All(IsNumbers) && !AreIds(bodies)) || AreRowsOfFields(bodies)
            ? OfRows(path, rows.Select(row => CellsOf(row.Value, row.Key)))
            : null;
    }

    /// <summary>Whether the value is a list of records, or of rows such as <c>["name", 0.9]</c>.</summary>
    public static bool IsTable(JsonElement list) => list.IsArray() && list.GetArrayLength() > 0
        && (list.EnumerateArray().All(row => row.IsObject()) || AreRowsOfFields([.. list.EnumerateArray()]));

    // The one member that holds the data, alone or beside others such as a date and a version.
    private static JsonElement? Wrapped(JsonElement[] members)
    {
        static bool HoldsData(JsonElement member) => IsTable(member)
            || (member.IsObject() && member.Children() is [_, _, ..] rows && rows.All(row => !row.Value.IsScalar()));
        return Array.FindAll(members, HoldsData) is [var only] ? only : null;
    }

    // Lists of numbers may give places or name items. Only a key for rankings, with no names beside it, says which.
    private static Grid? OfNumbersInObject(string path, JsonElement value)
    {
        JsonElement[] arrays = [.. value.Children().Select(member => member.Value).Where(member => member.IsArray())];
        if (!value.IsObject() || value.Member("items", "data") is not null || arrays is not [.., var rows]
            || rows.Children() is not [var first, _, ..] || !rows.EnumerateArray().All(IsNumbers))
        {
            return null;
        }

        JsonElement[] numbers = [.. rows.EnumerateArray().SelectMany(row => row.EnumerateArray())];
        bool isOpen = arrays is [var names, _]
            ? !IsNumbers(names) && names.GetArrayLength() == first.Value.GetArrayLength()
            : arrays.Length == 1 && value.Member(JsonRankings.ProfileKeys) is null
                && 3 * numbers.DistinctBy(number => number.GetRawText()).Count() <= 2 * numbers.Length;
        return isOpen ? OfRows(path, rows.EnumerateArray().Select(row => CellsOf(row, null))) : null;
    }

    // The "split" form of pandas.
    private static Grid OfFrame(
        string path, JsonElement titles, (string?, JsonElement Value)[]? index, JsonElement data)
    {
        bool hasNames = index?.Any(name => !name.Value.IsNumber()) ?? false;
        return OfRows(path, data.Children().Select((row, at) =>
                CellsOf(row.Value, hasNames ? index!.ElementAtOrDefault(at).Value.ToString() : null))
            .Prepend(CellsOf(titles, hasNames ? "" : null)));
    }

    private static IEnumerable<string> CellsOf(JsonElement list, string? name) =>
        list.Children().Select(cell => cell.Value.ToString()).Prepend(name).OfType<string>();

    public static Grid OfRows(string path, IEnumerable<IEnumerable<string>> rows)
    {
        var grid = new Grid(path);
        foreach (IEnumerable<string> row in rows)
        {
            foreach (string cell in row)
                grid.AddCell(cell);
            grid.EndRow(line: 0);
        }

        return grid;
    }

    private static bool IsNumbers(JsonElement row) =>
        row.IsArray() && row.EnumerateArray().All(cell => cell.IsNumber() || cell.ValueKind == JsonValueKind.Null);

    // Every row has names and numbers in the same columns. The first may have titles instead.
    private static bool AreRowsOfFields(JsonElement[] rows)
    {
        if (rows.Length < 2 || !rows.All(row => row.IsArray() && row.EnumerateArray().All(cell => cell.IsScalar())))
            return false;
        static string KindsOf(JsonElement row) =>
            string.Concat(row.EnumerateArray().Select(cell => cell.ValueKind == JsonValueKind.String ? 's' : 'n'));
        string kinds = KindsOf(rows[^1]);
        bool hasTitles = rows.Length > 2 && KindsOf(rows[0]) == new string('s', kinds.Length);
        return kinds.Contains('s') && kinds.Contains('n')
            && rows.Skip(hasTitles ? 1 : 0).All(row => KindsOf(row) == kinds);
    }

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
