using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Ulam.Formats.Results;

/// <summary>
/// The <see cref="ResultTable"/> as an Excel workbook, with only the parts that ECMA-376 requires. Unlike CSV it leaves
/// Excel nothing to guess: names keep their accents, and none turns into a date, a number or a formula.
/// </summary>
internal sealed class XlsxResult
{
    /// <summary>Excel's limit. A longer table goes on in the next sheet, under the same titles.</summary>
    private const int MaxRows = 1_048_576;

    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"{Schemas}/spreadsheetml/2006/main";
    private const string Links = $"{Schemas}/officeDocument/2006/relationships";
    private const string PartType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly ZipArchive _archive;
    private readonly string[] _titles;
    private readonly bool _hasGroups;
    private readonly int _maxRows;
    private XmlWriter? _sheet;
    private int _sheets;
    private int _rows;

    private XlsxResult(ZipArchive archive, GroupResult[] results, int maxRows) =>
        (_archive, _titles, _hasGroups, _maxRows) =
        (archive, ResultTable.TitlesFor(results), results[0].Group.Name is not null, maxRows);

    public static void Write(Stream stream, GroupResult[] results, int maxRows = MaxRows)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var book = new XlsxResult(archive, results, maxRows);
        ResultTable.Write(book.WriteRow, results);
        book._sheet?.Dispose();
        book.WriteContents();
    }

    // A character that XML forbids is spelled _x0001_, and so the underscore of any such text needs that spelling too.
    private static string Escape(string name)
    {
        var text = new StringBuilder();
        foreach (Rune next in name.Replace("_x", "_x005F_x", StringComparison.Ordinal).EnumerateRunes())
        {
            bool isAllowed = !next.IsBmp || (next.Value != '\r' && XmlConvert.IsXmlChar((char)next.Value));
            text.Append(isAllowed ? next.ToString() : FormattableString.Invariant($"_x{next.Value:X4}_"));
        }

        return text.ToString();
    }

    private void WriteRow(string? group, params ReadOnlySpan<object?> cells)
    {
        if (_sheet is null || _rows == _maxRows)
            StartSheet();
        string row = Wording.Digits(++_rows);
        _sheet!.WriteStartElement("row");
        _sheet.WriteAttributeString("r", row);
        char column = 'A';
        if (_hasGroups)
            WriteCell(_sheet, $"{column++}{row}", group);
        foreach (object? cell in cells)
            WriteCell(_sheet, $"{column++}{row}", cell);
        _sheet.WriteEndElement();
    }

    private static void WriteCell(XmlWriter sheet, string address, object? cell)
    {
        if (cell is null)
            return;
        sheet.WriteStartElement("c");
        sheet.WriteAttributeString("r", address);
        if (cell is string name)
        {
            sheet.WriteAttributeString("t", "inlineStr");
            sheet.WriteStartElement("is");
            sheet.WriteElementString("t", Escape(name));
            sheet.WriteEndElement();
        }
        else
        {
            sheet.WriteElementString("v", Convert.ToString(cell, CultureInfo.InvariantCulture));
        }

        sheet.WriteEndElement();
    }

    private void StartSheet()
    {
        _sheet?.Dispose();
        _sheet = XmlWriter.Create(Open($"xl/worksheets/sheet{Wording.Digits(++_sheets)}.xml"),
            new XmlWriterSettings { CloseOutput = true, Encoding = new UTF8Encoding(false) });
        _sheet.WriteStartElement("worksheet", Main);
        _sheet.WriteStartElement("sheetData");
        _rows = 0;
        WriteRow("group", _titles);
    }

    private void WriteContents()
    {
        Add("[Content_Types].xml", $"<Types xmlns='{Schemas}/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + $"<Override PartName='/xl/workbook.xml' ContentType='{PartType}.sheet.main+xml'/>"
            + Each(n => $"<Override PartName='/xl/worksheets/sheet{n}.xml' ContentType='{PartType}.worksheet+xml'/>")
            + "</Types>");
        AddLinks("_rels/.rels", $"<Relationship Id='rId1' Type='{Links}/officeDocument' Target='xl/workbook.xml'/>");
        Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
            + Each(n => $"<sheet name='Result{(n == "1" ? "" : $" {n}")}' sheetId='{n}' r:id='rId{n}'/>")
            + "</sheets></workbook>");
        AddLinks("xl/_rels/workbook.xml.rels",
            Each(n => $"<Relationship Id='rId{n}' Type='{Links}/worksheet' Target='worksheets/sheet{n}.xml'/>"));

        string Each(Func<string, string> element) =>
            string.Concat(Enumerable.Range(1, _sheets).Select(sheet => element(Wording.Digits(sheet))));

        void AddLinks(string name, string links) =>
            Add(name, $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>");

        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(Open(name));
            writer.Write(xml.Replace('\'', '"'));
        }
    }

    private Stream Open(string name)
    {
        ZipArchiveEntry entry = _archive.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTime(2000, 1, 1); // The same result gives the same bytes.
        return entry.Open();
    }
}
