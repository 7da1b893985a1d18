using Ulam.Formats.Auditing;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Choosing;

/// <summary>
/// Mends a mapping where the audit has found a fault. That spares each detector from proposing every variant: without
/// the average, the other way up, with the counts, by query.
/// </summary>
internal static class Revisions
{
    public static IEnumerable<Mapping> Of(Mapping mapping, Doubt[] doubts, bool mayChangeColumns)
    {
        if (mapping.LinesAre is not null)
            return [];

        // Columns that do not belong go first, and all at once, since they may be what the other doubts are about.
        Doubt[] odd = Array.FindAll(doubts, doubt => doubt.Sign == Sign.OddColumns);
        IEnumerable<Mapping> revised = odd.Length > 0
            ? Without(mapping, [.. odd.SelectMany(doubt => doubt.Columns)]).Concat(Without(mapping, odd[0].Columns))
            : doubts.SelectMany(doubt => Mend(mapping, doubt));
        return revised.Where(each => mayChangeColumns
            || (each.Entries.SequenceEqual(mapping.Entries) && each.Rankings.SequenceEqual(mapping.Rankings)));
    }

    private static IEnumerable<Mapping> Mend(Mapping mapping, Doubt doubt) => (doubt.Sign, doubt.Columns) switch
    {
        (Sign.Filler, _) when doubt.Cell > 0 => [mapping with { Unranked = [.. mapping.Unranked, doubt.Cell] }],
        (Sign.Counts, [Column counts]) when mapping.TakesWeights =>
            [mapping with { Weights = counts, Labels = [.. mapping.Labels.Except([counts])] }],
        (Sign.UnreadColumns, [_, ..]) => [With(mapping, doubt.Columns)],
        (Sign.Direction, [_, ..]) when mapping.Layout != FileLayout.Lists =>
            Without(mapping, doubt.Columns).Prepend(Reversed(mapping, doubt.Columns)),
        (Sign.Queries, [_, ..]) when doubt.Severity == Severity.Slight =>
        [
            mapping with { Rankings = [.. mapping.Rankings.Union(doubt.Columns)] }, GroupedBy(mapping, doubt.Columns),
        ],
        (Sign.Queries, [_, ..]) => [GroupedBy(mapping, doubt.Columns)],
        _ => [],
    };

    private static IEnumerable<Mapping> Without(Mapping mapping, Column[] columns)
    {
        NumberColumn[] others = [.. mapping.Numbers.Where(number => !columns.Contains(number.Column))];
        return others.Length > (mapping.Layout == FileLayout.Long ? 0 : 1) ? [mapping with { Numbers = others }] : [];
    }

    private static Mapping With(Mapping mapping, Column[] columns) => mapping with
    {
        Numbers = Mapping.All(mapping.Entries.Union(columns).OrderBy(each => each.Index), mapping.Numbers[0].Direction),
    };

    private static Mapping Reversed(Mapping mapping, Column[] columns) => mapping with
    {
        Numbers = [.. mapping.Numbers.Select(number => columns.Contains(number.Column) ? number.Reversed() : number)],
    };

    private static Mapping GroupedBy(Mapping mapping, Column[] columns)
    {
        Column[] keys = [.. mapping.Rankings.Except(columns)];
        return mapping with
        {
            Groups = [.. mapping.Groups, .. columns],
            Rankings = keys,
            Layout = mapping is { Layout: FileLayout.Long, Numbers.Length: < 2 } && keys.Length == 0
                ? FileLayout.List
                : mapping.Layout,
        };
    }
}
