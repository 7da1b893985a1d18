using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

using Ulam.Formats.Text;

namespace Ulam.Formats.Workbooks;

/// <summary>
/// Looks into the XML of an xlsx file for what the library does not tell: formulas that have no stored value, and rows
/// that are hidden in LibreOffice's spelling. It goes by local names, which strict and transitional files share.
/// </summary>
internal static class XlsxParts
{
    /// <summary>The part that holds each sheet, by the sheet's name. A binary workbook has none.</summary>
    public static Dictionary<string, ZipArchiveEntry> BySheet(ZipArchive archive)
    {
        ILookup<string?, string?> targetOf = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        Dictionary<string, ZipArchiveEntry> partOf = [];
        foreach (XElement sheet in Elements(archive, "xl/workbook.xml", "sheet"))
        {
            if (targetOf[Attribute(sheet, "id")].FirstOrDefault() is { } target
                && archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}") is { } part)
            {
                partOf[Attribute(sheet, "name") ?? ""] = part;
            }
        }

        return partOf;
    }

    public static void Scan(ZipArchiveEntry part, SheetCells sheet)
    {
        using Stream bytes = part.Open();
        using var xml = XmlReader.Create(bytes);
        (long row, int column) = (-1, -1);
        bool isText = false, lacksValue = false;
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (Digits.Parse(xml.GetAttribute("r")) - 1 ?? row + 1, -1);
                    if (xml.GetAttribute("hidden") is "1" or "true")
                        sheet.Hide(row);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                    (isText, lacksValue) = (xml.GetAttribute("t") is "str" or "inlineStr", false);
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = true;
                    break;
                case (XmlNodeType.Element, "v" or "is") when lacksValue:
                    // A formula may well give the empty text.
                    lacksValue = !isText && (xml.IsEmptyElement || (xml.Read() && xml.Value.Length == 0));
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue:
                    sheet.AddUncalculated(row, column);
                    break;
            }
        }
    }

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (number, letter) => 26 * number + letter - 'A' + 1) - 1;

    private static XElement[] Elements(ZipArchive archive, string part, string name)
    {
        if (archive.GetEntry(part) is not { } entry)
            return [];
        using Stream bytes = entry.Open();
        using var xml = XmlReader.Create(bytes);
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
