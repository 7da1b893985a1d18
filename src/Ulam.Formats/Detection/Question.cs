using System.Text;
using Ulam.Formats.Collecting;
using Ulam.Formats.Layouts;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>
/// Asks which reading is meant. Each is shown with the options that choose it and the first ranking it gives.
/// </summary>
internal static class Question
{
    private const int MaxShown = 8;
    private const int EntriesShown = 6;

    /// <param name="path">The file.</param>
    /// <param name="readings">The readings, best first.</param>
    /// <param name="real">The input of which the file is a part.</param>
    public static ProfileFormatException Ask(string path, TableReading[] readings, Collector real)
    {
        // Weak readings would only distract from a choice between good ones.
        Fit least = readings.ElementAtOrDefault(1)?.Fit ?? Fit.Possible;
        TableReading[] shown = [.. readings.Where(reading => reading.Fit >= least)];
        var remedy = new StringBuilder("Add the options of the one that you mean:\n");
        foreach (TableReading reading in shown.Take(MaxShown))
            remedy.AppendJoin("\n      ", $"\n  {OptionsOf(reading)}", Describe(reading), Preview(reading, real));
        if (shown.Length > MaxShown)
            remedy.Append("\n  and ").Append(Wording.Grouped(shown.Length - MaxShown)).Append(" more like these");
        remedy.Append("\n\nOther --columns will do too. If the first row is ")
            .Append(readings[0].Table.HasHeader ? "no header, add --header-rows 0" : "a header, add --header-rows 1");
        string cause =
            shown.Length > 1 ? "the table can be read in more than one way" : "the table does not show how to read it";
        return new ProfileFormatException(path, 0, cause, remedy.ToString());
    }

    public static string Describe(TableReading reading) =>
        (reading.Table.Grid.Sheet is { } sheet ? $"on sheet {Wording.Quote(sheet)}, " : "") + reading.Describe()
        + (reading.Weights is { } weights ? $", weighted by {weights}" : "");

    private static string OptionsOf(TableReading reading)
    {
        string options = $"--layout {Wording.Word(reading.Layout)}";
        if (reading.Cells is { } cells)
            options += $" --cells {Wording.Word(cells)}";
        if (reading.Table.Columns.Length > 1 && reading.Columns.Length > 0)
            options += $" --columns {ColumnList.Format(reading.Columns)}";
        if (reading.WeightsInDoubt)
            options += $" --weights {(reading.Weights is { } weights ? ColumnList.Format([weights]) : "none")}";
        if (reading.Table.Grid.Sheet is { } sheet)
            options += $" --sheet {ForShell(sheet)}";
        return options;
    }

    private static string ForShell(string word) =>
        word.All(char.IsAsciiLetterOrDigit) ? word : $"'{word.Replace("'", @"'\''")}'";

    private static string Preview(TableReading reading, Collector real)
    {
        var scratch =
            new Collector(real.Options with { Strict = false, Group = null }, real.Files) { IsPreview = true };
        try
        {
            reading.Read(scratch);
        }
        catch (ProfileFormatException fault)
        {
            return $"but {fault.Cause}";
        }

        return scratch.Groups is [string group, ..] && scratch.Draft(group).Build() is { Rankings.Count: > 0 } profile
            ? $"first ranking: {StartOf(profile.Rankings[0], profile)}"
            : "no ranking";
    }

    private static string StartOf(Ranking ranking, Profile profile)
    {
        var text = new StringBuilder();
        for (int entry = 0; entry < Math.Min(ranking.Count, EntriesShown); entry++)
        {
            if (entry > 0)
                text.Append(ranking.Tiers[entry] == ranking.Tiers[entry - 1] ? " = " : " > ");
            text.Append(Wording.Shorten(profile.NameOf(ranking.Items[entry])));
        }

        return text.Append(ranking.Count > EntriesShown ? " ..." : "").ToString();
    }
}
