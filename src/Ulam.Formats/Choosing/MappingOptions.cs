using Ulam.Formats.Auditing;
using Ulam.Formats.Detection;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Choosing;

/// <summary>Writes a mapping as the options that state it. It is the reverse of <see cref="Statement"/>.</summary>
internal static class MappingOptions
{
    /// <param name="mapping">The mapping.</param>
    /// <param name="doubts">What the options must settle, so that the question does not come again.</param>
    /// <param name="stated">What the user said, which is never said twice.</param>
    /// <param name="given">The options to add to.</param>
    public static ReadOptions Of(Mapping mapping, Doubt[] doubts, Statement stated, ReadOptions given)
    {
        if (mapping.LinesAre is not null)
            return given;

        bool IsDoubted(Sign sign) => doubts.Any(doubt => doubt.Sign == sign);
        bool statesGroups = mapping.Groups.Length > 0 || IsDoubted(Sign.Queries)
            || mapping.Leftovers.Any(column => column.NamesQueries);
        bool statesMarks = IsDoubted(Sign.Filler)
            || mapping.Unranked.Any(text => mapping.Table.ValueOf(text).Kind == ValueKind.Text);
        string? weights = mapping.Weights is { } counts ? Named([counts]) : IsDoubted(Sign.Counts) ? "none" : null;
        return WithColumns(mapping, stated, given) with
        {
            GroupBy = given.GroupBy ?? (statesGroups ? Named(mapping.Groups) : null),
            Weights = given.Weights ?? weights,
            Unranked = given.Unranked ?? (statesMarks ? Marks(mapping) : null),
        };
    }

    // --columns and --cells are the shortest way, where they can say it all.
    private static ReadOptions WithColumns(Mapping mapping, Statement stated, ReadOptions given)
    {
        bool goesByOrder = mapping.Layout is FileLayout.Long or FileLayout.List or FileLayout.Lists;
        bool hasOneEach = mapping is { Items.Length: 1, Rankings.Length: <= 1, Numbers.Length: <= 1 }
            && (mapping.Layout == FileLayout.Long) == (mapping.Rankings.Length == 1) && !stated.NamesRoles;
        if (mapping.Cells is null || stated.Numbers is not null || (goesByOrder && !hasOneEach))
        {
            return given with
            {
                Ranking = given.Ranking ?? (mapping.Layout == FileLayout.Long ? Named(mapping.Rankings) : null),
                Item = given.Item ?? (mapping.Items.Length > 0 ? Named(mapping.Items) : null),
                Places = stated.Numbers is null ? Having(mapping, CellKind.Places) : given.Places,
                Scores = stated.Numbers is null ? Having(mapping, CellKind.Scores) : given.Scores,
            };
        }

        bool namesItem = !goesByOrder && mapping.Items.Length > 0 && (mapping.Items.Length > 1
            || !RowNames.Of(mapping with { Items = [] }).SequenceEqual(mapping.Items));
        bool isCell = mapping.Layout == FileLayout.Cell;
        Column[] columns = goesByOrder ? [.. mapping.Rankings, .. mapping.Items, .. mapping.Entries] : mapping.Entries;
        return given with
        {
            Cells = given.Cells ?? (isCell || mapping.Entries.Length == 0 ? null : mapping.Cells),
            Columns = given.Columns ?? (isCell && mapping.Table.Columns.Length == 1 ? null : Named(columns)),
            Item = given.Item ?? (namesItem ? Named(mapping.Items) : null),
        };
    }

    private static string Named(Column[] columns) => columns.Length > 0 ? ColumnList.Format(columns) : "none";

    private static string? Having(Mapping mapping, CellKind direction)
    {
        Column[] columns = [.. mapping.Numbers.Where(each => each.Direction == direction).Select(each => each.Column)];
        return columns.Length > 0 ? Named(columns) : null;
    }

    // The option replaces the usual marks, so it repeats those of them that stand among the items.
    private static string Marks(Mapping mapping)
    {
        Table table = mapping.Table;
        IEnumerable<int> usual = mapping.Listed.Concat(mapping.Items).SelectMany(table.Down)
            .Where(text => table.ValueOf(text).Kind == ValueKind.Absent);
        string[] marks = [.. mapping.Unranked.Union(usual).Select(text => table.Grid.Texts[text])];
        return marks.Length > 0 ? string.Join(',', marks) : "none";
    }
}
