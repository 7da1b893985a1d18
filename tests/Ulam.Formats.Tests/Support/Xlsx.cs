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
    public static byte[] OfRows(params (string Name, string Rows)[] sheets) => Zip(Parts(sheets));

    /// <summary>A workbook of one sheet, given as CSV, with a text of its XML replaced in every part.</summary>
    public static byte[] Edited(string csv, params (string Old, string New)[] edits) =>
        Zip([.. Parts([("Data", string.Concat(csv.Split('\n').Select(Row)))]).Select(part =>
            (part.Name, edits.Aggregate(part.Xml, (xml, edit) => xml.Replace(edit.Old, edit.New))))]);

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    // Style 1 is [h]:mm:ss, style 2 is mm:ss, and style 3 is h:mm.
    private static (string Name, string Xml)[] Parts((string Name, string Rows)[] sheets)
    {
        return
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
                + Each(number => $"<sheet name='{sheets[number - 1].Name}' sheetId='{number}' r:id='r{number}'/>")
                + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(number =>
                    $"<Relationship Id='r{number}' Type='{Links}/worksheet' Target='worksheets/sheet{number}.xml'/>")
                + $"<Relationship Id='s' Type='{Links}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='46'/>"
                + "<xf numFmtId='45'/><xf numFmtId='20'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, index) => ($"xl/worksheets/sheet{index + 1}.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{sheet.Rows}</sheetData></worksheet>")),
        ];

        string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Length).Select(element));
    }

    private static string Row(string line, int row) =>
        $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select((cell, column) => Cell(cell, row, column)))}</row>";

    private static string Cell(string text, int row, int column) =>
        $"<c r='{(char)('A' + column)}{row + 1}'" + (text.Length > 0 && text.All("0123456789.".Contains)
            ? $"><v>{text}</v></c>"
            : $" t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>");
}
