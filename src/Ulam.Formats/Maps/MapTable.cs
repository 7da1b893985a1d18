using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Maps;

/// <summary>
/// A genetic map: columns of linkage groups, markers and positions. A map of one group needs no column for it.
/// </summary>
internal sealed record MapTable(Table Table, Column[] Columns)
{
    /// <summary>The column of the maps' names, where the file holds several.</summary>
    public Column? Maps { get; init; }

    public TableClaim Claim(Confidence confidence) =>
        new(confidence, Describe(), InputKind.Maps, Read) { Columns = Columns, AlsoReads = Maps is null ? [] : [Maps] };

    private string Describe() =>
        (Maps is null ? "a genetic map" : $"a genetic map for each {Maps}")
        + $", with markers in {Columns[^2]} by position in {Columns[^1]}"
        + (Columns.Length > 2 ? $", and linkage groups in {Columns[0]}" : "");

    private void Read(Collector into)
    {
        var maps = new MapDraft(Table.Grid.Path, into);
        for (int row = 0; row < Table.RowCount; row++)
        {
            string group = Columns.Length > 2 ? GroupOf(row) : "";
            if (Table[row, Columns[^2]] == 0 || (Columns.Length > 2 && !Table.ValueAt(row, Columns[0]).IsName))
            {
                into.Log.Warn(Table.Grid.Path, Table.LineOf(row), "the marker or its linkage group is blank",
                    "The row is skipped");
                continue;
            }

            (Value position, string spelled) = (Table.ValueAt(row, Columns[^1]), Table.TextAt(row, Columns[^1]));
            double? at = position.IsNumber ? position.Number : null;
            string? map = Maps is not null && Table.TextAt(row, Maps) is { Length: > 0 } name ? name : null;
            maps.Add(map, group, Table.TextAt(row, Columns[^2]), at, spelled, Table.LineOf(row));
        }

        maps.Finish();
    }

    // A spreadsheet may save group 1 as 1.0 in one file and not in the next.
    private string GroupOf(int row)
    {
        (Value value, string spelled) = (Table.ValueAt(row, Columns[0]), Table.TextAt(row, Columns[0]));
        bool isWhole = value is { Kind: ValueKind.Number, Number: >= 0 and < 1e6 } && double.IsInteger(value.Number);
        return isWhole && !spelled.StartsWith('0') ? Wording.Digits((long)value.Number) : spelled;
    }
}
