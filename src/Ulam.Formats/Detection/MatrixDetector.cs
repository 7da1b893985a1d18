using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Finds tables of places or scores. Places show their direction, since they run 1, 2, 3 along it, but only names
/// beside them show that they are not items. Scores show nothing, so titles must tell who ranks and which end is best.
/// </summary>
internal sealed class MatrixDetector : ILayoutDetector
{
    public IEnumerable<TableReading> Propose(Evidence evidence)
    {
        Table table = evidence.Table;
        Column[][] questions = evidence.Chosen is { } chosen ? [chosen] : NumberColumns.Questions(evidence);
        int minColumns = evidence.Options.Layout == FileLayout.Columns ? 1 : 2;
        return questions
            .Where(question => question.Length >= minColumns && question.Any(column => column.IsNumeric))
            .Where(question => evidence.Options.Layout is not null || !question.Any(column => column.IsText))
            .Select(question => evidence.Chosen is null
                ? new Matrix(NumberColumns.AcrossRows(table, question), NumberColumns.DownColumns(table, question))
                : new Matrix(new Block(table, question, ByRows: true), new Block(table, question, ByRows: false)))
            .SelectMany(matrix => matrix.AsPlaces() ?? matrix.AsScores(isOnlyQuestion: questions.Length == 1))
            .Where(reading => reading.Columns.Length >= minColumns);
    }

    /// <summary>One question's numbers, seen both ways, and what the titles around them say.</summary>
    private sealed class Matrix
    {
        private readonly Block _rows;
        private readonly Block _down;
        private readonly Column? _rowNames;
        private readonly Hint _titles;
        private readonly Hint _corner;
        private readonly bool _saysRows;
        private readonly bool _saysColumns;

        public Matrix(Block rows, Block down)
        {
            (_rows, _down) = (rows, down);
            _rowNames = Reading(down, CellKind.Places, Fit.Possible).Labels().Single();
            _titles = down.Columns.Aggregate(Hint.None, (hints, column) => hints | column.Mentions);
            _corner = _rowNames?.Role ?? Hint.None;
            _saysRows = _corner.Has(Hint.Ranker) && !EveryTitleHas(Hint.Ranker);
            _saysColumns = !_saysRows
                && (EveryTitleHas(Hint.Ranker) || (_corner.Has(Hint.Item) && !_corner.Has(Hint.Label)));
        }

        /// <summary>The readings, or null where the numbers neither run as places do nor are spelled as such.</summary>
        public MatrixReading[]? AsPlaces()
        {
            bool byRows = _rows.HoldsPlaces(), byColumns = _down.Length > 1 && _down.HoldsPlaces();
            bool spelled = _rows.Columns.Sum(column => 2L * column.Places - column.Numbers) > 0;
            if (byRows && byColumns)
                (byRows, byColumns) = (!_saysColumns, !_saysRows);
            if (!byRows && !byColumns && !spelled)
                return null;

            // Borda points run 1, 2, 3 as well.
            bool saysPoints = !spelled && EveryTitleHas(Hint.Higher) && !_titles.Has(Hint.Place);
            bool rowsHold = (byRows || !_saysColumns) && (spelled || NumberColumns.TitlesNameItems(_rows.Columns));
            bool columnsHold = (byColumns || _saysColumns) && _rowNames is not null;
            return
            [
                Reading(_rows, CellKind.Places, Fits.Of(byRows || !byColumns, rowsHold && !saysPoints)),
                Reading(_down, CellKind.Places, Fits.Of(byColumns || !byRows, columnsHold && !saysPoints)),
                Reading(_rows, CellKind.Scores, Fits.Of(byRows && saysPoints)),
                Reading(_down, CellKind.Scores, Fits.Of(byColumns && saysPoints)),
            ];
        }

        public MatrixReading[] AsScores(bool isOnlyQuestion)
        {
            bool higherIsBetter = isOnlyQuestion && !(_titles | _corner).Has(Hint.Lower | Hint.Place)
                && (_titles.Has(Hint.Higher) || (_corner.Has(Hint.Model) && ArePercentages()));
            bool byRows = !_saysColumns, byColumns = !_saysRows && _rowNames is not null;
            return
            [
                Reading(_down, CellKind.Scores, Fits.Of(byColumns, higherIsBetter && _corner.Has(Hint.Item))),
                Reading(_down, CellKind.Places, Fits.Of(byColumns)),
                Reading(_rows, CellKind.Scores, Fits.Of(byRows, higherIsBetter && _saysRows)),
                Reading(_rows, CellKind.Places, Fits.Of(byRows)),
            ];
        }

        private static MatrixReading Reading(Block block, CellKind cells, Fit fit) => new(block, cells) { Fit = fit };

        private bool EveryTitleHas(Hint hint) =>
            _down.Columns.Length > 0 && _down.Columns.All(column => column.Mentions.Has(hint));

        // Models are scored in per cent where more is better. Errors are seldom that large, or that bounded.
        private bool ArePercentages() =>
            _down.Columns.All(column => column is { Least: >= 0, Most: > 20 and <= 100 })
            && _down.Columns.Any(column => column.HasFractions);
    }
}
