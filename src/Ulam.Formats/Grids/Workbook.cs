using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Ulam.Formats.Bytes;

namespace Ulam.Formats.Grids;

/// <summary>The sheets of an Excel workbook, old or new.</summary>
internal static class Workbook
{
    /// <summary>The sheet that is asked for, or else each one that is visible and has a cell.</summary>
    public static List<Grid> Sheets(string path, ByteInput bytes, string? asked)
    {
        using MemoryStream whole = InputFiles.Load(path, bytes);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance); // The library looks up Windows-1252 by number.
        try
        {
            if (bytes.Head[0] == 'P')
                CheckExpansion(path, whole);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(whole);
            return Read(path, reader, asked);
        }
        catch (Exception failure) when (failure is not ProfileFormatException)
        {
            // The library meets damage with exceptions of every kind.
            throw new ProfileFormatException(path, 0,
                "this is not an Excel workbook, or it is damaged or has a password",
                "Save it again as xlsx or CSV");
        }
    }

    // The sizes that an archive states may lie, so each part is unpacked once and counted.
    private static void CheckExpansion(string path, MemoryStream whole)
    {
        using (var archive = new ZipArchive(whole, ZipArchiveMode.Read, leaveOpen: true))
        {
            long before = 0;
            foreach (ZipArchiveEntry entry in archive.Entries)
            {
                using Stream part = entry.Open();
                using var counted = new ByteInput(part, count =>
                    ReadLimits.CheckExpansion(path, whole.Length, before + count));
                counted.CopyTo(Stream.Null);
                before += counted.Position;
            }
        }

        whole.Position = 0;
    }

    private static List<Grid> Read(string path, IExcelDataReader reader, string? asked)
    {
        List<Grid> sheets = [];
        List<string> names = [];
        long cells = 0;
        do
        {
            names.Add(reader.Name);
            if (asked is null ? reader.VisibleState is "hidden" or "veryhidden" : !IsNamed(names, asked))
                continue;
            if ((cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount)) > ReadLimits.WorkbookCells)
                throw ReadLimits.Passed(path, 0, "the number of cells", ReadLimits.WorkbookCells,
                    "Save the sheet as CSV");

            var grid = new Grid(path) { Sheet = reader.ResultsCount > 1 ? reader.Name : null };
            for (long row = 1; row <= reader.RowCount && reader.Read(); row++)
            {
                for (int column = 0; column < reader.FieldCount; column++)
                    grid.AddCell(TextOf(reader.GetValue(column)));
                grid.EndRow(row);
            }

            // A sheet's name goes before another's number.
            if (asked is not null && reader.Name == asked)
                return [grid];
            if (grid.RowCount > 0 || asked is not null)
                sheets.Add(grid);
        }
        while (reader.NextResult());

        return sheets.Count > 0 ? sheets : throw new ProfileFormatException(path, 0,
            asked is null ? "the workbook is empty" : $"there is no sheet {Wording.Quote(asked)}",
            $"Give --sheet one with rankings, of {Wording.Few(names, 12)}");
    }

    private static bool IsNamed(List<string> names, string asked) =>
        asked.Equals(names[^1], StringComparison.OrdinalIgnoreCase) || asked == Wording.Digits(names.Count);

    private static string TextOf(object? value) => value switch
    {
        DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double number => number.ToString("G15", CultureInfo.InvariantCulture), // As Excel shows it: 0.1 + 0.2 is 0.3.
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
