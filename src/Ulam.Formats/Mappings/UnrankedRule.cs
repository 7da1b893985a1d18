using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>
/// Tells which cells stand for "not ranked" in one mapping and not in another. Among places, 0 is either the best or
/// none at all, and -1 or -99 is none. Among items, short rankings are filled up with 0, -1 or a word.
/// </summary>
internal static class UnrankedRule
{
    // Where each ranking of a few items has one 0, people may have been asked to rank all but one.
    private const int TooManyToLeaveOne = 6;

    /// <summary>
    /// The mapping with its marks settled, or both ways, likelier first, where the cells do not tell.
    /// </summary>
    public static Mapping[] Settle(Mapping mapping)
    {
        if (mapping.Notation is not null || mapping.Entries.Length == 0)
            return [mapping];
        if (mapping.Listed.Length > 0)
            return [mapping with { Unranked = Padding(mapping) }];
        if (mapping.Cells != CellKind.Places
            || mapping.Entries.All(column => column.Least > 0 || (!mapping.ByRows && column.Mentions.Has(Hint.Lower))))
            return [mapping];

        // Times, errors and scores to par are not places, and count whatever their sign.
        var sample = new Sample(mapping);
        double[][] lines = sample.SortedKeys();
        double[] numbers = [.. lines.SelectMany(line => line).Distinct()];
        if (numbers.Any(number => !double.IsInteger(2 * number)) || numbers.Count(number => number < 0) > 1)
            return [mapping];

        Mapping asPlace = mapping with { Unranked = Texts(mapping, value => value is { IsNumber: true, Number: < 0 }) };
        Mapping asNone = mapping with { Unranked = Texts(mapping, value => value is { IsNumber: true, Number: <= 0 }) };
        int[] zeros = [.. lines.Select(line => line.Count(number => number == 0))];
        if (asNone.Unranked.Length == asPlace.Unranked.Length)
            return [asPlace];

        double exact = PlaceShape.Exact(lines);
        if (ZerosAreSelves(sample)
            || (exact >= PlaceShape.Most && (zeros.Contains(0) || (zeros.Max() > 1 && exact > 0.95))))
            return [asNone];

        // Nobody writes a row for an item only to leave it unranked, once in each ranking.
        bool isEachFirst = zeros.All(count => count == 1)
            && PlaceShape.Exact([.. lines.Select(line =>
                Array.ConvertAll(line, place => place + 1))]) >= PlaceShape.Most;
        bool hasRowEach = mapping.Layout is FileLayout.List or FileLayout.Lists or FileLayout.Long;
        return isEachFirst && (hasRowEach || lines.Max(line => line.Length) >= TooManyToLeaveOne) ? [asPlace]
            : isEachFirst || exact < PlaceShape.Most / 2 ? [asPlace, asNone]
            : [asNone, asPlace];
    }

    // Those who are ranked also rank, and have a 0 where they would rank themselves.
    private static bool ZerosAreSelves(Sample sample) => sample.Rankings.Length > 1 && sample.Rankings.All(ranking =>
        ranking.Entries.Any(entry => entry.Key == 0 && sample.NameOf(entry.Item) == ranking.Name));

    // A 0 is an item where items are numbers and no ranking has it twice. So is a word such as "none" among names.
    private static int[] Padding(Mapping mapping)
    {
        Table table = mapping.Table;
        if (mapping.Listed.All(column => column is { Least: > 0, Unplaced: 0 }))
            return [];

        int[][] lines = [.. new Block(table, mapping.Listed, mapping.ByRows).Sample()];
        bool ComesTwice(Func<Value, bool> holds) =>
            lines.Any(line =>
                line.Where(text => holds(table.ValueOf(text))).CountBy(text => text).Any(text => text.Value > 1));
        bool areNames = mapping.Listed[0].Numbers == 0
            || mapping.Listed.Sum(column => (long)column.Texts - column.Numbers) > 0;
        bool zeroPads = areNames || ComesTwice(value => value is { IsNumber: true, Number: 0 });
        bool minusPads = lines.SelectMany(table.SortedNumbers).Distinct().Count(number => number < 0) == 1;
        bool wordsPad = !areNames || ComesTwice(value => value.Kind == ValueKind.Unplaced);
        return Texts(mapping, value => value.Kind == ValueKind.Unplaced ? wordsPad
            : value.IsNumber && (value.Number == 0 ? zeroPads : value.Number < 0 && minusPads));
    }

    private static int[] Texts(Mapping mapping, Func<Value, bool> holds)
    {
        Table table = mapping.Table;
        return [.. mapping.Entries.Where(column => column.Least <= 0 || column.Unplaced > 0)
            .SelectMany(table.Down).Where(text => holds(table.ValueOf(text))).Distinct()];
    }
}
