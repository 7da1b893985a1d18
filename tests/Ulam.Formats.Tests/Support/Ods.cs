namespace Ulam.Formats.Tests;

/// <summary>Writes an OpenDocument spreadsheet.</summary>
internal static class Ods
{
    /// <summary>
    /// Three judges' places, with a merged name, a repeated cell, a hidden row and a million blank ones.
    /// </summary>
    public const string Rows = """
        <t:table-row><t:table-cell><x:p>Judge</x:p></t:table-cell><t:table-cell><x:p>Wine</x:p></t:table-cell>
          <t:table-cell><x:p>Place</x:p></t:table-cell><t:table-cell t:number-columns-repeated='16000'/></t:table-row>
        <t:table-row><t:table-cell t:number-rows-spanned='2'><x:p>UK</x:p></t:table-cell>
          <t:table-cell><x:p>Red<x:s/>Port</x:p></t:table-cell><t:table-cell o:value='2'/></t:table-row>
        <t:table-row><t:covered-table-cell/><t:table-cell><x:p>Rioja</x:p></t:table-cell>
          <t:table-cell o:value='1'><x:p>1,0</x:p></t:table-cell></t:table-row>
        <t:table-row><t:table-cell><x:p>Rioja</x:p></t:table-cell><t:table-cell><x:p>Red Port</x:p></t:table-cell>
          <t:table-cell o:value='1'/></t:table-row>
        <t:table-row t:visibility='collapse'><t:table-cell t:number-columns-repeated='2'><x:p>Rioja</x:p></t:table-cell>
          <t:table-cell o:value='2'/></t:table-row>
        <t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
        """;

    private const string Oasis = "urn:oasis:names:tc:opendocument:xmlns";

    public static byte[] Of(string rows) => Xlsx.Zip(("content.xml",
        $"<o:document-content xmlns:o='{Oasis}:office:1.0' xmlns:t='{Oasis}:table:1.0' xmlns:x='{Oasis}:text:1.0'>"
        + $"<o:body><o:spreadsheet><t:table t:name='Data'>{rows}</t:table></o:spreadsheet></o:body>"
        + "</o:document-content>"));
}
