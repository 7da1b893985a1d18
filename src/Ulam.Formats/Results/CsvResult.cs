using Ulam.Formats.Csv;

namespace Ulam.Formats.Results;

/// <summary>The <see cref="ResultTable"/> as CSV.</summary>
internal static class CsvResult
{
    public static void Write(TextWriter writer, GroupResult[] results)
    {
        using var table = new CsvOutput(writer, ',', results[0].Group.Name is not null, ResultTable.TitlesFor(results));
        ResultTable.Write(table.Row, results);
    }
}
