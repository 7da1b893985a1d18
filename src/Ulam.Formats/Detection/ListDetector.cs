using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds a file that is one list. Any column of names could be one, so it takes a table with little else in it, or
/// other files beside it.
/// </summary>
internal static class ListDetector
{
    private const int MaxItemColumns = 2;
    private const int MaxNumbers = 3;

    public static IEnumerable<Proposal> Propose(Statement stated, int files)
    {
        // A sheet of notes looks like a list too.
        Table table = stated.Table;
        Fit best = table.Grid.Sheet is not null && stated.Options.Sheet is null && files == 1 ? Fit.Plausible
            : Fit.Fair;
        Column[] filled = [.. stated.Open.Where(column => column.Filled > 0)];
        bool MayBeRankings(Column column) => CellDetector.Judge(stated, column)?.Fit >= Fit.Plausible;
        if (filled is [Column only] && !stated.NamesRoles)
            return ListLines.Propose(stated, only, MayBeRankings(only) ? Fit.Unlikely : best);
        if (stated is { Columns: { } chosen, NamesRoles: false })
            return chosen is [Column named, { IsNumeric: true } by]
                ? ByNumber(List(table, [named], [by]), by, best, files)
                : [];

        Column[] groups = stated.Groups ?? [.. stated.Free.Where(column => column.NamesQueries).Take(1)];
        Column[] others =
            [.. stated.Free.Except(groups).Except(stated.Columns ?? []).Where(column => column.Distinct > 1)];
        Column[] names = [.. others.Where(column => (column.IsUnique || groups.Length > 0)
            && (column.IsText || (column.Mentions.Has(Hint.Item) && !column.HasFractions)))];
        Column[] titled = [.. names.Where(column => column.Role.Has(Hint.Item))];
        Column[][] items = stated.Items is { } given ? [given]
            : [.. (titled.Length > 0 ? titled : names).OrderBy(column => column.IsText ? 0 : 1).Take(MaxItemColumns)
                .Select(column => (Column[])[column])];

        Column[] numbers = stated.Columns ?? [.. others.Except(names).Where(column => column.IsNumeric)];
        bool IsPlaces(Column column) => column.Mentions.Has(Hint.Place) && column.Least >= 0;
        Column[] places = [.. numbers.Where(each => each.Role.Has(Hint.Place))];
        places = places.Length > 0
            ? places
            : [.. numbers.Where(each => IsPlaces(each) || (each.CountsUp && each.Least <= 1))];
        bool isPlain = files > 1 || groups.Length > 0
            ? numbers.Length < 2 || places.Length == 1
            : names.Length < 2 && numbers.Length == 1;
        Fit fit = isPlain && !items.Any(item => item.Any(MayBeRankings)) ? best : Fit.Probable;

        // The column by which the table is sorted is the one that its maker ranked by.
        Column[] sortedBy = [.. numbers.Except(places).Where(each => Math.Abs(Trend.Down(table, each)) > 0.95)];
        Column[] likeliest =
            [.. places.Concat(sortedBy).Concat(numbers.Where(each => each.Role.Has(Hint.Summary | Hint.Higher)))
            .Concat(numbers).Distinct().Take(MaxNumbers)];
        Fit FitOf(Column number) => number != likeliest[0] ? (files > 1 ? Fit.Plausible : Fit.Unlikely)
            : isPlain || files > 1 ? fit
            : places.Contains(number) || sortedBy.Contains(number) || numbers.Length == 1 ? Fit.Plausible
            : Fit.Unlikely;
        return from item in items
               let list = List(table, item, []) with { Groups = groups }
               from proposal in likeliest.Length == 0
                   ? [new Proposal(list, files > 1 || groups.Length > 0 ? fit : Fit.Unlikely)]
                   : likeliest.SelectMany(number => ByNumber(list, number, FitOf(number), files))
               select proposal;
    }

    private static Mapping List(Table table, Column[] items, Column[] taken) =>
        LongDetector.WithQueries(new Mapping(table, FileLayout.List) { Items = items }, taken);

    private static Proposal[] ByNumber(Mapping list, Column number, Fit best, int files)
    {
        // A list is written best first, so numbers that only rise are places and numbers that only fall are scores.
        double trend = Trend.Down(list.Table, number);
        bool runAsPlaces = PlaceShape.Exact(LongDetector.Lines(list, number)) >= PlaceShape.Most;
        CellKind? direction = number.Direction ?? (runAsPlaces && trend > -1 ? CellKind.Places
            : trend == 1 && number.Least >= 0 ? CellKind.Places
            : trend == -1 ? CellKind.Scores
            : null);

        // Names beside numbers are more often sales or votes than a ranking, unless other lists come with them.
        bool isRanking = files > 1 || list.Groups.Length > 0 || runAsPlaces || !list.Table.HasHeader
            || number.Arrow is not null || number.Mentions.Has(Hint.Place | Hint.Higher);
        Fit Below(Fit most) => best < most ? best : most;
        Fit fit = direction is null || !isRanking
            || (number.Direction == CellKind.Places && !number.Mentions.Has(Hint.Place) && trend < 1)
            ? Below(Fit.Probable)
            : best;
        var first = new NumberColumn(number, direction ?? (trend > Trend.Clear ? CellKind.Places : CellKind.Scores));
        return
        [
            new(list with { Numbers = [first] }, isRanking ? fit : Below(Fit.Unlikely)),
            new(list with { Numbers = [first.Reversed()] }, direction is null
                ? Below(isRanking ? Fit.Plausible : Fit.Unlikely) : Fit.Possible),
        ];
    }
}
