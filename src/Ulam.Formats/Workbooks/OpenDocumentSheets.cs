using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

using Ulam.Formats.Text;

namespace Ulam.Formats.Workbooks;

/// <summary>
/// The sheets of an OpenDocument spreadsheet (ods), read a row at a time. Equal rows and cells are stored once with a
/// count, and a sheet often ends in a million blank ones, so only those with content are made.
/// </summary>
internal static class OpenDocumentSheets
{
    public const string Content = "content.xml";

    private const string Oasis = "urn:oasis:names:tc:opendocument:xmlns";

    private static readonly XNamespace Table = $"{Oasis}:table:1.0", Office = $"{Oasis}:office:1.0";
    private static readonly XNamespace Words = $"{Oasis}:text:1.0", Style = $"{Oasis}:style:1.0";
    private static readonly XNamespace Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    public static IEnumerable<Sheet> Of(string path, ZipArchive archive, CellBudget budget)
    {
        if (TextOfPart(archive, "META-INF/manifest.xml").Contains(":encryption-data", StringComparison.Ordinal))
            throw Workbook.HasPassword(path);

        using Stream bytes = archive.GetEntry(Content)!.Open();
        using var xml = XmlReader.Create(bytes);
        HashSet<string?> hiddenStyles = [];
        string? style = null;
        while (xml.Read())
        {
            if (IsAt(xml, Style + "style"))
                style = xml.GetAttribute("name", Style.NamespaceName);
            else if (IsAt(xml, Style + "table-properties")
                && xml.GetAttribute("display", Table.NamespaceName) == "false")
                hiddenStyles.Add(style);
            else if (IsAt(xml, Table + "table"))
                yield return new Sheet(Attribute("name"), hiddenStyles.Contains(Attribute("style-name")), ReadSheet);
        }

        string Attribute(string name) => xml.GetAttribute(name, Table.NamespaceName) ?? "";

        SheetCells ReadSheet()
        {
            var sheet = new SheetCells(budget);
            using XmlReader rows = xml.ReadSubtree();
            for (long row = 0; !rows.EOF;)
            {
                if (IsAt(rows, Table + "table-row"))
                    row += ReadRow((XElement)XNode.ReadFrom(rows), row, sheet, budget);
                else
                    rows.Read();
            }

            return sheet;
        }
    }

    // Returns how many rows the element stands for.
    private static int ReadRow(XElement element, long row, SheetCells sheet, CellBudget budget)
    {
        int repeats = Count(element, "number-rows-repeated");
        List<string> cells = [];
        long column = 0;
        foreach (XElement cell in element.Elements())
        {
            int width = Count(cell, "number-columns-repeated");
            string text = cell.Name == Table + "table-cell" ? TextOf(cell) : "";
            if (text.Length > 0 || cell.Attribute(Table + "formula") is not null)
            {
                budget.Spend((double)repeats * (column + width - cells.Count));
                cells.AddRange(Enumerable.Repeat("", (int)column - cells.Count));
                cells.AddRange(Enumerable.Repeat(IsSound(cell, text, row, (int)column, sheet) ? text : "", width));
                (int rows, int columns) = (Count(cell, "number-rows-spanned"), Count(cell, "number-columns-spanned"));
                if (rows > 1 || columns > 1)
                    sheet.Merge(row, (int)column, rows, columns);
            }

            column += width;
        }

        for (int repeat = 0; repeat < repeats && cells.Count > 0; repeat++)
        {
            sheet.AddRow(row + repeat, [.. cells]);
            if (element.Attribute(Table + "visibility")?.Value is "collapse" or "filter")
                sheet.Hide(row + repeat);
        }

        return repeats;
    }

    private static bool IsSound(XElement cell, string text, long row, int column, SheetCells sheet)
    {
        if (cell.Attribute(Calc + "value-type")?.Value == "error")
            sheet.AddError(row, column, Wording.Shorten(text));
        else if (text.Length == 0 && !cell.HasElements && cell.Attribute(Office + "value-type") is null)
            sheet.AddUncalculated(row, column);
        else
            return true;
        return false;
    }

    private static string TextOf(XElement cell)
    {
        string? Stored(string name) => cell.Attribute(Office + name)?.Value;
        if (Stored("value") is { } number)
            return SheetCells.TextOf(double.Parse(number, CultureInfo.InvariantCulture));
        if (Stored("time-value") is { } time)
            return SheetCells.TextOf(XmlConvert.ToTimeSpan(time));
        return Stored("date-value")?.Replace('T', ' ')
            ?? string.Join('\n', cell.Elements(Words + "p").Select(paragraph => string.Concat(
                paragraph.DescendantNodes().Select(node => node switch
                {
                    XText text => text.Value,
                    XElement { Name.LocalName: "s" or "tab" } => " ",
                    XElement { Name.LocalName: "line-break" } => "\n",
                    _ => "",
                }))));
    }

    private static int Count(XElement element, string attribute) =>
        (int)Math.Clamp(Digits.Parse(element.Attribute(Table + attribute)?.Value) ?? 1, 1, 1 << 30);

    private static bool IsAt(XmlReader xml, XName name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name.LocalName
            && xml.NamespaceURI == name.NamespaceName;

    private static string TextOfPart(ZipArchive archive, string name)
    {
        using var reader = new StreamReader(archive.GetEntry(name)?.Open() ?? Stream.Null);
        return reader.ReadToEnd();
    }
}
