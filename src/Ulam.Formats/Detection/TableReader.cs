using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>
/// Reads a table, or one of a workbook's. Every layout proposes its readings, the user's options strike some out, and
/// the best is taken only where it stands alone. Otherwise the user is asked.
/// </summary>
internal static class TableReader
{
    private static readonly ILayoutDetector[] Detectors =
    [
        new CellDetector(), new OrdersDetector(), new MatrixDetector(), new LongDetector(),
        new ListDetector(),
    ];

    /// <summary>Cuts a text that is in no named format into cells, to be read as a table.</summary>
    public static void AddText(TextInput input, string[] head, Collector into)
    {
        into.Grids.Add(TextTable.Read(input, head, into.Options));
        into.UsedOptions.Add(nameof(ReadOptions.Separator));
    }

    public static void Read(List<Grid> grids, ITableFormat[] formats, Collector into)
    {
        TableReading reading = Choose(grids[0].Path, Proposals(grids, formats, into), into);
        reading.Table.Grid.Report?.Invoke(into.Log);
        reading.Read(into);
        into.UsedOptions.UnionWith(["Cells", "Columns", "Weights", "Unranked", "HeaderRows"]);

        Table table = reading.Table;
        into.Accounts.Add(
            new FileAccount(table.Grid.Path, reading.Layout, Question.Describe(reading), reading.Kind));
        if (table.TitleRows > 0)
            into.Log.Note($"Skipped {Wording.Count(table.TitleRows, "row")} above the table.");
        if (table.TotalRows > 0)
            into.Log.Note($"Skipped {Wording.Count(table.TotalRows, "row")} of totals below the table.");

        HashSet<Column?> used = [.. reading.Columns, .. reading.Labels(), reading.Weights];
        string[] unused =
            [.. table.Columns.Where(column => column.Filled > 0 && !used.Contains(column)).Select(each => $"{each}")];
        if (unused.Length > 0)
            into.Log.Note($"Not read: {Wording.Few(unused)}.");
    }

    private static TableReading[] Proposals(List<Grid> grids, ITableFormat[] formats, Collector into)
    {
        List<TableReading> all = [];
        ProfileFormatException? refusal = null;
        foreach (Grid grid in grids)
        {
            try
            {
                var evidence = new Evidence(new Table(grid, into.Options), into.Options, into.Files.Count);
                if (evidence.Table.RowCount == 0)
                    throw evidence.Table.Error("the table has no rows of data",
                        "Add some, or give --header-rows 0 if it has no header");
                all.AddRange(formats.SelectMany(format => ClaimedReading.Of(format, evidence.Table, into))
                    .Concat(Detectors.SelectMany(detector => detector.Propose(evidence)))
                    .Where(reading => Allows(into.Options, reading))
                    .SelectMany(reading => WeightColumns.Attach(reading, evidence)));
            }
            catch (ProfileFormatException unfit)
            {
                // What is wrong with one sheet matters only where no other will do.
                refusal ??= unfit;
            }
        }

        return all.Count == 0 && refusal is not null
            ? throw refusal
            : [.. all.OrderByDescending(reading => (int)reading.Fit)];
    }

    private static bool Allows(ReadOptions options, TableReading reading)
    {
        CellKind cells = reading.Cells ?? (reading.Layout == FileLayout.Map ? CellKind.Places : CellKind.Items);
        return (options.Layout is null or FileLayout.Json || options.Layout == reading.Layout)
            && (options.Cells is null || options.Cells == cells)
            && (options.Weights is null or "none" || reading.TakesWeights);
    }

    private static TableReading Choose(string path, TableReading[] readings, Collector into)
    {
        if (readings.Length == 0)
        {
            throw new ProfileFormatException(path, 0, "no rankings were found in the table",
                "Say where they are with --layout, --cells and --columns, or check --separator and --header-rows");
        }

        // A doubt is settled by the user's word, which has struck out the other readings or left them far behind.
        TableReading best = readings[0];
        bool standsAlone = readings.Length == 1 || readings[1].Fit < best.Fit;
        bool isVouchedFor = into.Options is { Layout: not null } or { Cells: not null } or { Columns: not null }
            && (readings.Length == 1 || readings[1].Fit == Fit.Possible)
            && (best.Cells is null or CellKind.Items || into.Options.Cells is not null);
        return standsAlone && (best.Fit >= Fit.Fair || isVouchedFor) ? best : throw Question.Ask(path, readings, into);
    }
}
