using System.Text.Json;
using Ulam.Formats.Bytes;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>
/// Makes a grid of JSON records, with a column for each key. An object within a record adds its own keys. Where each
/// ranking holds a list of records, such as <c>{model, score}</c>, the grid is a long table with a row for each.
/// </summary>
internal sealed class JsonRecords
{
    private const string RankingTitle = "ranking";

    private readonly OrderedDictionary<string, int> _columnOf = [];
    private readonly List<(int Column, string Text)[]> _rows = [];

    /// <summary>Rankings that are lists of records, under their names or in a list.</summary>
    public static Grid OfLists(string path, (string? Key, JsonElement Value)[] lists)
    {
        var table = new JsonRecords();
        bool areQueries = lists.All(list => list.Key is { } key && JsonRun.IsQueryId(key))
            && SharesFewItems([.. lists.SelectMany(list => list.Value.Children()).Select(entry => entry.Value)]);
        foreach ((int index, (string? key, JsonElement list)) in lists.Index())
            table.AddEntries([(areQueries ? "query" : RankingTitle, key ?? Wording.Digits(index + 1))], list);
        return table.ToGrid(path);
    }

    /// <summary>Records under their names or in a list. Each is a row, unless each holds a list of records.</summary>
    public static Grid OfObjects(string path, (string? Key, JsonElement Value)[] records)
    {
        var table = new JsonRecords();
        string? listKey = ListKeyOf([.. records.Select(record => record.Value)]);
        foreach ((int index, (string? key, JsonElement record)) in records.Index())
        {
            List<(string Title, string Text)> cells = [.. CellsOf(record, except: listKey)];
            if (listKey is null)
            {
                table.AddRow(key is null ? cells : cells.Prepend(("", key)));
                continue;
            }

            // The record's own name is the ranking's, and must not pass for the name of an item.
            int name = cells.FindIndex(cell => JsonRankings.NameKeys.Contains(cell.Title));
            if (name >= 0 && key is null)
                cells[name] = (RankingTitle, cells[name].Text);
            else if (!cells.Exists(cell => JsonRankings.QueryKeys.Contains(cell.Title)))
                cells.Insert(0, (RankingTitle, key ?? Wording.Digits(index + 1)));
            table.AddEntries(cells, record.Member(listKey) ?? default);
        }

        return table.ToGrid(path);
    }

    // The key of the one list of entries that the records have. A battle's two conversations are no such list.
    private static string? ListKeyOf(JsonElement[] records)
    {
        static bool HoldsEntries((string? Key, JsonElement Value) member) => JsonTable.IsTable(member.Value)
            && (JsonRankings.ListKeys.Contains(member.Key) || HasNumber(member.Value[0]));
        return records.SelectMany(record => record.Children().Where(HoldsEntries)).Select(member => member.Key)
            .Distinct().ToArray() is [string key] ? key : null;
    }

    // Some programs quote their scores, and others their ids, so for a quoted number the key decides.
    private static bool HasNumber(JsonElement entry) => entry.Children().Any(field => field.Value.IsNumber()
        || (field.Value.ValueKind == JsonValueKind.String && Hints.Any(field.Key ?? "").Has(Hint.Higher | Hint.Place)
            && Numbers.Parse(field.Value.GetString(), decimalComma: false) is not null));

    private static bool SharesFewItems(JsonElement[] entries) =>
        entries.DistinctBy(entry => entry.Children().FirstOrDefault().Value.ToString()).Count() > 0.5 * entries.Length;

    // A list of names stays as it is written, which the table's reader knows as a ranking in a cell.
    private static IEnumerable<(string Title, string Text)> CellsOf(JsonElement record, string? except = null)
    {
        (string? Key, JsonElement Value)[] members = [.. record.Children().Where(member => member.Key != except)];
        bool isOnlyObject = members.Count(member => member.Value.IsObject()) == 1;
        foreach ((string? key, JsonElement value) in members)
        {
            if (value.IsScalar() || (value.IsArray() && value.EnumerateArray().All(cell => cell.IsScalar())))
                yield return (key!, value.IsScalar() ? value.ToString() : value.GetRawText().ReplaceLineEndings(" "));
            foreach ((string title, string text) in value.IsObject() ? CellsOf(value) : [])
                yield return (isOnlyObject && record.Member(title) is null ? title : $"{key} {title}", text);
        }
    }

    private void AddEntries(List<(string Title, string Text)> shared, JsonElement list)
    {
        (string? Key, JsonElement Value)[] entries = list.Children();
        bool needsPlaces = !entries.Any(entry => HasNumber(entry.Value));
        foreach ((int index, (_, JsonElement entry)) in entries.Index())
        {
            (string Title, string Text)[] own =
                entry.IsArray() ? [.. entry.Children().Select(FieldOf)] : [.. CellsOf(entry)];
            IEnumerable<(string, string)> cells = shared
                .Select(cell => own.Any(field => field.Title == cell.Title) ? ($"list {cell.Title}", cell.Text) : cell)
                .Concat(own);
            AddRow(needsPlaces ? cells.Append(("place", Wording.Digits(index + 1))) : cells);
        }

        static (string, string) FieldOf((string?, JsonElement Value) field, int index) =>
            ((field.Value.IsNumber() ? "value" : "item") + (index > 1 ? $" {index + 1}" : ""), field.Value.ToString());
    }

    private void AddRow(IEnumerable<(string Title, string Text)> cells) => _rows.Add(
    [
        .. cells.Select(cell =>
            (_columnOf.TryAdd(cell.Title, _columnOf.Count) ? _columnOf.Count - 1 : _columnOf[cell.Title], cell.Text)),
    ]);

    private Grid ToGrid(string path)
    {
        // Records that share few keys span a rectangle that is far larger than their file.
        if ((long)_rows.Count * _columnOf.Count - _rows.Sum(row => (long)row.Length) > ReadLimits.WorkbookCells)
        {
            throw ReadLimits.Passed(path, 0, "the number of keys that records lack", ReadLimits.WorkbookCells,
                "Write a record for each entry, with the keys ranking, item and score");
        }

        var grid = new Grid(path);
        string[] texts = [.. _columnOf.Keys];
        EndRow();
        foreach ((int Column, string Text)[] row in _rows)
        {
            Array.Fill(texts, "");
            foreach ((int column, string text) in Enumerable.Reverse(row))
                texts[column] = text;
            EndRow();
        }

        return grid;

        void EndRow()
        {
            foreach (string text in texts)
                grid.AddCell(text);
            grid.EndRow(line: 0);
        }
    }
}
