using Ulam.Formats.Csv;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds long tables. Some columns with repeats split the rows into parts, in each of which another column has no
/// repeats. Which of them ranks is told by a third that runs 1, 2, 3 within each part, or else by the titles.
/// </summary>
internal static class LongDetector
{
    private const int MaxKeys = 7;
    private const int MaxKeysTogether = 3;
    private const int MaxItemColumns = 6;
    private const int MaxNumbers = 40;
    private const int RowsThatRuleOutChance = 20;
    private const int SampleParts = 60;
    private const int SampleRows = 10_000;

    /// <param name="stated">The table, and what the user said of it.</param>
    /// <param name="rowsFit">Whether each row is likely to be a ranking by itself.</param>
    public static IEnumerable<Proposal> Propose(Statement stated, bool rowsFit)
    {
        Table table = stated.Table;

        // Each set of columns that is tried costs a pass over the table, and so many rows do not fit by chance.
        if (stated.Layout is not (null or FileLayout.Long)
            || (rowsFit && stated.Layout is null && table.RowCount > SampleRows && table.Columns.Length > MaxKeys))
        {
            return [];
        }
        if (stated is { Columns: { } chosen, NamesRoles: false })
        {
            Mapping? pair = chosen.Length is 2 or 3 ? WithQueries(Long(table, [chosen[0]], chosen[1], []), chosen)
                : null;
            return pair is not null && (stated.Layout is not null || (MayRank(pair) && Repeats(pair) <= 0.1))
                ? Judge(pair, chosen[2..], isChosen: true)
                : [];
        }

        if (stated.Columns is null && OwnFormat(table) is { } own)
            return [new Proposal(own, Fit.Certain)];

        // "Group" may as well be who ranks, so it makes groups only where the rows cannot be told apart without it.
        Column[] groups = stated.Groups ?? [.. stated.Free.Where(column => column.NamesQueries).Take(1)];
        Column[] vague =
            [.. stated.Free.Where(column => column.Title.Equals("group", StringComparison.OrdinalIgnoreCase))];
        List<Proposal> found = Search(stated, groups, vague);
        found = found.Count > 0 || groups.Length == 0 || stated.Groups is not null ? found : Search(stated, [], vague);

        // Where the places run through the whole table, it is more often one list than a long table.
        bool isOneList = table.Columns.Any(column => column.Role.Has(Hint.Place) && column.CountsUp && column.IsUnique);
        return found.Select(each => isOneList && each.Fit == Fit.Probable ? each with { Fit = Fit.Plausible } : each);
    }

    /// <summary>
    /// A long table or a list, with groups where a column that it leaves over is titled as queries are.
    /// </summary>
    public static Mapping WithQueries(Mapping mapping, Column[]? taken = null) =>
        mapping.Layout is FileLayout.Long or FileLayout.List
            ? mapping with
            {
                Groups =
                [.. mapping.Leftovers.Except(taken ?? []).Where(column => column.NamesQueries).Take(1)]
            }
            : mapping;

    /// <summary>The sorted numbers that some of the rankings have in a column.</summary>
    public static double[][] Lines(Mapping mapping, Column column) =>
        [.. Parts(mapping).Select(rows => mapping.Table.SortedNumbers(rows.Select(row => mapping.Table[row, column])))
            .Where(numbers => numbers.Length > 0)];

    private static Mapping Long(Table table, Column[] keys, Column item, Column[] groups) =>
        new(table, FileLayout.Long) { Rankings = keys, Items = [item], Groups = groups };

    private static Mapping? OwnFormat(Table table)
    {
        int groups = table.Columns[0].Title == "group" ? 1 : 0;
        Column[] columns = table.Columns[groups..];
        return !columns.Select(column => column.Title).SequenceEqual(CsvProfileWriter.Titles) ? null
            : Long(table, [columns[0]], columns[3], table.Columns[..groups]) with
            {
                Numbers = [new NumberColumn(columns[4], CellKind.Places)],
                Labels = [columns[1]],
                IsOwnFormat = true,
            };
    }

    // More columns name a ranking together only where fewer do not yet give places.
    private static List<Proposal> Search(Statement stated, Column[] groups, Column[] vague)
    {
        Table table = stated.Table;
        Column[] free =
            [.. stated.Free.Except(groups).Except(stated.Columns ?? []).Where(column => column.Distinct > 1)];
        double maxRankings = MaxRankings(table);
        Column[] keys = [.. free.Where(column => MayName(column, table) && column.Distinct <= maxRankings)
            .OrderByDescending(key => 2 * Ranks(key) + (key.IsText ? 1 : 0)).Take(MaxKeys)];
        Column[][] items = stated.Items is { } given ? [given]
            : [.. free.Where(column =>
                MayName(column, table) && (column.Distinct < table.RowCount || groups.Length > 0))
                .OrderBy(item => Ranks(item) - (item.IsText ? 2 : 0)).Take(MaxItemColumns).Select(item =>
                    (Column[])[item])];
        Column[] numbers = stated.Columns ?? [.. free.Where(column =>
            column.IsNumeric && !column.IsFlag && !(column.CountsUp && column.Numbers > RowsThatRuleOutChance / 2)
            && (!column.Role.Has(Hint.Label) || column.Role.Has(Hint.Lower))).Take(MaxNumbers)];

        List<Proposal> found = [];
        List<Mapping> enough = [];
        List<Column[]> sets = stated.Rankings is { } named ? [named] : [.. keys.Select(key => (Column[])[key])];
        for (int size = 1; size <= MaxKeysTogether && !found.Any(IsSettled); size++)
        {
            foreach (Mapping pair in sets.SelectMany(set =>
                items.Where(item => item.Length > 0 && !set.Intersect(item).Any())
                .Select(item => Long(table, set, item[0], groups) with { Items = item })))
            {
                if (!MayRank(pair) || Repeats(pair) is not (<= 0.1 and double repeats))
                    continue;

                bool isNeedless =
                    enough.Any(fewer => fewer.Items[0] == pair.Items[0] && !fewer.Rankings.Except(pair.Rankings).Any());
                Mapping grouped =
                    size > 1 && groups.Length == 0 && pair.Rankings.Intersect(vague).ToArray() is [_] group
                    ? pair with { Groups = group, Rankings = [.. pair.Rankings.Except(group)] }
                    : pair;
                found.AddRange(Judge(grouped, [.. numbers.Except([.. pair.Rankings, .. pair.Items])],
                    stated.Rankings is not null)
                    .Where(each => !isNeedless || each.Fit == Fit.Likely));
                enough.AddRange(repeats <= 0.01 ? [pair] : []);
            }

            sets = stated.Rankings is not null ? []
                : [.. sets.SelectMany(set =>
                    keys.SkipWhile(key => key != set[^1]).Skip(1).Select(key => (Column[])[.. set, key]))];
        }

        return [.. WithoutSynonyms(found)];
    }

    private static bool IsSettled(Proposal found) => found.Fit == Fit.Likely && Repeats(found.Mapping) <= 0.05;

    // Where an id and a name tell the same rows apart, the name is meant.
    private static IEnumerable<Proposal> WithoutSynonyms(List<Proposal> found)
    {
        static bool SaysSame(Table table, Column first, Column second) => first.Distinct <= 1.1 * second.Distinct
            && second.Distinct <= 1.1 * first.Distinct
            && table.PartitionBy([first, second], []).Count <= 1.1 * Math.Max(first.Distinct, second.Distinct);

        Column[] items = [.. found.Select(each => each.Mapping.Items[0]).Distinct()];
        Column[] ids = [.. items.Where(item =>
            !item.IsText && items.Any(name => name.IsText && SaysSame(found[0].Mapping.Table, item, name)))];
        return found.Select(each => ids.Contains(each.Mapping.Items[0]) ? each with { Fit = Fit.Possible } : each)
            .OrderBy(each => Math.Round(Repeats(each.Mapping), 2));
    }

    private static bool MayName(Column column, Table table)
    {
        if (column.Filled < (column.IsText ? 0.5 : 0.9) * table.RowCount || column.HasFractions)
            return false;

        // Numbers in a small table tell rows apart by chance.
        bool isEnough = table.RowCount >= RowsThatRuleOutChance;
        bool isOneOfMany = column.Title is [.., >= '0' and <= '9']; // Under "juror 2" stand that juror's places.
        bool holdsYears = column is { Least: >= 1800, Most: <= 2100 };
        return column.IsText || (table.HasHeader
            ? (!column.Mentions.Has(Hint.Place | Hint.Higher | Hint.Weight)
                || Hints.Words(column.Title) is [_, .., "date" or "id" or "year"])
                && (column.Role != Hint.None || column.NamesQueries
                || (column.Mentions.Has(Hint.Ranker | Hint.Item | Hint.Label) && !isOneOfMany)
                || (isEnough && table.Columns.Length <= MaxKeys))
            : isEnough && (table.Columns.Length <= MaxKeys || holdsYears));
    }

    private static bool IsJuror(Column column) => column.Mentions.Has(Hint.Voter) && !column.Mentions.Has(Hint.Place);

    private static bool MayRank(Mapping pair) =>
        pair.Table.PartitionBy(pair.Groups, pair.Rankings).Count <= MaxRankings(pair.Table);

    // Most ballots may have a single choice, which only a column of places can show.
    private static double MaxRankings(Table table) =>
        table.Columns.Any(column => column is { Direction: CellKind.Places, Least: 1, IsUnique: false })
            ? 0.95 * table.RowCount
            : 0.7 * table.RowCount;

    // The share of rows whose item came before in the same ranking.
    private static double Repeats(Mapping pair)
    {
        int[][] parts = [.. Parts(pair)];
        Func<int, int> itemOf = pair.Items is [Column only] ? row => pair.Table[row, only] : row => row;
        return 1 - (double)parts.Sum(rows => rows.Select(itemOf).Distinct().Count()) / parts.Sum(rows => rows.Length);
    }

    private static IEnumerable<int[]> Parts(Mapping mapping)
    {
        Partition parts = mapping.Table.PartitionBy(mapping.Groups, mapping.Rankings);
        for (int part = 0, rows = 0; part < parts.Count && rows < SampleRows; part += 1 + parts.Count / SampleParts)
        {
            rows += parts[part].Length;
            yield return parts[part][..Math.Min(parts[part].Length, SampleRows)].ToArray();
        }
    }

    private static IEnumerable<Proposal> Judge(Mapping pair, Column[] numbers, bool isChosen)
    {
        // Above 0 the titles speak for these roles, and below 0 for the opposite ones.
        Column item = pair.Items[0];
        bool areSwapped = item.Role.Has(Hint.Period)
            || (Ranks(item) >= 0 && pair.Rankings.Any(key => key.Role == Hint.Item));
        int roles = isChosen ? 1 : areSwapped ? -1 : pair.Rankings.Max(Ranks) - Ranks(item);
        if (numbers.Length == 0)
        {
            bool isAll = pair.Leftovers.Length == 0 || isChosen;
            yield return new Proposal(pair, isAll ? Proposal.Grade(roles >= 0, roles > 0) : roles > 0 ? Fit.Unlikely
                : Fit.Possible);
            yield break;
        }

        bool HoldsPlaces(Column column) => PlaceShape.Exact(Lines(pair, column)) >= PlaceShape.Most;
        Column[] varying = isChosen
            ? numbers
            : [.. numbers.Where(number => Lines(pair, number).Any(line => line[0] != line[^1]))];
        Column[] exact = [.. varying.Where(HoldsPlaces)];
        Column[] placed = [.. exact.Where(number => number.Direction != CellKind.Scores)];
        bool isShared = isChosen || pair.Groups.Length > 0 || item.Distinct <= 0.95 * item.Filled;
        bool recurs = isChosen || pair.Groups.Length + placed.Length > 0 || item.Distinct <= 0.9 * item.Filled;
        bool mayBeRight =
            roles >= 0 && recurs && (isChosen || item.IsText || item.Role != Hint.None || !HoldsPlaces(item))
            && (isChosen || item.IsText || Ranks(item) <= 0);
        Proposal With(Column[] columns, CellKind cells, Fit fit) =>
            new(pair with { Numbers = Mapping.All(columns, cells) }, fit);

        if (mayBeRight && !isChosen && Array.FindAll(placed, IsJuror) is [_, _, ..] jurors)
            yield return With(jurors, CellKind.Places, Fit.Likely);
        foreach (Column number in varying.OrderByDescending(number => (placed.Contains(number) ? 4 : 0)
            + (number.Mentions.Has(Hint.Place) ? 2 : 0) + (number.Role.Has(Hint.Place | Hint.Higher) ? 1 : 0)))
        {
            bool isTitled = number.Mentions.Has(Hint.Place) && number.Direction == CellKind.Places;
            bool places = placed.Contains(number) || (isTitled && roles > 0 && placed.Length == 0
                && (isChosen || Lines(pair, number).Average(line => line[0] <= line.Length + 1 ? 1 : 0) >= 0.5));
            Fit usual = !mayBeRight ? Fit.Possible : placed.Length > 0 || roles == 0 ? Fit.Unlikely : Fit.Plausible;
            Fit asPlaces = !isShared ? Fit.Plausible : mayBeRight ? Fit.Likely : Fit.Probable - (isTitled ? 0 : 1);
            Fit best = places ? asPlaces
                : number.Direction is null || usual != Fit.Plausible ? usual
                : number.Direction == CellKind.Scores && varying.Length == 1 && !exact.Contains(number) ? Fit.Likely
                : Fit.Probable;
            CellKind first = places ? CellKind.Places : number.Direction ?? CellKind.Scores;
            yield return With([number], first, best);
            yield return With([number], first == CellKind.Places ? CellKind.Scores : CellKind.Places, places
                ? Fit.Possible
                : usual);
        }

        // Each of several columns may rank the items within each part, as the members of a jury do.
        if (varying.Length > 1 && mayBeRight && (isChosen || roles > 0))
        {
            yield return placed.Length > 1 && !isChosen ? With(placed, CellKind.Places, Fit.Plausible)
                : With(varying, CellKind.Scores, isChosen ? Fit.Likely : Fit.Unlikely);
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
