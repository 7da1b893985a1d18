using System.Globalization;
using System.Text;

namespace Ulam.Formats.Tests;

public sealed class LayoutTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Storings = new()
    {
        ["a byte-order mark"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16, big end first"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes('\uFEFF' + text),
        ["Windows-1252"] = Encoding.Latin1.GetBytes,
        ["gzip"] = text => Input.Gzip(Encoding.UTF8.GetBytes(text)),
        ["CR LF"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
        ["blank lines"] = text => Encoding.UTF8.GetBytes($"\n{text.Replace("\n", "\n \n")}\n\n"),
        ["trailing spaces"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", " \n")),
    };

    private static readonly Dictionary<string, Func<string, string>> Savings = new()
    {
        ["tabs"] = text => text.Replace(',', '\t'),
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["quotes"] = text => $"\"{text.Replace(",", "\",\"").Replace("\n", "\"\n\"")}\"",
        ["spaces"] = text => text.Replace(",", " , "),
        ["a title"] = text => $"Results of 2024\n\n{text}",
        ["details of the export"] = text => $"Exported,2024-01-31\nBy,someone\n\n{text}",
        ["a row of group names"] = text => $"Values,,\n{text}",
        ["a row of units"] = text => text.Insert(text.IndexOf('\n'), "\n-,-"),
        ["a comment"] = text => $"# Made by hand, twice\n{text}",
        ["Excel's note"] = text => $"sep=,\n{text}",
        ["a fence"] = text => $"```csv\n{text}\n```",
        ["a blank column"] = text => text.Replace("\n", ",\n") + ",",
        ["a margin"] = text => "," + text.Replace("\n", "\n,"),
        ["blank rows"] = text => text + "\n,,\n,,",
    };

    public static TheoryData<string> All => [.. Fixtures.Names];

    public static TheoryData<string> Tables => [.. Fixtures.Tables.Keys];

    [Theory]
    [MemberData(nameof(All))]
    public void EachKindOfFile_ReadsWithoutOptionsOrWarnings(string name)
    {
        ReadResult read = Input.Read(Fixtures.Named(name).Text, "--strict");
        Assert.Equal(Fixtures.Named(name).Rankings, read.Spelled());
    }

    [Theory]
    [MemberData(nameof(All))]
    public void HowTextIsStored_ChangesNothing(string name)
    {
        (string text, string rankings) = Fixtures.Named(name);
        Assert.All(Storings.Keys, way => Assert.Equal(rankings, Input.Read(Storings[way](text)).Spelled()));
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void HowATableIsSaved_ChangesNothing(string name)
    {
        (string text, string rankings) = Fixtures.Named(name);
        Assert.All(Savings.Keys, way => Assert.Equal(rankings, Input.Read(Savings[way](text)).Spelled()));
        Assert.Equal(rankings, Input.Read(Xlsx.Of(("Notes", "Read me\nfirst"), ("Empty", ""), ("Data", text)))
            .Spelled());
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void TheCulture_ChangesNothing(string culture)
    {
        CultureInfo usual = CultureInfo.CurrentCulture;
        string[] described = [.. Fixtures.Names.Select(name => Input.Read(Fixtures.Named(name).Text).Description)];
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.All(Fixtures.Names, (name, index) =>
            {
                ReadResult read = Input.Read(Fixtures.Named(name).Text);
                Assert.Equal((Fixtures.Named(name).Rankings, described[index]), (read.Spelled(), read.Description));
            });
            Assert.Equal("IRIS > x | x > IRIS", Input.Read("VOTER,FIRST CHOICE,SECOND CHOICE\nA,IRIS,x\nB,x,iris")
                .Spelled());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Theory]
    [InlineData("items in rows", "UK SE DK FI")]
    [InlineData("items in columns", "UK SE DK FI")]
    [InlineData("places in columns", "UK SE DK FI")]
    [InlineData("long places", "UK SE")]
    [InlineData("arrows in cells", "UK SE")]
    [InlineData("lines with names", "UK SE")]
    [InlineData("JSON by name", "UK SE")]
    [InlineData("SurveyMonkey", "901 902")]
    [InlineData("Google Forms", "1 2")]
    public void Rankings_TakeTheirNamesFromLabels(string name, string names) =>
        Assert.Equal(names.Split(' '), Input.Read(Fixtures.Named(name).Text).RankingNames());

    [Theory]
    [InlineData("Blue Train\nKind of Blue", "Kind of Blue\nGiant Steps",
        "Blue Train > Kind of Blue | Kind of Blue > Giant Steps")]
    [InlineData("Ely, UK\nUlm, DE", "Ulm, DE\nEly, UK", "Ely, UK > Ulm, DE | Ulm, DE > Ely, UK")]
    [InlineData("gene,score\nx,0.5\ny,2", "gene,score\nx,3\ny,1", "y > x | x > y")]
    [InlineData("Rank,Name,Wins,Age\n1,x,9,20\n2,y,3,31", "Rank,Name,Wins,Age\n1,y,5,32\n2,x,4,21", "x > y | y > x")]
    public void SeveralFiles_AreAListEach(string first, string second, string rankings)
    {
        ReadResult read = Input.ReadFiles([first, second]);
        Assert.Equal(rankings, read.Spelled());
        Assert.Equal(["a", "b"], read.RankingNames());
    }

    [Theory]
    [InlineData("Date,Order\n2025-01-02,\"a\nb\nc\"\n2025-01-03,\"b\na\nc\"", "a > b > c | b > a > c")]
    [InlineData("a\nb\nc\n\nb\na\n\nc\nb", "a > b > c | b > a | c > b")]
    [InlineData("UK\na\nb\n\nSE\nb\na", "a > b | b > a")]
    public void LineBreaks_SeparateItemsInACell_AndBlankLinesLists(string text, string rankings) =>
        Assert.Equal(rankings, Input.Read(text, "--strict").Spelled());
}
