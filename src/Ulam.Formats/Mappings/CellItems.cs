using Ulam.Formats.Tables;

namespace Ulam.Formats.Mappings;

/// <summary>
/// Numbers the names of items. A name that is some cell's whole text has that text's number, so that most need no
/// look-up. Titles, and names cut from a cell or joined from several, get the numbers after those.
/// </summary>
internal sealed class CellItems(Table table)
{
    private readonly List<string> _others = [];
    private readonly Dictionary<string, int> _otherNamed = [];
    private readonly int[]?[] _itemsIn = new int[]?[table.Grid.Texts.Count];

    public int Count => table.Grid.Texts.Count + _others.Count;

    public string NameOf(int item) =>
        item < table.Grid.Texts.Count ? table.Grid.Texts[item] : _others[item - table.Grid.Texts.Count];

    public int Named(string name)
    {
        if (table.Grid.Find(name) is > 0 and int text)
            return text;
        if (!_otherNamed.TryGetValue(name, out int item))
        {
            _otherNamed[name] = item = Count;
            _others.Add(name);
        }

        return item;
    }

    /// <summary>The items in a cell of a list: one, or those that <c>a = b</c> ties.</summary>
    public int[] In(int text) => _itemsIn[text] ??= Cut(text);

    private int[] Cut(int text)
    {
        string cell = table.Grid.Texts[text];

        // A data frame writes the ids of a column that has blanks as 7.0, and those of the next column as 7.
        if (table.ValueOf(text).IsNumber)
            return [cell is [.. var whole, '.', '0'] && table.Grid.Find(whole) is > 0 and int plain ? plain : text];
        if (!cell.AsSpan().ContainsAny('=', '|'))
            return [text];

        // The sign may be part of a name, unless other cells show that a part is an item by itself.
        string[] parts = cell.Split(['=', '|'], StringSplitOptions.TrimEntries);
        return !parts.Contains("") && 2 * parts.Count(part => table.Grid.Find(part) > 0) >= parts.Length
            ? Array.ConvertAll(parts, Named)
            : [text];
    }
}
