using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds a file that is one list. Any column of names could be one, so it takes a table with little else in it, or
/// other files beside it.
/// </summary>
internal sealed class ListDetector : ILayoutDetector
{
    private const int MaxOffered = 3;

    public IEnumerable<TableReading> Propose(Evidence evidence)
    {
        Table table = evidence.Table;
        Column[] filled = [.. evidence.Open.Where(column => column.Filled > 0)];
        bool MayBeRankings(Column column) => CellDetector.Judge(evidence, column)?.Fit >= Fit.Doubtful;

        // A sheet of notes looks like a list too.
        bool mayBeNotes = table.Grid.Sheet is not null && evidence.Options.Sheet is null && evidence.FileCount == 1;
        Fit best = mayBeNotes ? Fit.Doubtful : Fit.Fair;
        if (filled is [Column only])
            return [new ListReading(table, null, [only]) { Fit = MayBeRankings(only) ? Fit.Doubtful : best }];
        if (evidence.Chosen is { } chosen)
            return chosen is [Column named, { IsNumeric: true } by] ? ByNumber(table, named, by, best) : [];

        Column[] names = [.. filled.Where(column => column.IsUnique && (column.IsText || column.Role.Has(Hint.Item)))];
        Column[] titled = [.. names.Where(column => column.Role.Has(Hint.Item))];
        Column[] items = [.. (titled.Length > 0 ? titled : names).Take(table.RowCount > 1 ? MaxOffered : 0)];
        Column[] numbers = [.. filled.Except(names).Where(column => column.IsNumeric)];
        Column[] places = [.. numbers.Where(each => each.Role.Has(Hint.Place) || (each.CountsUp && each.Least <= 1))];

        bool isPlain = evidence.FileCount > 1
            ? numbers.Length < 2 || places.Length == 1
            : names.Length == 1 && numbers is [Column one] && (!one.Role.Has(Hint.Label) || one.Role.Has(Hint.Lower));
        Fit fit = isPlain && !items.Any(MayBeRankings) ? best : Fits.Of(plausible: evidence.FileCount > 1);
        return places.Concat(numbers).FirstOrDefault() is { } number
            ? items.SelectMany(item => ByNumber(table, item, number, fit))
            : items.Select(item => new ListReading(table, null, [item]) { Fit = fit });
    }

    private static ListReading[] ByNumber(Table table, Column item, Column number, Fit best)
    {
        // A list is written best first, so numbers that only rise are places and numbers that only fall are scores.
        double[] down = [.. table.Down(number).Select(table.ValueOf).Where(value => value.IsNumber)
            .Select(value => value.Number)];
        bool rises = down.SequenceEqual(down.Order()), falls = down.SequenceEqual(down.OrderDescending());
        bool runAsPlaces = rises || (!falls && new Block(table, [number], ByRows: false).HoldsPlaces());
        bool places = number.Mentions.Has(Hint.Place) || (runAsPlaces && !number.Mentions.Has(Hint.Higher));
        bool scores = !places && !number.Mentions.Has(Hint.Lower) && (falls || number.Mentions.Has(Hint.Higher));
        Fit otherwise = Fits.Of(plausible: !places && !scores && best > Fit.Possible);
        return
        [
            new(table, CellKind.Places, [item, number]) { Fit = places ? best : otherwise },
            new(table, CellKind.Scores, [item, number]) { Fit = scores ? best : otherwise },
        ];
    }
}
