using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// Finds genetic maps in a table: in the forms of R/qtl and ALLMAPS, by their titles, or by markers that come once,
/// with positions that rise within each group.
/// </summary>
internal sealed class MapTableFormat : ITableFormat
{
    public FileLayout Layout => FileLayout.Map;

    public IEnumerable<TableClaim> Claim(Table table, Collector into)
    {
        Column[]? chosen = into.Options.Columns is { } list ? ColumnList.Parse(table, list, "--columns") : null;
        Column? maps = table.Columns.Except(chosen ?? []).FirstOrDefault(NamesMaps);
        if (chosen is { Length: > 1 } && into.Options.Layout == FileLayout.Map)
        {
            MapTable stated = chosen is [Column markers, Column only]
                ? new MapTable(table, null, markers, only)
                : new MapTable(table, chosen[0], chosen[1], chosen[2..]);
            return [(stated with { Maps = maps }).Claim(Confidence.Certain)];
        }

        if (chosen is null
            && (GroupedMapFormat.Claim(table) ?? RqtlCross.Claim(table) ?? AllMaps.Claim(table)) is { } named)
            return [named];

        Column[] open = [.. (chosen ?? table.Columns).Where(column => column.Filled > 0)];
        Column[] TitledAs(Hint hint, Hint butNot) =>
            [.. open.Where(column => column.Mentions.Has(hint) && !column.Mentions.Has(butNot))];
        Column? group = TitledAs(Hint.Linkage, Hint.Position | Hint.Marker).FirstOrDefault();
        Column? marker = TitledAs(Hint.Marker, Hint.Position).MaxBy(column => column.Distinct);
        Column[] positions = [.. TitledAs(Hint.Position, Hint.None).Where(column => column.IsNumeric)];
        Column[] sexes = SexesOf([.. open.Where(column => column.IsNumeric && column.Least >= 0)]);
        Column[] genetic = [.. positions.Where(column => Hints.Words(column.Title).Contains("cm"))];

        // "Group" and "Position" alone could head a league table.
        bool saysMap = marker is not null || (group is not null && (genetic.Length > 0 || !group.Role.Has(Hint.Query)));
        marker ??= open.FirstOrDefault(column => column.IsText && column.IsUnique && column != group);
        marker ??= saysMap ? open.FirstOrDefault(column => column.IsText && 2 * column.Distinct > column.Filled) : null;
        if (marker is null)
            return [];
        if (saysMap && group is not null && sexes.Length == 2)
            return [new MapTable(table, group, marker, sexes) { Maps = maps }.Claim(Confidence.Certain)];
        if (!saysMap || positions.Length == 0)
            return open.Length is 3 or 4 ? ByShape(table, into.Files.Count, marker, [.. open.Except([marker])]) : [];

        // Of several columns of positions, those in centimorgans are the genetic map.
        Column[][] choices = [.. (genetic.Length > 0 ? genetic : positions).Select(position => new[] { position })];
        return (genetic.Length > 1 && group is not null ? choices.Prepend(genetic) : choices)
            .Select(choice => new MapTable(table, group, marker, choice) { Maps = maps }.Claim(Confidence.Certain));
    }

    private static bool NamesMaps(Column column) => !column.HasFractions
        && Hints.Words(column.Title) is ["map" or "population" or "pop" or "cross" or "sex"] or ["map", "name" or "id"];

    // The positions in a female and in a male map. Their average, which often stands beside them, is no third map.
    private static Column[] SexesOf(Column[] numeric)
    {
        Column? Titled(params string[] words) => numeric
            .Where(column => Hints.Words(column.Title).Intersect(words).Any())
            .Where(column => column.Mentions.Has(Hint.Position)
                || Hints.Words(column.Title) is [_] or [_, "map"] or [_, "c", "m"])
            .ToArray() is [Column only] ? only : null;
        return (Titled("female", "fem", "maternal", "mother") ?? Titled("f")) is { } female
            && (Titled("male", "mal", "paternal", "father") ?? Titled("m")) is { } male && male != female
                ? [.. new[] { female, male }.OrderBy(column => column.Index)]
                : [];
    }

    private static IEnumerable<TableClaim> ByShape(Table table, int files, Column marker, Column[] others) =>
        from position in others
        from linkage in others
        where position.IsNumeric && linkage != position && linkage.Distinct <= table.RowCount / 2
            && position.Distinct > linkage.Distinct
            && (position.Direction is null || position.Mentions.Has(Hint.Position))
        let startsRight = position.Least == 0 || (files > 1 && others.Length == 2)
        let isTypical = startsRight && position.HasFractions && position.Mentions == Hint.None
        where RisesWithin(table, linkage, position)
        select new MapTable(table, linkage, marker, position)
            .Claim(isTypical ? Confidence.Likely : Confidence.Doubtful);

    private static bool RisesWithin(Table table, Column group, Column position)
    {
        bool Continues(int row) => table[row, group] == table[row - 1, group];
        bool Rises(int row) => table.ValueAt(row, position).Number >= table.ValueAt(row - 1, position).Number;
        int[] rows = [.. Enumerable.Range(1, table.RowCount - 1).Where(Continues)];
        return 2 * rows.Length >= table.RowCount && rows.Count(Rises) >= 0.95 * rows.Length;
    }
}
