using Ulam.Formats.Bytes;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds tables of places or scores. Places show their direction, since they run 1, 2, 3 along it, but only names
/// beside them show that they are not items. Scores show nothing, so titles must tell who ranks and which end is best.
/// </summary>
internal sealed class MatrixDetector
{
    private readonly Block _rows;
    private readonly Block _down;
    private readonly Column[] _rowNames;
    private readonly Hint _titles;
    private readonly Hint _corner;
    private readonly bool _saysRows;
    private readonly bool _saysColumns;
    private bool? _areTiers;

    // One question's numbers, seen both ways, and what the titles around them say.
    private MatrixDetector(Statement stated, Block rows, Block down)
    {
        (_rows, _down) = (rows, down);
        var placed = Mapping.Of(down, CellKind.Places);
        Column[] names = RowNames.Of(placed);
        _rowNames = stated.Items ?? (RowNames.TellApart(placed, names) ? names : []);
        _titles = down.Columns.Aggregate(Hint.None, (hints, column) => hints | column.Mentions);
        _corner = stated.Items is not null ? Hint.Item : _rowNames is [Column first, ..] ? RoleOf(first) : Hint.None;
        _saysRows = _corner.Has(Hint.Ranker) && !EveryTitleHas(Hint.Ranker);
        _saysColumns = !_saysRows
            && (EveryTitleHas(Hint.Ranker) || (_corner.Has(Hint.Item) && _corner != (Hint.Item | Hint.Label)));
    }

    public static IEnumerable<Proposal> Propose(Statement stated)
    {
        Table table = stated.Table;
        int minColumns = stated.Layout == FileLayout.Columns ? 1 : 2;
        Column[][] questions = stated.Columns is { } chosen ? [chosen] : NumberColumns.Questions(stated);
        IEnumerable<Proposal> whole = questions
            .Where(question => question.Length >= minColumns && question.Any(column => column.IsNumeric))
            .Where(question => stated.Layout is not null || !question.Any(column => column.IsText))
            .Take(Detectors.MaxQuestions)
            .Select(question => stated.Columns is null
                ? new MatrixDetector(stated, NumberColumns.AcrossRows(table, question),
                    NumberColumns.DownColumns(table, question))
                : new MatrixDetector(stated, new Block(table, question, ByRows: true),
                    new Block(table, question, ByRows: false)))
            .SelectMany(matrix => matrix.AsPlaces() ?? matrix.AsScores(isOnlyQuestion: questions.Length == 1));
        return (stated.Columns is null ? Families(stated).Concat(whole) : whole)
            .Where(proposal => proposal.Mapping.Numbers.Length >= minColumns);
    }

    // Where a table gives each measure twice, as a score and as a place, either set of columns is enough.
    private static IEnumerable<Proposal> Families(Statement stated)
    {
        Table table = stated.Table;
        Column[] numbers = [.. stated.Open.Where(column => column.IsNumeric && !NumberColumns.StandsBeside(column))];
        Column[] places = [.. numbers.Where(column =>
            column.Mentions.Has(Hint.Place) && column.Least >= 1 && PlaceTitles.Of(column) is not { IsWeak: false })];
        Column[] scores = [.. numbers.Where(column => column.Direction == CellKind.Scores)];
        IEnumerable<Proposal> Of(Column[] family, CellKind cells)
        {
            // The column by which the table is sorted sums up the others.
            Column[] parts = [.. family.Where(column => Math.Abs(Trend.Down(table, column)) < 1)];
            var block = new Block(table, parts.Length > 2 ? parts : family, ByRows: false);
            return places.Length > 1 && family.Length < numbers.Length ? [new(Mapping.Of(block, cells), Fit.Probable)]
                : [];
        }

        return Of(places, CellKind.Places).Concat(Of(scores, CellKind.Scores));
    }

    /// <summary>The readings, or null where the numbers neither run as places do nor are spelled as such.</summary>
    private Proposal[]? AsPlaces()
    {
        bool byRows = _rows.HoldsPlaces(), byColumns = _down.Length > 1 && _down.HoldsPlaces();
        bool spelled = _rows.Columns.Sum(column => 2L * column.Places - column.Numbers) > 0;
        if (byRows && byColumns)
            (byRows, byColumns) =
                (!_saysColumns, !_saysRows && (_saysColumns || _rowNames is not [{ IsNumeric: true }]));
        if (!byRows && !byColumns && (!spelled || AreTiers()))
            return null;

        // Borda points run 1, 2, 3 as well.
        bool saysPoints = !spelled && EveryTitleHas(Hint.Higher) && !_titles.Has(Hint.Place);
        bool rowsHold = (byRows || !_saysColumns) && (spelled || NumberColumns.TitlesNameItems(_rows.Columns));
        bool columnsHold = (byColumns || _saysColumns) && _rowNames.Length > 0;
        return
        [
            new(Mapping.Of(_rows, CellKind.Places), Proposal.Grade(byRows || !byColumns, rowsHold && !saysPoints)),
            new(Mapping.Of(_down, CellKind.Places), Proposal.Grade(byColumns || !byRows, columnsHold && !saysPoints)),
            new(Mapping.Of(_rows, CellKind.Scores), Proposal.Grade(byRows && saysPoints)),
            new(Mapping.Of(_down, CellKind.Scores), Proposal.Grade(byColumns && saysPoints)),
        ];
    }

    private Proposal[] AsScores(bool isOnlyQuestion)
    {
        // Under 1st, 2nd and 3rd stand items, or else how many voters gave each place.
        if (_down.Columns.Length == 0 || _rows.Columns.All(column => PlaceTitles.Of(column) is { IsWeak: false }))
            return [];

        Hint around = _corner | Hints.Any(InputFiles.NameOf(_down.Table.Grid.Path)) & Hint.Lower;
        Proposal[] byTotal = [.. ByTotal()];
        bool higherIsBetter = isOnlyQuestion && byTotal.Length == 0 && !(_titles | around).Has(Hint.Lower | Hint.Place)
            && (_titles.Has(Hint.Higher) || (_corner.Has(Hint.Model) && ArePercentages()));
        bool hasNames = _rowNames is [{ IsText: true }, ..] || _corner.Has(Hint.Item);
        bool rowsFirst =
            _saysRows || (!_saysColumns && (!hasNames || (LookLikePlaces(_rows) && !LookLikePlaces(_down))));

        Proposal Graded(Block block, CellKind cells)
        {
            bool mayBe = block.ByRows ? !_saysColumns : !_saysRows && _rowNames.Length > 0;
            bool placesFirst = around.Has(Hint.Lower) || AreTiers() || LookLikePlaces(block)
                || (!block.ByRows && RiseDownTheTable());
            bool isSure =
                cells == CellKind.Scores && higherIsBetter && !AreTiers()
                && (block.ByRows ? _saysRows : _corner.Has(Hint.Item));
            int misses = (block.ByRows == rowsFirst ? 0 : 1) + (cells == CellKind.Places == placesFirst ? 0 : 1);
            return new Proposal(Mapping.Of(block, cells), !mayBe ? Fit.Possible : isSure ? Fit.Likely
                : Fit.Probable - misses);
        }

        // Arrows are put there to tell the direction. Words are only likely to.
        Mapping byTitles = Mapping.Of(_down, CellKind.Scores) with
        {
            Numbers = [.. _down.Columns.Select(column =>
                new NumberColumn(column, column.Direction ?? CellKind.Scores))],
        };
        bool hasArrows = _down.Columns.All(column => column.Arrow is not null);
        bool isMixed = byTitles.Cells is null && !_saysRows && !_titles.Has(Hint.Place);
        Fit titled = !hasNames ? Fit.Possible : hasArrows ? Fit.Certain : isMixed ? Fit.Probable : Fit.Possible;
        (Block first, Block second) = rowsFirst ? (_rows, _down) : (_down, _rows);
        Proposal[] alike =
        [
            .. byTotal, Graded(first, CellKind.Scores), Graded(first, CellKind.Places),
            Graded(second, CellKind.Scores), Graded(second, CellKind.Places),
        ];
        return titled == Fit.Possible ? alike : [new Proposal(byTitles, titled), .. alike];
    }

    // Places with gaps, as where only some of the items that were ranked are listed.
    private static bool LookLikePlaces(Block block) =>
        block.Columns.All(column => !column.HasFractions && column.Least >= 0 && column.Most <= 3 * block.Length)
            && block.Columns.Min(column => column.Least) <= 1
        && block.SampleNumbers().Select(line => line.Where(number => number > 0).ToArray()).ToArray() is var lines
        && lines.Sum(line => line.Distinct().Count()) >= 0.9 * lines.Sum(line => line.Length);

    private bool RiseDownTheTable() =>
        _down.Length > 4
            && _down.Columns.Take(RowFacts.Sample).Average(column => Trend.Down(_down.Table, column)) > Trend.Clear / 2;

    // Under no title, names such as Judge 1 and Judge 2 say what they are themselves.
    private Hint RoleOf(Column names) => names.Role != Hint.None ? names.Role
        : _down.Table.SampleRows().Select(row => Hints.Whole(_down.Table.TextAt(row, names).TrimEnd([.. "0123456789"])))
            .Aggregate(Hint.Ranker | Hint.Item | Hint.Model, (shared, hints) => shared & hints);

    // Measures that point different ways, as times and distances do, each agree with the total in one of them.
    private IEnumerable<Proposal> ByTotal()
    {
        Table table = _down.Table;
        Column? total = table.Columns.LastOrDefault(column => column is { IsNumeric: true, Direction: not null }
            && column.Role != Hint.None && Math.Abs(Trend.Down(table, column)) == 1);
        if (total is null || _saysRows || _rowNames.Length == 0)
            yield break;
        double sign = Trend.Down(table, total) * (total.Direction == CellKind.Places ? 1 : -1);
        NumberColumn[] numbers = [.. _down.Columns.Where(column => column != total).Select(column => new NumberColumn(
            column, column.Direction ?? (sign * Trend.Down(table, column) > 0 ? CellKind.Places : CellKind.Scores)))];
        Mapping mapping = Mapping.Of(_down, CellKind.Scores) with { Numbers = numbers };
        if (numbers.Where(number => Math.Abs(Trend.Down(table, number.Column)) >= Trend.Clear)
            .DistinctBy(number => number.Direction).Count() > 1)
            yield return new Proposal(mapping, Fit.Probable);
    }

    // Sampling goes down a whole column, so the answer is kept.
    private bool AreTiers() => _areTiers ??= _down.Sample().FirstOrDefault() is [int text, ..]
        && TierNames.PlaceOf(_down.Table.Grid.Texts[text]) is not null;

    private bool EveryTitleHas(Hint hint) =>
        _down.Columns.Length > 0 && _down.Columns.All(column => column.Mentions.Has(hint));

    // Models are scored in per cent where more is better. Errors are seldom that large, or that bounded.
    private bool ArePercentages() =>
        _down.Columns.All(column => column is { Least: >= 0, Most: > 20 and <= 100 })
        && _down.Columns.Any(column => column.HasFractions);
}
