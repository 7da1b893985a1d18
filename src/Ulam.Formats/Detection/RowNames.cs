using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>Finds what names the rows of a table, among the columns that a mapping leaves over.</summary>
internal static class RowNames
{
    private const int MaxPaired = 4;

    /// <summary>One column, or none, or for items two that tell the rows apart only together.</summary>
    public static Column[] Of(Mapping mapping)
    {
        Table table = mapping.Table;
        Hint named = mapping.ByRows ? Hint.Ranker | Hint.Item : Hint.Item;
        bool Differs(Column column) => TellApart(mapping, [column]);
        bool MayName(Column column) => column.Role.Has(named) || (column.IsText && !column.Role.Has(Hint.Label))
            || (column is { Index: 0, IsNumeric: true, HasFractions: false } && Differs(column)
                && !column.Role.Has(Hint.Place | Hint.Summary | Hint.Weight));

        Column[] likeliest = [.. mapping.Leftovers.Where(MayName)
            .DistinctBy(column => column.Title.Length > 0 ? column.Title : (object)column) // Not a second table's.
            .OrderByDescending(column =>
                (Differs(column), column.IsText, column.Role.Has(named), column.Mentions.Has(named)))];
        if (likeliest.Length == 0 || Differs(likeliest[0]))
            return [.. likeliest.Take(1)];

        // Items whose names repeat are still named by them. The audit then objects, where numbers would hide the fault.
        return mapping.ByRows ? [] : Pair(table, likeliest) ?? [likeliest[0]];
    }

    /// <summary>
    /// Whether the columns differ in the rows that have entries, which may be fewer than the table's.
    /// </summary>
    public static bool TellApart(Mapping mapping, Column[] columns) => columns is not [Column only]
        || only.Distinct >= 0.75 * (mapping.Entries.All(column => column.Filled <= only.Filled)
            ? only.Filled
            : mapping.Table.RowCount);

    // A model and its variant make few of the pairs that they could. A judge and an item make most of them.
    private static Column[]? Pair(Table table, Column[] columns)
    {
        Column[] texts = [.. columns.Where(column => column.IsText).OrderBy(column => column.Index).Take(MaxPaired)];
        return texts.Zip(texts.Skip(1), (first, second) => (Column[])[first, second]).FirstOrDefault(pair =>
            (long)pair[0].Distinct * pair[1].Distinct > 4L * table.RowCount
            && table.PartitionBy(pair, []).Count >= 0.98 * table.RowCount);
    }
}
