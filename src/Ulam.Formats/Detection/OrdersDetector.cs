using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds rows or columns that list items. Titles may name the places. Otherwise the sign is that the same names come in
/// several columns, and along one direction hardly ever twice.
/// </summary>
internal static class OrdersDetector
{
    private const int RowsThatShowAFiller = 4;
    private const int RowsThatShowPeers = 10;

    public static IEnumerable<Proposal> Propose(Statement stated)
    {
        Table table = stated.Table;
        Block[] titled = [.. PlaceTitles.Questions(stated.Open)
            .Where(question => question.Any(column => column.Filled > 0))
            .Take(Detectors.MaxQuestions).Select(question => new Block(table, question, ByRows: true))
            .Where(rows => ItemShape.IsFreeOfRepeats(rows)
                || (rows.LineCount >= RowsThatShowAFiller
                    && (!IsNumbers(rows) || rows.Columns[0].Mentions.Has(Hint.Place))))];
        if (titled.Length > 0 && (stated.Columns is null || titled[0].Length == stated.Columns.Length))
            return titled.SelectMany(rows => BothWays(rows, (Proposal.Grade(true, !MayBePlaces(rows)), Fit.Possible)));

        Column[] filled = [.. stated.Open.Where(column => column.Filled > 0)];
        Column[] scored = [.. filled.Where(column => column.IsText && PointsOf(column) is not null)
            .OrderByDescending(PointsOf)];
        if (stated.Columns is null && scored.Length > 1 && scored.DistinctBy(PointsOf).Count() == scored.Length)
            return BothWays(new Block(table, scored, ByRows: true), (Fit.Likely, Fit.Possible));
        if (stated.Columns is null && ByStems(table, filled) is [_, _, ..] questions)
            return questions.SelectMany(rows => BothWays(rows, (Fit.Probable, Fit.Possible)));
        HashSet<Column> shared = [.. ItemShape.Shared(table, filled)];
        var block = new Block(table, stated.Columns ?? ItemColumns(table, filled, shared), ByRows: true);
        if (block.Length < (stated.Layout is null ? 2 : 1))
            return [];
        Proposal[] both = BothWays(block, IsNumbers(block) ? JudgeNumbers(block) : JudgeNames(block, shared));

        // A word that opens every row may be everybody's favourite, or a label, as those before it then are.
        int labels = 1 + Array.FindLastIndex(block.Columns[..(block.Length / 2)],
            column => column is { Distinct: 1, Filled: > 2 } && column.Filled == table.RowCount
                && (column.IsNumeric || !shared.Contains(column)));
        return stated.Columns is null && labels > 0
            && block.Columns[..labels].All(column => column.Distinct == 1 || !shared.Contains(column))
            ? [.. both, new Proposal(Mapping.Of(block with { Columns = block.Columns[labels..] }, CellKind.Items),
                Fit.Probable)]
            : both;
    }

    private static Proposal[] BothWays(Block rows, (Fit Rows, Fit Columns) fits) =>
    [
        new(Mapping.Of(rows, CellKind.Items), fits.Rows),
        new(Mapping.Of(rows with { ByRows = false }, CellKind.Items), fits.Columns),
    ];

    private static (Fit Rows, Fit Columns) JudgeNames(Block rows, HashSet<Column> shared)
    {
        Block down = rows with { ByRows = false };
        int sharing = rows.Columns.Count(shared.Contains);

        // Titles over items are the names of those who rank, or else numbered places.
        bool titlesFitRows = rows.Columns.All(column => column.Title.Length == 0 || column.Title.Any(char.IsDigit));
        bool rowsAgree = rows.LineCount == 1
            || (ItemShape.Recurs(rows) && (sharing > 1 || rows.Columns[0].Distinct == 1));
        bool columnsAgree = sharing == down.LineCount && !ItemShape.HasHoles(down)
            && down.Columns.Average(column => column.Filled) >= 2;
        Fit byRows = Proposal.Grade(ItemShape.IsFreeOfRepeats(rows), titlesFitRows && rowsAgree);
        Fit byColumns = Proposal.Grade(down.Length > 1 && ItemShape.IsFreeOfRepeats(down), columnsAgree);
        if (byRows != Fit.Likely || byColumns != Fit.Likely)
            return (byRows, byColumns);

        // No name comes twice either way. Chance does that to short lines, so the long ones are the rankings.
        bool readsAlike = rows.Length == down.Length
            && rows.Sample().Zip(down.Sample()).All(lines => lines.First.SequenceEqual(lines.Second));
        return (Proposal.Grade(true, rows.Length >= down.Length),
            Proposal.Grade(true, down.Length >= rows.Length && !readsAlike));
    }

    // Numbers may name items, but they could be places or scores too, unless rows of unequal length rule out a matrix.
    private static (Fit Rows, Fit Columns) JudgeNumbers(Block rows)
    {
        (Table table, Block down) = (rows.Table, rows with { ByRows = false });
        if (rows.Columns.Any(column => column.HasFractions || column.Places > 0))
            return (Fit.Possible, Fit.Possible);

        bool isRagged = !table.HasHeader && rows.Columns[^1].Filled < table.RowCount && !ItemShape.HasHoles(rows);
        bool byRows = ItemShape.IsFreeOfRepeats(rows) && !NumberColumns.TitlesNameItems(rows.Columns);
        bool byColumns = down.Length > 1 && ItemShape.IsFreeOfRepeats(down)
            && !table.Columns.Any(column => column.IsText) && (!rows.HoldsPlaces() || down.HoldsPlaces());

        // Scores seldom come again in row after row, and never twice in one.
        double[][] lines = rows.SampleNumbers();
        double[] all = [.. lines.SelectMany(line => line).Distinct()];
        bool areIds = !table.HasHeader && lines.Length > 2 && all.Max() > 4 * rows.Length && all.Max() > 4 * all.Length
            && all.Length <= 0.5 * lines.Sum(line => line.Length)
            && lines.All(line => line.Distinct().Count() == line.Length);
        return (Proposal.Grade(byRows, areIds || (isRagged && !rows.HoldsPlaces())), Proposal.Grade(byColumns));
    }

    private static Column[] ItemColumns(Table table, Column[] filled, HashSet<Column> shared)
    {
        Column[] texts = [.. filled.Where(column => column.IsText)], named = [.. texts.Where(shared.Contains)];
        if (named.Length < 2 && 2 * texts.Length < filled.Length)
            return PlaceRuns.Of(table, [.. filled.Except(texts).Where(each => !NumberColumns.StandsBeside(each))])[0];
        if (table.HasHeader)
            return named.Length > 1 ? named : [.. texts.Where(column => column.Role == Hint.None)];

        // Without a header every column counts, but for labels: numbers at either end, or names that open the rows.
        bool recurs = ItemShape.Recurs(new Block(table, filled, ByRows: true));
        bool IsApart(Column column) => !shared.Contains(column) && column.Filled == table.RowCount && column.Filled > 1;
        bool IsNumber(Column column) => IsApart(column) && column.IsNumeric;
        // Those who rank may be ranked too. They show in that none opens two rows, while some first choices do.
        bool NamesPeers(Column column) => column == filled[0] && table.RowCount >= RowsThatShowPeers
            && filled is [_, var second, _, ..] && second.Distinct < 0.8 * second.Filled;
        bool IsName(Column column) =>
            (IsApart(column) || NamesPeers(column)) && column.Distinct == table.RowCount && recurs;
        return [.. filled.SkipWhile(each => IsNumber(each) || IsName(each)).Reverse().SkipWhile(IsNumber).Reverse()];
    }

    // Titles such as Spring_1, Spring_2, Autumn_1 and Autumn_2 number the choices of several questions.
    private static Block[] ByStems(Table table, Column[] columns) =>
    [
        .. columns.Where(column => column.IsText && Hints.Words(column.Title) is [_, .., [>= '1' and <= '9', ..]])
            .GroupBy(column => string.Join(' ', Hints.Words(column.Title)[..^1]))
            .Where(question => question.Take(2).Select(each => Hints.Words(each.Title)[^1]).SequenceEqual(["1", "2"]))
            .Take(Detectors.MaxQuestions).Select(question => new Block(table, [.. question], ByRows: true))
            .Where(rows => ItemShape.IsFreeOfRepeats(rows) && ItemShape.Recurs(rows)),
    ];

    // Under "12 points" stands the item that gets them.
    private static int? PointsOf(Column column) =>
        Hints.Words(column.Title) is [string number, "pt" or "pts" or "point" or "points"]
            ? Numbers.Whole(number)
            : null;

    private static bool IsNumbers(Block block) => block.Columns.All(column => !column.IsText);

    // Under "Rank 1" may stand the rank of item 1, and under a bare "1" anything.
    private static bool MayBePlaces(Block rows)
    {
        Column first = rows.Columns[0];
        bool isWeak = PlaceTitles.Of(first) is { IsWeak: true }
            && (!first.Mentions.Has(Hint.Place) || rows.HoldsPlaces());
        bool AreFew() => rows.Sample().SelectMany(line => line).Distinct().Count() <= rows.Length
            && rows.LineCount > 1;
        return IsNumbers(rows) && (isWeak || (rows.Columns.Any(column => column.HasFractions) && !AreFew()));
    }
}
