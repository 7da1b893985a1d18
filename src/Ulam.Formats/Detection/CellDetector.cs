using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds columns whose cells are whole rankings. The answers to "tick all that apply" look alike, but always list their
/// items in one order, so some pair must come both ways round.
/// </summary>
internal sealed class CellDetector : ILayoutDetector
{
    private const int SampleCells = 300;
    private const int SampleLetters = 200_000;
    private const int SampleItems = 50;

    public IEnumerable<TableReading> Propose(Evidence evidence) => evidence.Chosen is { Length: > 1 }
        ? []
        : evidence.Open.Select(column => Judge(evidence, column)).OfType<TableReading>();

    public static CellReading? Judge(Evidence evidence, Column column)
    {
        Table table = evidence.Table;
        bool isAlone = table.Columns.Length == 1;
        if (column.IsNumeric && (column.HasFractions || !(isAlone || evidence.Options.Layout == FileLayout.Cell)))
            return null;

        string[] cells = Sample(table, column);
        if (WrittenRanking.Of(cells) is not { } written)
            return null;

        string[][] lists = [.. cells.Select(cell => written.Parse(cell).Tiers.SelectMany(tier => tier).ToArray())];
        var timesOf = lists.SelectMany(list => list.Distinct()).CountBy(name => name).ToDictionary();
        bool recurs = 2L * timesOf.Values.Where(times => times > 1).Sum() >= timesOf.Values.Sum();
        bool mayBePlaces = timesOf.Keys.All(name => Numbers.Whole(name) <= timesOf.Count);
        bool areComplete = written.Mark == ';' && lists.All(list => list.Length == timesOf.Count);
        bool isSure = written.HasArrows
            ? recurs || isAlone
            : recurs && (written.AfterPrefix is not null || (!mayBePlaces && (areComplete || Disagree(lists))));
        bool mayHaveTitle = !table.HasHeader && evidence.Options.HeaderRows is null && table.ValueAt(0, column).IsName;
        return new CellReading(table, column, written)
        {
            Fit = Fits.Of(isSure || recurs || lists.Length == 1, isSure),
            SkipsFirstRow = mayHaveTitle && recurs && lists[0] is [string title] && timesOf[title] == 1,
        };
    }

    private static string[] Sample(Table table, Column column)
    {
        long letters = 0;
        return [.. table.Down(column).Where(text => table.ValueOf(text).IsName).Select(text => table.Grid.Texts[text])
            .Take(SampleCells).TakeWhile((cell, index) => (letters += cell.Length) <= SampleLetters || index < 2)];
    }

    private static bool Disagree(string[][] lists)
    {
        HashSet<(string, string)> neighbours = [.. lists.SelectMany(list => list.Zip(list.Skip(1)))];
        return lists.Any(list => list.Take(SampleItems).Index().Any(later =>
            list.Take(later.Index).Any(earlier =>
                earlier != later.Item && neighbours.Contains((later.Item, earlier)))));
    }
}
