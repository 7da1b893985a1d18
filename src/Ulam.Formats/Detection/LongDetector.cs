using Ulam.Formats.Csv;
using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds long tables. Two columns, each with repeats, together tell the rows apart. Which of them ranks is told by a
/// third that runs 1, 2, 3 within it, or else by the titles.
/// </summary>
internal sealed class LongDetector : ILayoutDetector
{
    private const int MaxKeys = 5;
    private const int MaxNumbers = 40;
    private const int RowsThatRuleOutChance = 20;

    public IEnumerable<TableReading> Propose(Evidence evidence)
    {
        Table table = evidence.Table;
        Column? groups = table.Columns.Except(evidence.Chosen ?? [])
            .FirstOrDefault(column => column.Role.Has(Hint.Query) && !column.Role.Has(Hint.Higher | Hint.Place));
        if (evidence.Chosen is { } chosen)
        {
            bool fits = chosen.Length is 2 or 3
                && (evidence.Options.Layout is not null || AreKeys(table, groups, chosen[0], chosen[1]));
            return fits ? Judge(Pair(table, groups, chosen[0], chosen[1]), chosen[2..], isChosen: true) : [];
        }

        if (OwnFormat(table, groups) is { } own)
            return [own];

        // "Group" may as well be who ranks, so it makes groups only where the rows cannot be told apart without it.
        bool isVague = groups is not null && groups.Title.Equals("group", StringComparison.OrdinalIgnoreCase);
        TableReading[] readings = Search(evidence, isVague ? null : groups);
        return readings.Length > 0 || groups is null ? readings : Search(evidence, isVague ? groups : null);
    }

    private static LongReading? OwnFormat(Table table, Column? groups)
    {
        Column[] columns = table.Columns[(groups is null ? 0 : 1)..];
        if (!columns.Select(column => column.Title).SequenceEqual(CsvProfileWriter.Titles))
            return null;
        return new LongReading(table, CellKind.Places, [columns[0], columns[3], columns[4]])
        {
            Fit = Fit.Certain,
            Groups = groups,
            RankingNames = columns[1],
        };
    }

    private static LongReading Pair(Table table, Column? groups, Column ranker, Column item) =>
        new(table, null, [ranker, item]) { Fit = Fit.Possible, Groups = groups };

    private static TableReading[] Search(Evidence evidence, Column? groups)
    {
        Table table = evidence.Table;
        Column[] open = [.. evidence.Open.Where(column => column != groups && column.Distinct > 1)];
        Column[] keys = [.. open.Where(column => MayBeKey(column, table))
            .OrderByDescending(Promise).Take(MaxKeys)];
        Column[] numbers = [.. open.Where(column =>
            column.IsNumeric && (!column.Role.Has(Hint.Label) || column.Role.Has(Hint.Lower))).Take(MaxNumbers)];
        return
        [
            .. from ranker in keys
               from item in keys
               where ranker != item && AreKeys(table, groups, ranker, item)
               let pair = Pair(table, groups, ranker, item)
               from reading in Judge(pair, [.. numbers.Except(pair.Columns)], isChosen: false)
               orderby reading.Columns[^1].Mentions.Has(Hint.Place) ? 0 : 1
               select reading,
        ];
    }

    // A title that speaks for a key counts for more than holding text does.
    private static int Promise(Column key) =>
        (key.Mentions.Has(Hint.Ranker | Hint.Item) ? 2 : 0) + (key.IsText ? 1 : 0);

    private static bool MayBeKey(Column column, Table table)
    {
        if (column.Distinct == table.RowCount || column.Filled < 0.9 * table.RowCount || column.HasFractions)
            return false;

        // Numbers in a small table tell rows apart by chance.
        return column.IsText || (table.HasHeader
            ? column.Role != Hint.None && !column.Role.Has(Hint.Place | Hint.Higher | Hint.Weight)
            : table.RowCount >= RowsThatRuleOutChance && table.Columns.Length <= MaxKeys);
    }

    private static bool AreKeys(Table table, Column? groups, Column ranker, Column item)
    {
        if (ranker.Distinct > 0.7 * table.RowCount)
            return false;
        long texts = table.Grid.Texts.Count;
        HashSet<long> seen = []; // A key may wrap round, and a few that clash change nothing.
        for (int row = 0; row < table.RowCount && row - seen.Count <= 0.1 * table.RowCount; row++)
        {
            long group = groups is null ? 0 : table[row, groups];
            seen.Add((group * texts + table[row, ranker]) * texts + table[row, item]);
        }

        return seen.Count >= 0.9 * table.RowCount;
    }

    private static IEnumerable<TableReading> Judge(LongReading pair, Column[] numbers, bool isChosen)
    {
        (Column ranker, Column item) = (pair.Columns[0], pair.Columns[1]);
        int roles = isChosen ? 1 : Ranks(ranker) - Ranks(item); // Above 0 they are right, and below 0 swapped.
        if (numbers.Length == 0)
        {
            bool isAll = pair.Table.Columns.Length == 2;
            if (roles > 0 || isAll)
                yield return pair with { Fit = Fits.Of(roles >= 0, roles > 0 && isAll) };
            yield break;
        }

        List<List<int>> rankings = pair.Rankings();
        bool HoldsPlaces(Column column) => PlaceShape.Exact(pair.Sample(rankings, column)) >= PlaceShape.Most;
        bool mayBeRight = roles >= 0 && (isChosen || item.IsText || item.Role != Hint.None || !HoldsPlaces(item));
        foreach (Column number in numbers)
        {
            bool exact = HoldsPlaces(number);
            Hint says = number.Mentions & (Hint.Place | Hint.Higher | Hint.Lower);
            bool places = exact ? says != Hint.Higher : says == Hint.Place && roles > 0;
            bool scores = !exact && says == Hint.Higher && roles > 0 && numbers.Length == 1;
            LongReading full = pair with { Columns = [ranker, item, number] };
            Fit asPlaces = Fits.Of(mayBeRight || places, mayBeRight && places);
            yield return full with { Cells = CellKind.Places, Fit = asPlaces };
            yield return full with { Cells = CellKind.Scores, Fit = Fits.Of(mayBeRight && !places, scores) };
        }
    }

    /// <summary>Above 0 where the title says that the column holds who ranks, below 0 where it says items.</summary>
    private static int Ranks(Column column) => column switch
    {
        _ when column.Mentions.Has(Hint.Ranker) => 1,
        _ when column.Mentions.Has(Hint.Model) => -1, // Models are ranked, unless they rank something else.
        _ when column.Mentions.Has(Hint.Item) && column.Role != (Hint.Item | Hint.Label) => -2,
        _ => 0,
    };
}
