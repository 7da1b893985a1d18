using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// The map in a cross file of R/qtl. Its first three rows have the markers, their chromosomes and their positions, and
/// the genotypes follow. The first columns are phenotypes, which are blank in the second and third row. The positions
/// may be left out, and the whole table may be rotated.
/// </summary>
internal sealed class RqtlCross(Grid grid, bool isRotated)
{
    /// <summary>How far apart R/qtl puts markers that have no positions.</summary>
    private const double Spacing = 5;

    private static readonly HashSet<string> Genotypes = [.. "A H B C D AA AB BB - NA".Split(' '), ""];

    private int Fields => isRotated ? grid.RowCount : grid.Width;

    private int Records => isRotated ? grid.Width : grid.RowCount;

    private int Phenotypes => Enumerable.Range(0, Fields).TakeWhile(index => Cell(1, index).Length == 0).Count();

    private int[] Markers => [.. Enumerable.Range(0, Fields).Skip(Phenotypes)];

    private bool HasPositions => Enumerable.Range(0, Phenotypes).All(index => Cell(2, index).Length == 0);

    public static TableClaim? Claim(Table table)
    {
        RqtlCross[] ways = [new(table.Grid, isRotated: false), new(table.Grid, isRotated: true)];
        return Array.Find(ways, way => way.Fits()) is { } cross
            ? new(Confidence.Certain, cross.Describe(), InputKind.Maps, cross.Read) { AlsoReads = table.Columns }
            : null;
    }

    private string Cell(int record, int field) => grid.Texts[isRotated ? grid[field, record] : grid[record, field]];

    private double? PositionOf(int field) => Numbers.Parse(Cell(2, field), decimalComma: grid.Separator == ';')
        ?? Numbers.Parse(Cell(2, field), decimalComma: grid.Separator != ';');

    // A survey's header may also have blanks at the start of its second row. Its titles there do not come in runs.
    // Comments above a plain map are blank there too, but have no values.
    private bool Fits()
    {
        if (Records < 3)
            return false;
        bool hasPhenotype = Phenotypes > 0 && Cell(0, 0).Length > 0
            && Enumerable.Range(2, Math.Min(Records - 2, 20)).Any(record => Cell(record, 0).Length > 0);
        if (!hasPhenotype || Markers is not [_, _, _, ..] markers
            || markers.Any(field => Cell(0, field).Length == 0 || Cell(1, field).Length == 0)
            || markers.DistinctBy(field => Cell(0, field)).Count() < 0.9 * markers.Length
            || 3 * markers.Skip(1).Count(field => Cell(1, field) == Cell(1, field - 1)) < markers.Length)
        {
            return false;
        }

        if (HasPositions)
            return markers.Count(field => PositionOf(field) is not null) >= 0.9 * markers.Length;
        string[] cells = [.. Enumerable.Range(2, Math.Min(Records - 2, 20))
            .SelectMany(record => markers.Select(field => Cell(record, field)))];
        return cells.All(Genotypes.Contains) && cells.Any(cell => cell is "H" or "AA" or "AB");
    }

    private string Describe() =>
        $"the genetic map of an R/qtl cross, with a marker in each {(isRotated ? "row" : "column")}"
        + (HasPositions ? "" : ", in that order and 5 cM apart for want of positions");

    private void Read(Collector into)
    {
        var maps = new MapDraft(grid.Path, into);
        bool hasPositions = HasPositions;
        foreach (int field in Markers)
        {
            LinkageGroup group = maps.GroupOf(null, MapTable.LabelOf(Cell(1, field)));
            maps.Add(group, Cell(0, field), hasPositions ? PositionOf(field) : Spacing * group.Positions.Count,
                Cell(2, field), grid.LineOf(isRotated ? field : 2));
        }

        maps.Finish();
    }
}
