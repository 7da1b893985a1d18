using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

using ExcelDataReader;

namespace Ulam.Formats.Workbooks;

/// <summary>The sheets of an Excel workbook: xlsx (strict too), xlsm, xlsb or xls.</summary>
internal static partial class ExcelSheets
{
    /// <param name="whole">The file's bytes.</param>
    /// <param name="archive">The same bytes as an archive, where they are one.</param>
    /// <param name="budget">The limit on cells.</param>
    public static IEnumerable<Sheet> Of(MemoryStream whole, ZipArchive? archive, CellBudget budget)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance); // The library looks up Windows-1252 by number.
        using var bytes = new MemoryStream(whole.GetBuffer(), 0, (int)whole.Length, writable: false);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(bytes);
        Dictionary<string, ZipArchiveEntry> partOf = archive is null ? [] : XlsxParts.BySheet(archive);
        for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
        {
            yield return new Sheet(reader.Name, reader.VisibleState is "hidden" or "veryhidden",
                () => Read(reader, partOf.GetValueOrDefault(reader.Name), budget));
        }
    }

    private static SheetCells Read(IExcelDataReader reader, ZipArchiveEntry? part, CellBudget budget)
    {
        budget.Spend((double)reader.RowCount * Math.Max(1, reader.FieldCount));
        var sheet = new SheetCells(budget);
        string[] cells = new string[reader.FieldCount];
        for (int row = 0; row < reader.RowCount && reader.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                CellError? error = reader.GetCellError(column);
                cells[column] = error is null ? TextOf(reader, column) : "";
                if (error is not null)
                    sheet.AddError(row, column, TextOf(error.Value));
            }

            sheet.AddRow(row, cells);
            if (part is null && reader.RowHeight == 0)
                sheet.Hide(row);
        }

        foreach (CellRange range in reader.MergeCells ?? [])
        {
            sheet.Merge(range.FromRow, range.FromColumn,
                range.ToRow - range.FromRow + 1L, Math.Max(1, range.ToColumn - range.FromColumn + 1));
        }

        if (part is not null)
            XlsxParts.Scan(part, sheet);
        return sheet;
    }

    private static string TextOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => SheetCells.TextOf(number),
        TimeSpan time => SheetCells.TextOf(time),
        DateTime date when ShowsOnlyTime(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)) =>
            SheetCells.TextOf(TimeOf(date)),
        DateTime date => SheetCells.TextOf(date),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string TextOf(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static bool ShowsOnlyTime(string? format) =>
        Decoration().Replace(format ?? "", "").ToLowerInvariant().AsSpan() is var codes
        && codes.ContainsAny('h', 's') && !codes.ContainsAny('d', 'y');

    // A time is stored as days since the workbook's epoch, which is the end of 1899 or, on old Macs, the start of 1904.
    private static TimeSpan TimeOf(DateTime date) => date.Year switch
    {
        1899 or 1900 => date - new DateTime(1899, 12, 31) is { Ticks: >= 0 } time ? time : date.TimeOfDay,
        1904 => date - new DateTime(1904, 1, 1),
        _ => date.TimeOfDay,
    };

    // Quoted text, escaped letters, and a colour or a locale in brackets.
    [GeneratedRegex("""
        "[^"]*"|\\.|\[[^\]]{3,}\]
        """)]
    private static partial Regex Decoration();
}
