using System.IO.Compression;
using System.Security;

namespace Ulam.Formats.Tests;

/// <summary>Writes the least workbook that the format allows.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A workbook whose sheets are given as CSV without quotes.</summary>
    public static byte[] Of(params (string Name, string Csv)[] sheets) =>
        OfRows([.. sheets.Select(sheet => (sheet.Name, string.Concat(sheet.Csv.Split('\n').Select(Row))))]);

    /// <summary>A workbook whose sheets are given as the XML of their rows.</summary>
    public static byte[] OfRows(params (string Name, string Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
                + Each(number => $"<sheet name='{sheets[number - 1].Name}' sheetId='{number}' r:id='r{number}'/>")
                + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(number =>
                    $"<Relationship Id='r{number}' Type='{Links}/worksheet' Target='worksheets/sheet{number}.xml'/>")
                + "</Relationships>");
            foreach ((int index, (_, string rows)) in sheets.Index())
                Add($"xl/worksheets/sheet{index + 1}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();

        string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Length).Select(element));
    }

    private static string Row(string line, int row) =>
        $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select((cell, column) => Cell(cell, row, column)))}</row>";

    private static string Cell(string text, int row, int column) =>
        $"<c r='{(char)('A' + column)}{row + 1}'" + (text.Length > 0 && text.All("0123456789.".Contains)
            ? $"><v>{text}</v></c>"
            : $" t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>");
}
