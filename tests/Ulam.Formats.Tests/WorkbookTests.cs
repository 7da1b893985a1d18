namespace Ulam.Formats.Tests;

public sealed class WorkbookTests
{
    private const string Places = "Skater,J1,J2,J3\na,1,2,1\nb,2,1,2\nc,3,3,3\nd,4,4,4";
    private const string LastOfJ2 = "<c r='C5'><v>4</v></c>";

    [Theory]
    [InlineData(1, "1.0458", "0.9042", "0.95")]
    [InlineData(2, "0.0009653", "0.0009618", "0.0009630")]
    [InlineData(3, "1.0458", "0.9042", "0.95")]
    public void Times_AreComparedInFull(int style, string a, string b, string c) => Assert.Equal(
        "b > c > a | a > c > b",
        Input.Read(Xlsx.Edited($"Runner,May,June\na,{a},{b}\nb,{b},{a}\nc,{c},{c}", ("><v>", $" s='{style}'><v>")),
            "--layout columns --cells places").Spelled());

    [Fact]
    public void AMergedCell_BelongsToEachOfItsRows() => Assert.Equal("a > b | b > a", Input.Read(Xlsx.Edited(
        "Judge,Wine,Place\nUK,a,1\n,b,2\nSE,b,1\n,a,2",
        ("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='A4:A9'/></mergeCells>")),
        "--strict").Spelled());

    [Theory]
    [InlineData("<c r='C5' t='e'><v>#DIV/0!</v></c>", "-:5: cell C5 has the error #DIV/0!")]
    [InlineData("<c r='C5'><f>C4+1</f><v/></c>", "-:5: cell C5 has a formula with no stored value")]
    [InlineData("<c r='C5'><f>C4+1</f><v></v></c>", "-:5: cell C5 has a formula with no stored value")]
    [InlineData("<c r='C5'><f>C4+1</f></c>", "-:5: cell C5 has a formula with no stored value")]
    public void ACellWithoutAValue_IsBlank_WithAWarning(string cell, string warning)
    {
        ReadResult read = Input.Read(Xlsx.Edited(Places, (LastOfJ2, cell)));
        Assert.Equal("a > b > c > d | b > a > c | a > b > c > d", read.Spelled());
        Assert.StartsWith(warning, Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("<c r='C5'><f>C4+1</f><v>4</v></c>")]
    [InlineData("<c r='C5' t='str'><f>IF(1,\"\")</f><v></v></c>")]
    public void AFormulaWithAValue_IsNoFault(string cell) =>
        Assert.Empty(Input.Read(Xlsx.Edited(Places, (LastOfJ2, cell))).Warnings);

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void AHiddenRow_IsRead_WithANote(string flag)
    {
        ReadResult read = Input.Read(Xlsx.Edited(Places, ("<row r='3'>", $"<row r='3' hidden='{flag}'>")));
        Assert.Equal(4, read.Groups[0].Profile.ItemCount);
        Assert.Contains(read.Notes, note => note.Contains("Hidden rows are read like the others: 3."));
    }

    [Fact]
    public void StrictOoxml_IsRead() => Assert.Equal(Input.Read(Places).Spelled(), Input.Read(Xlsx.Edited(Places,
        ("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"),
        ("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"))).Spelled());

    [Fact]
    public void OpenDocument_IsRead()
    {
        ReadResult read = Input.Read(Ods.Of(Ods.Rows), "--layout long --columns 1-3 --cells places --strict");
        Assert.Equal("Rioja > Red Port | Red Port > Rioja", read.Spelled());
        Assert.Contains(read.Notes, note => note.Contains("Hidden rows"));
    }

    [Fact]
    public void OpenDocumentThatRepeatsBillionsOfCells_IsRefused() => Assert.Contains("the number of cells is above",
        Assert.Throws<ProfileFormatException>(() => Input.Read(Ods.Of("<t:table-row t:number-rows-repeated='999999'>"
            + "<t:table-cell o:value='1' t:number-columns-repeated='9999'/></t:table-row>"))).Cause);

    [Theory]
    [InlineData("votes.csv", "a zip archive")]
    [InlineData("[Content_Types].xml", "an Office document")]
    [InlineData("Index/Document.iwa", "Apple's Numbers")]
    public void AnotherArchive_IsRefusedByName(string part, string kind) =>
        Assert.Contains(kind, Assert.Throws<ProfileFormatException>(() => Input.Read(Xlsx.Zip((part, "")))).Cause);
}
