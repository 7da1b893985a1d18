using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds a file that is one list. Any column of names could be one, so it takes a table with little else in it, or
/// other files beside it.
/// </summary>
internal static class ListDetector
{
    private const int MaxItemColumns = 2;
    private const int MaxNumbers = 3;
    private const double Sorted = 0.95;

    public static IEnumerable<Proposal> Propose(Statement stated, int files)
    {
        // A sheet of notes looks like a list too.
        Table table = stated.Table;
        bool mayBeNotes = table.Grid.Sheet is not null && stated.Options.Sheet is null && files == 1;
        Fit best = mayBeNotes ? Fit.Plausible : Fit.Fair;
        if (stated.NamesRoles)
            return InTable(stated, best, files);
        if (stated.Open.Where(column => column.Filled > 0).ToArray() is [Column only])
            return ListLines.Propose(stated, only, MayBeRankings(stated, only) ? Fit.Unlikely : best);

        return stated.Columns switch
        {
            null => InTable(stated, best, files),
            [Column item, { IsNumeric: true } number] => ByNumber(
                LongDetector.WithQueries(new Mapping(table, FileLayout.List) { Items = [item] }, [number]),
                number, best, files),
            _ => [],
        };
    }

    private static bool MayBeRankings(Statement stated, Column column) =>
        CellDetector.Judge(stated, column)?.Fit >= Fit.Plausible;

    private static IEnumerable<Proposal> InTable(Statement stated, Fit best, int files)
    {
        Table table = stated.Table;
        Column[] groups = stated.Groups ?? [.. stated.Free.Where(column => column.NamesQueries).Take(1)];
        Column[] others =
            [.. stated.Free.Except([.. groups, .. stated.Columns ?? []]).Where(each => each.Distinct > 1)];
        Column[] names = [.. others.Where(column => (column.IsUnique || groups.Length > 0)
            && (column.IsText
                || (column.Mentions.Has(Hint.Item) && column.Direction is null && !column.HasFractions)))];
        // Two players may have one surname.
        if (names.Length == 0)
            names = [.. others.Where(each => each.IsText && each.Distinct >= 0.75 * each.Filled)];
        Column[] titled = [.. names.Where(column => column.Role.Has(Hint.Item))];
        Column[][] items = stated.Items is { } given
            ? [given]
            : [.. (titled.Length > 0 ? titled : names).OrderBy(column => !column.IsText).Take(MaxItemColumns).Chunk(1)];

        // The column by which the table is sorted is the one that its maker ranked by.
        Column[] numbers = stated.Columns ?? [.. others.Except(names)
            .Where(column => column.IsNumeric && PlaceTitles.Of(column) is not { IsWeak: false })];
        Column[] sortedBy = [.. numbers.Where(column => Math.Abs(Trend.Down(table, column)) > Sorted)];
        Column[] places = PlacesAmong(numbers, sortedBy);
        Column[] likeliest = [.. places.Union(sortedBy)
            .Union(numbers.Where(column => column.Role.Has(Hint.Summary | Hint.Higher))).Union(numbers)
            .Take(MaxNumbers)];

        bool hasCompany = files > 1 || groups.Length > 0;
        bool isPlain = hasCompany ? numbers.Length < 2 || places.Length == 1 : names.Length < 2 && numbers.Length == 1;
        Fit first = isPlain && !items.Any(item => item.Any(column => MayBeRankings(stated, column))) ? best
            : hasCompany || places.Intersect(sortedBy).Any(column => column.Direction is not null) ? Fit.Probable
            : places.Length + sortedBy.Length > 0 || numbers.Length == 1 ? Fit.Plausible
            : Fit.Unlikely;
        Fit later = hasCompany ? Fit.Plausible : Fit.Unlikely;
        return items.Select(item => new Mapping(table, FileLayout.List) { Items = item, Groups = groups })
            .SelectMany(list => likeliest.Length == 0
                ? [new Proposal(list, others.Any(column => PlaceTitles.Of(column) is not null) ? Fit.Possible : first)]
                : likeliest.SelectMany((number, index) => ByNumber(list, number, index == 0 ? first : later, files)))
            .Concat(groups.Length == 0 && (places.Length > 0 ? places : numbers) is [Column restarting]
                ? Joined(table, others, restarting)
                : []);
    }

    // Lists below each other, with nothing to tell them apart but that their places start again.
    private static IEnumerable<Proposal> Joined(Table table, Column[] others, Column places)
    {
        var parts = Partition.ByRestarts(table, places);
        bool StartsAtTheTop(int part) => table.ValueAt(parts[part][0], places).Number <= 1;
        if (parts.Count < 2 || places.HasFractions || 2 * parts.Count > table.RowCount
            || !Enumerable.Range(0, parts.Count).All(StartsAtTheTop))
            return [];

        Column[] names = [.. others.Where(column => column.IsText).OrderByDescending(column => column.Distinct)];
        return names.Take(1).Select(item => new Proposal(
            new Mapping(table, FileLayout.Lists) { Items = [item], Numbers = [new(places, CellKind.Places)] },
            others.Length == 2 ? Fit.Likely : Fit.Plausible));
    }

    // Of the columns that may hold the list's places, the best attested.
    private static Column[] PlacesAmong(Column[] numbers, Column[] sortedBy)
    {
        Column[] titled = [.. numbers.Where(column => column.Mentions.Has(Hint.Place) && column.Least is 0 or >= 1)];
        IEnumerable<Column>[] choices =
        [
            titled.Intersect(sortedBy).Take(1), titled.Where(column => column.Role.Has(Hint.Place)), titled,
            numbers.Where(column => column is { CountsUp: true, Least: <= 1 }),
        ];
        return [.. choices.FirstOrDefault(choice => choice.Any(), [])];
    }

    private static Proposal[] ByNumber(Mapping list, Column number, Fit best, int files)
    {
        // A list is written best first, so numbers that only rise are places and numbers that only fall are scores.
        double trend = Trend.Down(list.Table, number);
        bool runAsPlaces = PlaceShape.Exact(LongDetector.Lines(list, number)) >= PlaceShape.Most;
        CellKind? direction = number.Direction ?? (trend == -1 ? CellKind.Scores
            : runAsPlaces || (trend == 1 && number.Least >= 0) ? CellKind.Places
            : null);

        // Names beside numbers are more often sales or votes than a ranking, unless other lists come with them.
        bool isRanking = files > 1 || list.Groups.Length > 0 || runAsPlaces
            || (!list.Table.HasHeader && number.HasFractions)
            || number.Arrow is not null || number.Mentions.Has(Hint.Place | Hint.Higher);
        bool isSure =
            direction is not null && (trend == 1 || number.Arrow is not null || !number.Mentions.Has(Hint.Lower));
        Fit AtMost(Fit most) => !isRanking ? Fit.Unlikely : best < most ? best : most;

        var first = new NumberColumn(number, direction ?? (trend > Trend.Clear ? CellKind.Places : CellKind.Scores));
        return
        [
            new(list with { Numbers = [first] }, AtMost(isSure ? Fit.Fair : Fit.Probable)),
            new(list with { Numbers = [first.Reversed()] }, direction is null ? AtMost(Fit.Plausible) : Fit.Possible),
        ];
    }
}
