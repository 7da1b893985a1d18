using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>Gathers the mappings that a table allows and that the options do not rule out.</summary>
internal static class Detectors
{
    /// <summary>How many of a survey's questions a detector proposes. The user can name any other.</summary>
    public const int MaxQuestions = 30;

    /// <param name="stated">The table, and what the user said of it.</param>
    /// <param name="files">How many files the input has.</param>
    public static IEnumerable<Proposal> Propose(Statement stated, int files)
    {
        IEnumerable<Proposal> proposals =
            stated.Whole() is { } whole ? [new(LongDetector.WithQueries(whole), Fit.Certain)] : Detect(stated, files);
        return from proposal in proposals
               let mapping = stated.Apply(proposal.Mapping)
               where mapping is not null
               select proposal with
               {
                   Mapping =
                   WithNames(stated.Weights is null ? WithCounts(mapping) : mapping, stated)
               };
    }

    // Each of several files is more often one list than a table of many.
    private static Proposal[] Detect(Statement stated, int files)
    {
        IEnumerable<Proposal> lists = ListDetector.Propose(stated, files);
        Proposal[] orders = [.. OrdersDetector.Propose(stated)], matrices = [.. MatrixDetector.Propose(stated)];
        bool rowsFit = orders.Concat(matrices).Any(each => each is { Fit: Fit.Likely, Mapping.ByRows: true });
        return
        [
            .. CellDetector.Propose(stated), .. orders, .. LongDetector.Propose(stated, rowsFit),
            .. files > 1 ? lists.Concat(matrices) : matrices.Concat(lists),
        ];
    }

    private static Mapping WithNames(Mapping mapping, Statement stated) => mapping switch
    {
        { ByRows: true } when stated.Rankings is null => mapping with { Labels = RowNames.Of(mapping) },
        { Layout: FileLayout.Columns, Numbers.Length: > 0, Items: [] } when stated.Items is null =>
            mapping with { Items = RowNames.Of(mapping) },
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
