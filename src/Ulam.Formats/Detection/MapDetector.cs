using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds genetic maps: by their titles, or by markers that come once, with positions that rise within each group.
/// </summary>
internal sealed class MapDetector : ILayoutDetector
{
    public IEnumerable<TableReading> Propose(Evidence evidence)
    {
        Table table = evidence.Table;
        Column? maps = table.Columns.Except(evidence.Chosen ?? []).FirstOrDefault(NamesMaps);
        if (evidence.Chosen is { Length: 2 or 3 } chosen && evidence.Options.Layout == FileLayout.Map)
            return [new MapReading(table, chosen) { Fit = Fit.Likely, Maps = maps }];

        Column[] open = [.. evidence.Open.Where(column => column.Filled > 0)];
        Column[] TitledAs(Hint hint, Hint butNot) =>
            [.. open.Where(column => column.Mentions.Has(hint) && !column.Mentions.Has(butNot))];
        Column? group = TitledAs(Hint.Linkage, Hint.Position | Hint.Marker).FirstOrDefault();
        Column? marker = TitledAs(Hint.Marker, Hint.Position).MaxBy(column => column.Distinct);
        Column[] positions = [.. TitledAs(Hint.Position, Hint.None).Where(column => column.IsNumeric)];
        Column[] genetic = [.. positions.Where(column => Hints.Words(column.Title).Contains("cm"))];

        // "Group" and "Position" alone could head a league table.
        bool saysMap = marker is not null || (group is not null && (genetic.Length > 0 || !group.Role.Has(Hint.Query)));
        marker ??= open.FirstOrDefault(column => column.IsText && column.IsUnique && column != group);
        if (marker is null)
            return [];
        if (!saysMap || positions.Length == 0)
            return open.Length is 3 or 4 ? ByShape(evidence, marker, [.. open.Except([marker])]) : [];

        // Of several columns of positions, those in centimorgans are the genetic map.
        Column[] keys = group is null ? [marker] : [group, marker];
        return (genetic.Length > 0 ? genetic : positions)
            .Select(position => new MapReading(table, [.. keys, position]) { Fit = Fit.Certain, Maps = maps });
    }

    private static bool NamesMaps(Column column) => !column.HasFractions
        && Hints.Words(column.Title) is ["map" or "population" or "pop" or "cross"] or ["map", "name" or "id"];

    private static IEnumerable<TableReading> ByShape(Evidence evidence, Column marker, Column[] others) =>
        from position in others
        from linkage in others
        where position.IsNumeric && linkage != position && linkage.Distinct <= evidence.Table.RowCount / 2
        let startsRight = position.Least == 0 || (evidence.FileCount > 1 && others.Length == 2)
        let isTypical = startsRight && position.HasFractions && position.Mentions == Hint.None
        select new MapReading(evidence.Table, [linkage, marker, position])
        {
            Fit = Fits.Of(RisesWithin(evidence.Table, linkage, position), isTypical),
        };

    private static bool RisesWithin(Table table, Column group, Column position)
    {
        bool Continues(int row) => table[row, group] == table[row - 1, group];
        bool Rises(int row) => table.ValueAt(row, position).Number >= table.ValueAt(row - 1, position).Number;
        int[] rows = [.. Enumerable.Range(1, table.RowCount - 1).Where(Continues)];
        return 2 * rows.Length >= table.RowCount && rows.Count(Rises) >= 0.95 * rows.Length;
    }
}
