using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that the entries are put together wrongly: rankings have each item once, and share their items.
/// </summary>
internal static class RankingSigns
{
    private const int EntriesThatRuleOutChance = 12;

    public static IEnumerable<Doubt?> In(Sample sample, Sharing sharing) =>
        [Repeats(sample, sharing), Disjoint(sample, sharing), Unordered(sample), Unmoved(sample), Restarts(sample),
            Alphabetical(sample), Gaps(sample), Tally(sample, sharing)];

    private static Doubt? Repeats(Sample sample, Sharing sharing)
    {
        int repeats = sharing.Items.Sum(sharing.RepeatsOf), worst = sharing.Items.MaxBy(sharing.RepeatsOf);
        string name = Wording.Quote(sample.NameOf(worst));
        double share = (double)repeats / sample.EntryCount;

        // A voter may give one favourite every place. A word for "nobody" comes after the choices.
        bool isSeldomFirst =
            2 * sample.Rankings.Count(ranking =>
                ranking.Entries[0].Item == worst) < sharing.EntriesOf(worst) - sharing.RepeatsOf(worst);
        bool isFiller = isSeldomFirst && sample.ItemsAreCells && worst < sample.Table.Grid.Texts.Count && repeats >= 3
            && sharing.RepeatsOf(worst) >= 0.8 * repeats && 3 * sharing.RepeatsOf(worst) >= sharing.EntriesOf(worst);
        if (isFiller && share >= 0.02)
            return new Doubt(Sign.Filler, Severity.Grave, $"{name} fills many places of one ranking") { Cell = worst };

        // Voters do repeat themselves on a ballot. Rows that repeat an item are more often of different rankings.
        double tolerated = sample.RunsDown ? 0.05 : 0.15;
        return repeats < 2 || share <= tolerated ? null : new Doubt(Sign.Shape,
            share > 0.3 ? Severity.Fatal : share > 0.1 ? Severity.Grave : Severity.Slight,
            $"rankings repeat items, such as {name}");
    }

    private static Doubt? Disjoint(Sample sample, Sharing sharing)
    {
        if (sample.EntryCount < EntriesThatRuleOutChance / 2)
            return null;

        double shared = sharing.ShareOf(sharing.Items.Where(sharing.IsShared));

        // Any small numbers come again by chance.
        bool areNumbers = sample.ItemsAreCells && sample.Numbers.Length == 0
            && sharing.Items.All(item => item < sample.Table.Grid.Texts.Count && sample.Table.ValueOf(item).IsNumber);
        if (shared >= (areNumbers && sample.Table.HasHeader ? 0.4 : 0.1)
            || sample.Rankings.DistinctBy(ranking => ranking.Group).Count() == sample.Rankings.Length)
            return null;

        bool isNonsense =
            shared == 0 && (sample.Numbers.Length == 0 || PlaceShape.Exact(sample.SortedKeys()) < PlaceShape.Most)
            && sample.EntryCount >= EntriesThatRuleOutChance;
        return new Doubt(sample.Keys.Length > 0 ? Sign.Queries : Sign.Shape, isNonsense ? Severity.Fatal
            : Severity.Grave,
            "the rankings hardly share items")
        {
            Columns = sample.Keys.All(key => key.IsText || key.Mentions.Has(Hint.Label)) ? sample.Keys : [],
        };
    }

    private static Doubt? Unordered(Sample sample)
    {
        int ordered =
            sample.Rankings.Count(ranking => ranking.Entries.Any(entry => entry.Key != ranking.Entries[0].Key));
        return sample.EntryCount <= 2 || 5 * ordered >= sample.Rankings.Length ? null
            : new Doubt(Sign.Shape, ordered == 0 ? Severity.Fatal : Severity.Grave,
                "most rankings put no item before another");
    }

    // Places that climb, fall back to the first and climb again are those of several rankings.
    private static Doubt? Restarts(Sample sample)
    {
        if (sample is not { Numbers: [{ Direction: CellKind.Places }], Rankings: [{ Entries: var entries }] })
            return null;

        Entry[] falls = [.. entries.Skip(1).Where((entry, before) => entry.Key < entries[before].Key)];
        return falls.Length > 0 && 3 * falls.Length < entries.Length && falls.All(entry => entry.Key == entries[0].Key)
            ? new Doubt(Sign.Shape, Severity.Grave,
                "the places start again"
                + (sample.Table.LineOf(falls[0].Row) is > 0 and long line ? $" at line {Wording.Digits(line)}" : ""))
            : null;
    }

    // Records have a name, a country and so on, each in its own place. Rankings that differ move their items.
    private static Doubt? Unmoved(Sample sample)
    {
        if (!sample.ItemsAreCells || sample.Numbers.Length > 0 || sample.Rankings.Length < 4
            || sample.Rankings[0].RunsDown)
            return null;

        (int Item, double Key)[] pairs = [.. sample.Entries.Select(entry => (entry.Item, entry.Key)).Distinct()];
        int items = pairs.DistinctBy(pair => pair.Item).Count(), keys = pairs.DistinctBy(pair => pair.Key).Count();
        return items > keys + 1 && pairs.Length <= 0.9 * sample.EntryCount && pairs.Length - items <= items / 20
            ? new Doubt(Sign.Shape, sample.Rankings.Length > 8 ? Severity.Fatal
                : Severity.Grave, "each column has items of its own")
            : null;
    }

    // Where only the order of the rows ranks, a table that was sorted by name ranks nothing.
    private static Doubt? Alphabetical(Sample sample)
    {
        if (sample.Numbers.Any(number => !number.Column.CountsUp || number.Column.Mentions.Has(Hint.Place))
            || sample.Table.Columns.Length == 1)
            return null;

        bool[] rises = [.. sample.Rankings.SelectMany(ranking => ranking.Entries.Zip(ranking.Entries.Skip(1),
            (first, next) =>
                StringComparer.OrdinalIgnoreCase.Compare(sample.NameOf(first.Item), sample.NameOf(next.Item)) < 0))];
        return rises.Length >= EntriesThatRuleOutChance && rises.All(rise => rise) && sample.Rankings[0].RunsDown
            ? new Doubt(Sign.Shape, Severity.Grave, "the items stand in the order of the alphabet")
            : null;
    }

    // Small numbers that are strewn over a row are the places of the columns that they stand in.
    private static Doubt? Gaps(Sample sample) =>
        sample is { ItemsAreCells: true, Numbers: [] } && !sample.RunsDown
        && sample.Entries.All(entry => Numbers.Whole(sample.NameOf(entry.Item)) is not null)
        && 2 * sample.Rankings.Count(each => each.Entries[^1].Key >= each.Entries.Length) > sample.Rankings.Length
            ? new Doubt(Sign.Shape, Severity.Grave, "most rankings would skip places")
            : null;

    // In a table of how many voters gave each item each place, every row or every column has the same sum.
    private static Doubt? Tally(Sample sample, Sharing sharing)
    {
        Table table = sample.Table;
        if (!sample.ItemsAreCells || sample.Numbers.Length > 0 || !sample.IsWhole || sample.Rankings.Length < 3
            || sharing.Items.Count() < 2 * sample.Rankings.Max(ranking => ranking.Entries.Length)
            || !sharing.Items.All(item => item < table.Grid.Texts.Count && table.ValueOf(item).IsNumber))
        {
            return null;
        }

        bool AreLevel(IEnumerable<IEnumerable<Entry>> lines) =>
            lines.Select(line => line.Sum(entry => table.ValueOf(entry.Item).Number)).Distinct().Count() == 1;
        return AreLevel(sample.Rankings.Select(ranking => ranking.Entries))
            || AreLevel(sample.Entries.GroupBy(entry => entry.Key))
            ? new Doubt(Sign.Shape, Severity.Fatal, "the numbers add up alike, as those of a tally do")
            : null;
    }
}
