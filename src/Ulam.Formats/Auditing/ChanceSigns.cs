using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that a table of records looks like rankings by chance. Codes for sex or treatment run 1, 2 as places do, and
/// so do the numbers of rows and of visits.
/// </summary>
internal static class ChanceSigns
{
    private const int FewColumns = 3;
    private const int ManyColumns = 4;
    private const int RowsThatRuleOutChance = 4;

    public static IEnumerable<Doubt?> In(Sample sample, Sharing sharing, int files) =>
        [
            Codes(sample), RowNumbers(sample), MeasuredItems(sample), OnlyRowOrder(sample, sharing, files),
            Alike(sample), SmallPart(sample, files),
        ];

    // Among other answers, it takes several columns, or rows without ties and blanks, to show a ranking question.
    private static Doubt? Codes(Sample sample)
    {
        bool hasOtherAnswers = sample.Leftovers.Any(column => column is { IsNumeric: true, CountsUp: false }
            && (sample.Numbers.Length == 2 ? !column.Role.Has(Hint.Weight) : column.Role == Hint.None));
        if (sample.ItemsAreCells || sample.RunsDown || !hasOtherAnswers
            || sample.Numbers.All(number => number.Column.Places > 0 || number.Column.Mentions.Has(Hint.Place)))
        {
            return null;
        }

        int columns = sample.Numbers.Length, least = columns <= FewColumns ? FewColumns : 2;
        int ordered = sample.SortedKeys().Count(keys => keys.Distinct().Count() >= least);
        return ordered >= (columns <= FewColumns ? 0.8 : 0.5) * sample.Rankings.Length ? null
            : new Doubt(Sign.Shape, Severity.Slight,
                $"{Doubt.Name([.. sample.Numbers.Select(number => number.Column)])} may hold codes, and not places");
    }

    private static Doubt? RowNumbers(Sample sample) =>
        sample is { RunsDown: true, Numbers: [{ Column: { CountsUp: true } first }, _, ..], Items: [Column item, ..] }
        && first.Index < item.Index && first.Numbers >= RowsThatRuleOutChance && first.Mentions == Hint.None
            ? new Doubt(Sign.OddColumns, Severity.Grave, $"{first} may only number the rows") { Columns = [first] }
            : null;

    // Numbers are the names of items where their title says so, or that of their places does.
    private static Doubt? MeasuredItems(Sample sample) =>
        sample is { Items: [{ IsNumeric: true, Title.Length: > 0 } item], Numbers: [{ Column: var number }] }
        && !item.Mentions.Has(Hint.Item | Hint.Marker) && Hints.Words(item.Title) is not [.., "id" or "no" or "bib"]
        && !number.Mentions.Has(Hint.Place | Hint.Higher)
            ? new Doubt(Sign.Shape, Severity.Slight, $"{item} may hold measurements, and not items")
            : null;

    // Any table has its rows in some order. Links between names, as in "from" and "to", have too.
    private static Doubt? OnlyRowOrder(Sample sample, Sharing sharing, int files)
    {
        if (files > 1 || sample.Numbers.Length > 0 || sample.Items.Length == 0 || sample.Table.Columns.Length == 1)
            return null;
        HashSet<string?> names = [.. sharing.Items.Select(sample.NameOf)];
        bool areLinks = sample.Keys.Length == 1 && sample.Rankings.Any(ranking => names.Contains(ranking.Name));
        return areLinks || (sample.Keys.Length == 0 && sample.Leftovers.Length > 2)
            ? new Doubt(Sign.Shape, Severity.Slight, "nothing but the order of the rows would rank the items")
            : null;
    }

    // Nobody asks for the consensus of one ranking, so a wide table that gives only one is likely to hold others.
    private static Doubt? SmallPart(Sample sample, int files) =>
        files == 1 && sample is { Rankings.Length: 1, RunsDown: true, Leftovers.Length: > ManyColumns }
        && !sample.Numbers.Any(number => number.Column.Mentions.Has(Hint.Place))
            ? new Doubt(Sign.Shape, Severity.Slight,
                $"it gives one ranking, and leaves {Wording.Count(sample.Leftovers.Length, "column")} unread")
            : null;

    // One column of a wide table that says the same in every row is a remark, such as a condition with a > in it.
    private static Doubt? Alike(Sample sample) =>
        sample is { RunsDown: false, Leftovers.Length: > 2, Rankings: [var first, _, ..], ItemsAreCells: true }
        && sample.Rankings.All(ranking =>
            ranking.Entries.Select(entry => entry.Item).SequenceEqual(first.Entries.Select(entry => entry.Item)))
            ? new Doubt(Sign.Shape, Severity.Slight, "all the rankings are the same")
            : null;
}
