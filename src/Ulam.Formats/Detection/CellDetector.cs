using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds columns whose cells are whole rankings. The answers to "tick all that apply" look alike, but always list their
/// items in one order, so some pair must come both ways round.
/// </summary>
internal static class CellDetector
{
    private const int SampleCells = 300;
    private const int SampleLetters = 200_000;
    private const int SampleItems = 50;

    public static IEnumerable<Proposal> Propose(Statement stated) => stated.Columns is { Length: > 1 }
        ? []
        : stated.Open.Select(column => Judge(stated, column)).OfType<Proposal>()
            .OrderByDescending(proposal => (int)proposal.Fit).Take(Detectors.MaxQuestions);

    public static Proposal? Judge(Statement stated, Column column)
    {
        Table table = stated.Table;
        bool isAlone = table.Columns.Length == 1;
        if (column.IsNumeric && (column.HasFractions || !(isAlone || stated.Layout == FileLayout.Cell)))
            return null;

        string[] cells = Sample(table, column);
        bool mayHaveTitle = !table.HasHeader && stated.Options.HeaderRows is null && table.ValueAt(0, column).IsName;
        if (cells.Length == 0 || WrittenRanking.Of(cells, stated.Options.ItemSeparator) is not { } written)
            return null;

        string[][] lists = [.. cells.Select(cell => written.Parse(cell).Tiers.SelectMany(tier => tier).ToArray())];
        var timesOf = lists.SelectMany(list => list.Distinct()).CountBy(name => name).ToDictionary();
        bool recurs = 2L * timesOf.Values.Where(times => times > 1).Sum() >= timesOf.Values.Sum();
        bool mayBePlaces = timesOf.Keys.All(name => Numbers.Whole(name) <= timesOf.Count)
            && !cells.Any(cell => cell.Contains('{'));
        bool areComplete = lists.All(list => list.Length == timesOf.Count);
        bool isSure = written switch
        {
            { HasArrows: true } or { Mark: WrittenRanking.Numbering } => recurs || isAlone,
            { AfterPrefix: not null } => recurs,
            { HasWeakMark: true } => areComplete && !mayBePlaces && Disagree(lists),
            _ => recurs && !mayBePlaces && ((areComplete && written.Mark == ";") || Disagree(lists)),
        };

        // A title over the lines shows only in that no ranking has it.
        if (mayHaveTitle && recurs && lists[0] is [string title] && timesOf[title] == 1 && lists.Length > 1
            && written.Parse(cells[0]).Count is null)
        {
            table = new Table(table.Grid, stated.Options with { HeaderRows = table.FirstRow + 1 });
        }

        Fit fit = isSure ? Fit.Likely
            : recurs && Disagree(lists) ? Fit.Probable
            : Proposal.Grade(!written.HasWeakMark && (recurs || lists.Length == 1));
        return new Proposal(
            new Mapping(table, FileLayout.Cell) { Listed = [table.Columns[column.Index]], Notation = written }, fit);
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
