using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that a column which is not read should be: it holds counts, queries, more items or more values. Any other
/// has a reason to be passed over, since it only describes the row's item or its voter.
/// </summary>
internal static class LeftoverSigns
{
    private const int MaxColumns = 60;

    // A survey has many other answers beside its ranking. A table of counted ballots has next to nothing.
    private const int MaxBesideCounts = 2;

    public static IEnumerable<Doubt?> In(Sample sample, int files)
    {
        Column[] varying = [.. sample.Leftovers.Where(column => column.Distinct > 1)];
        bool runDown = sample.RunsDown;
        return
        [
            .. runDown || sample.IsWeighted ? [] : varying.Select(column => Counts(sample, column)),
            .. varying.Concat(sample.Keys.Length > 1 ? sample.Keys : [])
                .Where(column => !column.HasFractions && 3 * column.Distinct <= 2 * column.Filled)
                .Take(MaxColumns).Select(column => Queries(sample, column)).OfType<Doubt>().Take(1),
            runDown ? MoreValues(sample, varying, files) : MorePlaces(sample),
            MoreItems(sample, varying), runDown ? Sibling(sample, varying) : null, MoreKeys(sample, varying),
            sample is { Table.Grid.HasKeys: true, Keys: [_, _, ..] } && sample.Keys.MinBy(key => key.Index) is { } outer
                ? new Doubt(Sign.Queries, Severity.Slight, $"{outer} may name queries") { Columns = [outer] }
                : null,
        ];
    }

    private static Doubt? Counts(Sample sample, Column column)
    {
        Table table = sample.Table;
        if (!column.IsNumeric || column.Least < 0 || column.Numbers < table.RowCount)
            return null;

        bool numbersRows = column.CountsUp && (column.Least <= 1 || table.RowCount > 2);
        bool couldCount = column is { HasFractions: false, Least: >= 1 } && !numbersRows;
        bool saysWeight = column.Role.Has(Hint.Weight) || Hints.Words(column.Title).Any(word =>
            word.EndsWith("weight", StringComparison.Ordinal) || word is "weights" or "wt" or "wgt");
        bool isGrave =
            saysWeight || (!table.HasHeader && couldCount && (column.Index < 2 || column == table.Columns[^1]));
        if (!isGrave)
        {
            // Once ballots are counted, no two rows have the same ranking.
            bool isId = column.Role != Hint.None || column.Title.Length == 0
                || column.Mentions.Has(Hint.Label | Hint.Ranker);
            bool mayCount = column.Mentions.Has(Hint.Weight)
                || (couldCount && table.HasHeader && !isId && Trend.Down(table, column) < 1);
            if (!mayCount || sample.Leftovers.Length > MaxBesideCounts * (column.Mentions.Has(Hint.Weight) ? 3 : 1)
                || sample.Rankings.DistinctBy(ranking =>
                    string.Join(' ', ranking.Entries.Select(entry => (entry.Item, entry.Key))))
                    .Count() < sample.Rankings.Length)
            {
                return null;
            }
        }

        return new Doubt(Sign.Counts, isGrave ? Severity.Grave : Severity.Slight,
            $"{column} may say how many times each ranking counts")
        {
            Columns = [column],
        };
    }

    private static Doubt? Queries(Sample sample, Column column) =>
        column.NamesQueries || SeparatesItems(sample, column)
            || sample.Rankings.All(each => StartsAgain(sample, each, column))
            ? new Doubt(Sign.Queries, Severity.Grave, $"{column} seems to cut the rows into separate problems")
            {
                Columns = [column],
            }
            : CutsPlaces(sample, column)
            ? new Doubt(Sign.Queries, Severity.Slight, $"each {column} has places of its own") { Columns = [column] }
            : null;

    // A ranking has each place several times, and once for each division or sex.
    private static bool CutsPlaces(Sample sample, Column column)
    {
        if (sample is not { RunsDown: true, Numbers: [{ Direction: CellKind.Places }, ..] })
            return false;
        double[][] whole = sample.SortedKeys();
        double[][] parts = [.. sample.Rankings.SelectMany(ranking => ranking.Entries.GroupBy(
            entry => sample.Table[entry.Row, column], entry => entry.Key, (_, keys) => keys.Order().ToArray()))];
        return PlaceShape.Exact(whole) < PlaceShape.Most && 2 * parts.Length <= sample.EntryCount
            && PlaceShape.Exact(parts) >= PlaceShape.Most;
    }

    // Rankings share items where they agree in the column, and hardly ever otherwise.
    private static bool SeparatesItems(Sample sample, Column column)
    {
        Table table = sample.Table;
        if (sample.Rankings.Any(ranking =>
            table[ranking.Entries[0].Row, column] != table[ranking.Entries[^1].Row, column])
            || sample.Rankings.CountBy(ranking => table[ranking.Entries[0].Row, column]).Count(value =>
                value.Value > 1) < 2
            || sample.Rankings.Any(ranking => ranking.Group != sample.Rankings[0].Group))
        {
            return false;
        }

        Dictionary<int, int> valueOf = [];
        (int within, int across) = (0, 0);
        foreach (Entry entry in sample.Entries)
        {
            if (!valueOf.TryAdd(entry.Item, table[entry.Row, column]))
                _ = valueOf[entry.Item] == table[entry.Row, column] ? within++ : across++;
        }

        int usual = sample.Entries.CountBy(entry => table[entry.Row, column]).Max(value => value.Value);
        return 5 * within >= sample.EntryCount && 10 * across <= Math.Min(within, sample.EntryCount - usual);
    }

    // The rows are sorted best first, and start from the best again wherever the column changes.
    private static bool StartsAgain(Sample sample, SampledRanking ranking, Column column)
    {
        (int restarts, int steps) = (0, 0);
        foreach ((Entry before, Entry entry) in ranking.Entries.Zip(ranking.Entries.Skip(1)))
        {
            bool changes = sample.Table[before.Row, column] != sample.Table[entry.Row, column];
            if (!changes && entry.Key < before.Key)
                return false;
            (restarts, steps) = (restarts + (entry.Key < before.Key ? 1 : 0), steps + (changes ? 0 : 1));
        }

        return restarts > 0 && steps >= 2 * (restarts + 1);
    }

    // Beside places, other numbers are what the places were worked out from. Beside scores they are more scores.
    private static Doubt? MoreValues(Sample sample, Column[] leftovers, int files)
    {
        bool isSettled = (PlaceShape.Exact(sample.SortedKeys()) >= PlaceShape.Most && !MayNumberRows(sample, leftovers))
            || (sample.Numbers.Length > 0 && sample.Numbers.All(number => number.Column.Mentions.Has(Hint.Place)));
        bool IsAboutRows(Column column) => column.CountsUp || column.Role.Has(Hint.Label | Hint.Summary | Hint.Weight)
            || column.Mentions.Has(sample.Numbers.Length > 1 ? Hint.Size | Hint.Place : Hint.Size);
        // Each of several files is more often one ranking, by its places, than a table of many.
        Column[] unread = [.. leftovers.Where(column => column.IsNumeric && VariesWithin(sample, column)
            && (files > 1 && sample.Numbers.Length > 1 && column.Role.Has(Hint.Place)
                || (!isSettled && !IsAboutRows(column))))];
        return unread.Length == 0 ? null
            : new Doubt(Sign.UnreadColumns, Severity.Slight, $"{Doubt.Name(unread)} could rank the items too");
    }

    // One of the years or judges is passed over where it has many words, far places or a title such as Size.
    private static Doubt? Sibling(Sample sample, Column[] leftovers)
    {
        static string StemOf(Column column) => string.Concat(column.Title.Where(sign => !char.IsAsciiDigit(sign)));
        if (sample.Numbers is not [{ Column: var first }, .., { Column: var last }] || first.Title.Length == 0)
            return null;
        bool HasWords(Column column) =>
            column.IsText && column.Mentions == first.Mentions && column.HasFractions == first.HasFractions;
        bool HasPlaces(Column column) => !column.Role.Has(Hint.Summary) && first.Most <= 2 * first.Numbers
            && column is { IsNumeric: true, Least: 1, CountsUp: false } && column.Most <= sample.Table.RowCount;
        bool IsLike(Column column) => StemOf(first) == StemOf(last)
            ? StemOf(column) == StemOf(first) && column.Title.Length > 0
            : column.Index > first.Index && column.Index < last.Index && (HasWords(column) || HasPlaces(column));
        Column[] unread = [.. leftovers.Where(column => 5 * column.Numbers >= column.Filled && IsLike(column))];
        return unread.Length == 0 ? null
            : new Doubt(Sign.UnreadColumns, Severity.Slight, $"{Doubt.Name(unread)} is like the columns that are read")
            {
                Columns = unread,
            };
    }

    // A voter's rows may be those of several rounds, even where no item comes in two.
    private static Doubt? MoreKeys(Sample sample, Column[] leftovers) => sample.Keys.Length == 0 ? null
        : leftovers.FirstOrDefault(column => column.Role.Has(Hint.Ranker) && !column.Role.Has(Hint.Item | Hint.Place)
            && 3 * column.Distinct <= column.Filled && (column.IsText || column.Most <= 2 * column.Distinct)
            && VariesWithin(sample, column)) is { } key
            ? new Doubt(Sign.Queries, Severity.Slight, $"each {key} may have rankings of its own") { Columns = [key] }
            : null;

    private static bool VariesWithin(Sample sample, Column column) => sample.Rankings.Any(ranking =>
        ranking.Entries.Any(entry => sample.Table[entry.Row, column] != sample.Table[ranking.Entries[0].Row, column]));

    // Trials, laps and questions run 1, 2, 3 down the rows as well. Places would agree with some other number.
    private static bool MayNumberRows(Sample sample, Column[] leftovers)
    {
        double Agreement(Column column) => sample.Rankings.Average(ranking => Trend.Concordance([.. ranking.Entries
            .Select(entry => (entry.Key, sample.Table.ValueAt(entry.Row, column).Number))]));
        return sample.Numbers.Length == 1
            && sample.Rankings.All(ranking => ranking.Entries.Index().All(each => each.Item.Key == each.Index + 1))
            && !leftovers.Where(column => column is { IsNumeric: true, CountsUp: false }).Take(MaxColumns)
                .Any(column => Math.Abs(Agreement(column)) > 0.9);
    }

    // A column of places hardly ever has a number that another has in the same row. One of ratings or counts often has.
    private static Doubt? MorePlaces(Sample sample)
    {
        if (sample.Numbers is not [{ Direction: CellKind.Places, Column: var first }, _, ..])
            return null;

        Column[] question = ItemTitles.Questions(sample.Table, sample.Leftovers.Prepend(first)).First();
        Column[] small = [.. question.Skip(1).Where(column =>
            column is { IsNumeric: true, HasFractions: false, Least: >= 1, CountsUp: false, Role: Hint.None })];
        bool FitsIn(Column column)
        {
            bool[] clashes =
                [.. sample.Rankings.Where(ranking => sample.Table.ValueAt(ranking.Entries[0].Row, column).IsNumber)
                .Select(ranking =>
                    ranking.Entries.Any(entry => entry.Key == sample.Table.ValueAt(entry.Row, column).Number))];
            return column.Most <= sample.Numbers.Length + small.Length
                && 10 * clashes.Count(clash => clash) <= clashes.Length;
        }

        Column[] unread = Array.FindAll(small, FitsIn);
        return unread.Length == 0 ? null
            : new Doubt(Sign.UnreadColumns, Severity.Slight,
                $"{Doubt.Name(unread)} may hold more of the places")
            { Columns = unread };
    }

    private static Doubt? MoreItems(Sample sample, Column[] leftovers)
    {
        if (!sample.ItemsAreCells || sample.Numbers.Length > 0)
            return null;

        HashSet<int> items = [.. sample.Entries.Select(entry => entry.Item)];
        bool HoldsItems(Column column) =>
            sample.Table.SampleRows().Select(row => sample.Table[row, column]).Where(text =>
                sample.Table.ValueOf(text).IsName)
                .ToArray() is { Length: > 0 } texts && 2 * texts.Count(items.Contains) > texts.Length;
        // Before the first choice stands the voter, who may be one of the items.
        int start = sample.Choices is [Column first, ..] ? first.Index : 0;
        Column[] unread = [.. leftovers.Where(column => column.IsText && column.Index >= start && HoldsItems(column))];
        return unread.Length == 0 ? null
            : new Doubt(Sign.UnreadColumns, Severity.Slight, $"{Doubt.Name(unread)} holds items too, and is not read");
    }
}
