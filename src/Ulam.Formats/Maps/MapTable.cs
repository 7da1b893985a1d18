using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Maps;

/// <summary>Genetic maps as a table with a row for each marker.</summary>
/// <param name="Table">The table.</param>
/// <param name="Groups">The linkage groups. A map of one group needs no column for it.</param>
/// <param name="Markers">The markers.</param>
/// <param name="Positions">A column for each map, as where a female and a male map stand side by side.</param>
internal sealed record MapTable(Table Table, Column? Groups, Column Markers, params Column[] Positions)
{
    /// <summary>The column of the maps' names, where they stand one below the other.</summary>
    public Column? Maps { get; init; }

    /// <summary>
    /// The label of a linkage group. A spreadsheet may save group 1 as 1.0 in one file and not in the next.
    /// </summary>
    public static string LabelOf(string spelled) =>
        spelled.EndsWith(".0", StringComparison.Ordinal) || spelled.EndsWith(",0", StringComparison.Ordinal)
            ? spelled[..^2]
            : spelled;

    public TableClaim Claim(Confidence confidence) => new(confidence, Describe(), InputKind.Maps, Read)
    {
        Columns = Groups is null ? [Markers, .. Positions] : [Groups, Markers, .. Positions],
        AlsoReads = Maps is null ? [] : [Maps],
    };

    private string Describe() =>
        (Maps is not null ? $"a genetic map for each {Maps}" : Positions.Length > 1 ? "genetic maps" : "a genetic map")
        + $", with markers in {Markers} by position in {string.Join(" and in ", Positions.AsEnumerable())}"
        + (Groups is null ? "" : $", and linkage groups in {Groups}");

    private void Read(Collector into)
    {
        var maps = new MapDraft(Table.Grid.Path, into);
        for (int row = 0; row < Table.RowCount; row++)
        {
            if (Table[row, Markers] == 0 || (Groups is not null && !Table.ValueAt(row, Groups).IsName))
            {
                into.Log.Warn(Table.Grid.Path, Table.LineOf(row), "the marker or its linkage group is blank",
                    "The row is skipped");
                continue;
            }

            string label = Groups is null ? "" : LabelOf(Table.TextAt(row, Groups));
            foreach (Column column in Positions)
            {
                // Of maps side by side, each lacks some markers.
                Value position = Table.ValueAt(row, column);
                if (position.IsName || Positions.Length == 1)
                {
                    maps.Add(maps.GroupOf(MapName(row, column, into), label), Table.TextAt(row, Markers),
                        position.IsNumber ? position.Number : null, Table.TextAt(row, column), Table.LineOf(row));
                }
            }
        }

        maps.Finish();
    }

    private string? MapName(int row, Column positions, Collector into)
    {
        string? name = Maps is not null && Table.TextAt(row, Maps) is { Length: > 0 } named ? named : null;
        if (Positions.Length == 1)
            return name;
        name ??= into.Files.Count > 1 ? into.NameOfFile(Table.Grid.Path) : null;
        return $"{name} {(positions.Title.Length > 0 ? positions.Title : positions)}".TrimStart();
    }
}
