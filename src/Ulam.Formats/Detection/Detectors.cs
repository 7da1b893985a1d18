using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>Gathers the mappings that a table allows and that the options do not rule out.</summary>
internal static class Detectors
{
    /// <param name="stated">The table, and what the user said of it.</param>
    /// <param name="files">How many files the input has.</param>
    public static IEnumerable<Proposal> Propose(Statement stated, int files)
    {
        IEnumerable<Proposal> proposals = stated.Whole() is { } whole
            ? [new Proposal(LongDetector.WithQueries(whole), Fit.Certain)]
            :
            [
                .. CellDetector.Propose(stated), .. OrdersDetector.Propose(stated), .. LongDetector.Propose(stated),
                .. MatrixDetector.Propose(stated), .. ListDetector.Propose(stated, files),
            ];
        return from proposal in proposals
               let mapping = stated.Apply(proposal.Mapping)
               where mapping is not null
               select proposal with
               {
                   Mapping =
                   WithNames(stated.Weights is null ? WithCounts(mapping) : mapping, stated)
               };
    }

    /// <summary>The column that names the rows, among those that a mapping leaves over.</summary>
    public static Column[] RowNames(Mapping mapping)
    {
        static bool HoldsNames(Column column) => column.IsText && !column.Role.Has(Hint.Label);
        static bool HoldsIds(Column column) => column is { Index: 0, IsNumeric: true, HasFractions: false }
            && !column.Role.Has(Hint.Place | Hint.Summary | Hint.Weight);

        // Rows whose names repeat are still named by them. The audit then objects, where numbers would hide the fault.
        Hint named = mapping.ByRows ? Hint.Ranker | Hint.Item : Hint.Item;
        bool Differs(Column column) => column.Distinct >= 0.75 * mapping.Table.RowCount;
        return [.. mapping.Leftovers
            .Where(column => column.Role.Has(named) || HoldsNames(column) || (HoldsIds(column) && Differs(column)))
            .Where(column => Differs(column) || !mapping.ByRows)
            .OrderByDescending(column => (Differs(column) ? 8 : 0) + (column.IsText ? 4 : 0)
                + (column.Role.Has(named) ? 2 : 0) + (column.Mentions.Has(named) ? 1 : 0))
            .Take(1)];
    }

    private static Mapping WithNames(Mapping mapping, Statement stated) => mapping switch
    {
        { ByRows: true } when stated.Rankings is null => mapping with { Labels = RowNames(mapping) },
        { Layout: FileLayout.Columns, Numbers.Length: > 0, Items: [] } when stated.Items is null =>
            mapping with { Items = RowNames(mapping) },
        _ => mapping,
    };

    // Only a title makes a column the weights unasked. In a long table, "votes" that differ by item are not weights.
    private static Mapping WithCounts(Mapping mapping)
    {
        if (!mapping.TakesWeights
            || Array.FindAll(mapping.Leftovers, column =>
                column.IsNumeric && column.Role.Has(Hint.Weight)) is not [Column counts])
        {
            return mapping;
        }

        bool isOneEach =
            mapping.ByRows || LongDetector.Lines(mapping, counts).All(numbers => numbers[0] == numbers[^1]);
        return isOneEach ? mapping with { Weights = counts } : mapping;
    }
}
