using Ulam.Formats.Collecting;
using Ulam.Formats.Detection;
using Ulam.Formats.Grids;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Choosing;

/// <summary>
/// Reads a table, or one of a workbook's. Named formats and detectors propose readings, the user's options strike some
/// out, and the best is taken only where it stands alone and its audit is clean. Otherwise the user is asked.
/// </summary>
internal static class TableReader
{
    /// <summary>Cuts a text that is in no named format into cells, to be read as a table.</summary>
    public static void AddText(TextInput input, string[] head, Collector into)
    {
        Grid grid = TextTable.Read(input, head, into.Options);
        grid.IsPlainText = true;
        into.Grids.Add(grid);
        into.UsedOptions.Add(nameof(ReadOptions.Separator));
    }

    public static void Read(List<Grid> grids, ITableFormat[] formats, Collector into)
    {
        TableReading[] readings = Readings(grids, formats, into);
        TableReading reading = Choose(readings, into.Options) ?? throw Question.Ask(grids[0].Path, readings, into);
        Table table = reading.Table;
        table.Grid.Report?.Invoke(into.Log);
        reading.Read(into);

        into.UsedOptions.UnionWith([nameof(ReadOptions.Unranked), nameof(ReadOptions.HeaderRows),
            nameof(ReadOptions.Where)]);
        into.Accounts.Add(new FileAccount(table.Grid.Path, reading.Layout, reading.Description, reading.Kind));
        if (table.TitleRows > 0)
            into.Log.Note($"Skipped {Wording.Count(table.TitleRows, "row")} above the table.");
        if (table.RemarkRows > 0)
            into.Log.Note($"Skipped {Wording.Count(table.RemarkRows, "row")} with a comment or the header again.");
        if (table.TotalRows > 0)
            into.Log.Note($"Skipped {Wording.Count(table.TotalRows, "row")} of totals below the table.");
        if (reading.Leftovers.Select(column => $"{column}").ToArray() is { Length: > 0 } unread)
            into.Log.Note($"Not read: {Wording.Few(unread)}.");
    }

    private static TableReading[] Readings(List<Grid> grids, ITableFormat[] formats, Collector into)
    {
        List<TableReading> all = [];
        ProfileFormatException? refusal = null;
        foreach (Grid grid in grids)
        {
            try
            {
                bool isCut = into.Options.Lines is null || grid.IsPlainText;
                var table = new Table(isCut
                    ? grid
                    : grid.Within(LineRange.Parse(into.Options.Lines!, grid.Path)), into.Options);
                all.AddRange(ReadingsOf(table, formats, into));
            }
            catch (ProfileFormatException unfit)
            {
                // What is wrong with one sheet matters only where no other will do.
                refusal ??= unfit;
            }
        }

        return all.Count == 0 && refusal is not null ? throw refusal
            : [.. all.OrderByDescending(reading => (int)reading.Fit)];
    }

    private static TableReading[] ReadingsOf(Table table, ITableFormat[] formats, Collector into)
    {
        if (table.RowCount == 0)
            throw table.Error("the table has no rows of data", "Add some, or give --header-rows 0 if it has no header");

        // The options of a mapping say that the table is in no named format, unless the layout says that it is.
        var stated = new Statement(table, into.Options);
        bool isMapped = stated.NamesRoles || stated.Groups is not null
            || into.Options.Cells is CellKind.Items or CellKind.Scores;
        TableReading[] claimed = [.. formats
            .Where(format => stated.Layout == format.Layout || (stated.Layout is null && !isMapped))
            .SelectMany(format =>
                format.Claim(table, into).Select(claim => new ClaimedReading(table, format.Layout, claim)))];
        if (claimed.Any(reading => reading.Fit == Fit.Certain || stated.Layout is not null))
            return claimed;

        into.Options.CancellationToken.ThrowIfCancellationRequested();
        int files = into.Files.Count;
        return
        [
            .. claimed,
            .. from proposal in Detectors.Propose(stated, files)
               let ways = stated.Options.Unranked is null ? UnrankedRule.Settle(proposal.Mapping) : [proposal.Mapping]
               from mapping in ways.Take(proposal.Fit >= Fit.Probable || stated.Layout is not null ? 2 : 1)
               select new MappedReading(mapping, proposal.Fit, stated, files) { ZeroIsInDoubt = ways.Length > 1 },
        ];
    }

    /// <param name="readings">The readings, in order of fit.</param>
    /// <param name="options">What the user said.</param>
    private static TableReading? Choose(TableReading[] readings, ReadOptions options)
    {
        if (readings.FirstOrDefault(reading => !reading.IsNonsense) is not { Doubts: [] } best)
            return null;

        // The user's word vouches for a reading once it has struck out the others, or left them far behind.
        bool isVouchedFor =
            options is { Layout: not null } or { Cells: not null } or { Columns: not null } or { Item: not null }
            or { Places: not null } or { Scores: not null } or { ItemSeparator: not null };
        bool saysDirection = best is not MappedReading { Mapping: { Numbers.Length: > 0, LinesAre: null } }
            || options is { Cells: not null } or { Places: not null } or { Scores: not null };
        if (best.Fit < Fit.Fair && !(isVouchedFor && saysDirection))
            return null;

        Fit rivalFit = best.Fit < Fit.Fair && best.Fit > Fit.Possible ? Fit.Unlikely : best.Fit;
        bool IsRival(TableReading other) => other != best && other.Fit >= rivalFit && !other.IsNonsense
            && !(best is MappedReading first && other is MappedReading second && first.Sample.ReadsLike(second.Sample));
        return readings.Any(IsRival) ? null : best;
    }
}
