using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds the column of counts beside the rankings. One without a title could as well be an id, so both are offered.
/// </summary>
internal static class WeightColumns
{
    public static IEnumerable<TableReading> Attach(TableReading reading, Evidence evidence)
    {
        if (!reading.TakesWeights || evidence.Options.Weights is not null)
            return [reading with { Weights = reading.TakesWeights ? evidence.Weights : null }];

        Column[] spare = [.. reading.Table.Columns.Except(reading.Columns).Where(column => column.IsNumeric)];
        Column[] titled = [.. spare.Where(column => column.Role.Has(Hint.Weight))];
        if (titled is [Column only] && (reading is not LongReading entries || IsOnePerRanking(entries, only)))
            return [reading with { Weights = only }];
        Column[] possible = reading is LongReading ? []
            : titled.Length > 0 ? titled
            : Array.FindAll(spare, column => MayBeWeights(column, reading.Table));
        return possible.Length == 0
            ? [reading]
            : [.. possible.Append(null).Select(column => reading with { Weights = column, WeightsInDoubt = true })];
    }

    private static bool MayBeWeights(Column column, Table table) =>
        column.Mentions.Has(Hint.Weight) || (!table.HasHeader && CouldCount(column, table));

    private static bool CouldCount(Column column, Table table) =>
        !column.HasFractions && column.Least >= 1 && column.Numbers == table.RowCount && column.Most > 1
        && !(column.CountsUp && (column.Least == 1 || table.RowCount > 2));

    // In a long table, "votes" that differ from item to item are not a ranking's weight.
    private static bool IsOnePerRanking(LongReading reading, Column column) =>
        reading.Sample(reading.Rankings(), column).All(numbers => numbers[0] == numbers[^1]);
}
