using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Runs;

/// <summary>
/// A run as MS MARCO takes it: a query, a document and its rank on each line, with no header. A long table of judges,
/// items and places has the same shape, but its items recur from judge to judge, while queries hardly share documents.
/// </summary>
internal sealed class MsMarcoFormat : ITableFormat
{
    private const string Description = "an MS MARCO run, each query's documents by rank";

    public FileLayout Layout => FileLayout.MsMarco;

    public IEnumerable<TableClaim> Claim(Table table, Collector into)
    {
        if (table.Columns is not [Column query, Column document, { IsNumeric: true } rank])
            return [];

        bool hasShape = !table.HasHeader && into.Options.Columns is null && !document.HasFractions
            && document.Distinct > 0.6 * table.RowCount && CountsUpByQuery(table, query, rank);
        if (!hasShape && into.Options.Layout != Layout)
            return [];

        bool isTypical = !hasShape || (table.Grid.Separator is '\t' or ' ' && query.IsNumeric
            && document.Distinct >= 0.8 * table.RowCount
            && table.Down(document).All(text => table.Grid.Texts[text].Any(char.IsAsciiDigit)));
        return [new TableClaim(isTypical ? Confidence.Certain : Confidence.Doubtful, Description, InputKind.Runs, Read)
        {
            AlsoReads = table.Columns,
        }];

        void Read(Collector found)
        {
            var run = new RunDraft(table.Grid.Path, found);
            for (int row = 0; row < table.RowCount; row++)
            {
                long line = table.LineOf(row);
                if (table.ValueAt(row, rank) is not { IsNumber: true } place
                    || table[row, query] == 0 || table[row, document] == 0)
                {
                    throw table.Error("the line is not a query, a document and a rank", "Correct it", line);
                }

                run.Add(table.TextAt(row, query), table.TextAt(row, document), -place.Number, double.NaN, line);
            }

            run.Finish();
        }
    }

    private static bool CountsUpByQuery(Table table, Column query, Column rank)
    {
        double RankAt(int row) => table.ValueAt(row, rank).Number;
        return query.Distinct <= table.RowCount / 2 && Enumerable.Range(0, table.RowCount).All(row =>
            row > 0 && table[row, query] == table[row - 1, query]
                ? RankAt(row) == RankAt(row - 1) + 1
                : RankAt(row) is 0 or 1);
    }
}
