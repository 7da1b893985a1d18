using System.Text;

using Ulam.Formats.Bytes;

namespace Ulam.Formats.Tests;

public sealed class LimitTests
{
    private const string Name = "# ALTERNATIVE NAME 1: a\n";

    [Theory]
    [InlineData("# NUMBER ALTERNATIVES: 2000000000\n1: 1", "-:1: the number of items is above the limit of 2,000,000")]
    [InlineData("# NUMBER ALTERNATIVES: 2000001\n1: 1", "limit of 2,000,000")]
    [InlineData("2000000000\n1,a\n2,b\n", "-:1: the number of items is above the limit")]
    [InlineData("1: 99999999999999999999", "limit of 2,000,000")]
    [InlineData(Name + "1000000000000001: 1", "-:2: the weight is above the limit")]
    [InlineData(Name + "99999999999999999999999: 1", "-:2: the weight is above the limit")]
    [InlineData("count,1st,2nd\n1e300,a,b", "-:2: the weight is above the limit")]
    [InlineData("""[{"weight": 1e300, "ranking": ["a"]}]""", "the weight is above the limit")]
    public void ANumberPastALimit_IsRefusedByName(string text, string message) =>
        Assert.Contains(message, Input.Refusal(text).Message);

    [Fact]
    public void ACountInAHeader_AllocatesNothing()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Input.Read("# NUMBER ALTERNATIVES: 2000000\n# NUMBER UNIQUE ORDERS: 2000000000\n1: 1");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void WeightsThatWouldOverflowTogether_AreRefused()
    {
        string lines = string.Concat(Enumerable.Repeat("1000000000000000: 1\n", 4000));
        Assert.Equal(ProfileLimits.WeightedEntries, Input.Read(lines).Groups[0].Profile.TotalWeight);
        Assert.Contains("-:4001: the sum of each ranking's weight", Input.Refusal(lines + "1: 1").Message);
    }

    [Theory]
    [InlineData("", "the length of the line is above the limit")]
    [InlineData("1st,2nd\na,b\n", "-:3: the length of the line is above the limit")]
    public void AnEndlessLine_IsRefused(string start, string message) =>
        Assert.Contains(message, Input.Refusal(start + new string('x', ReadLimits.Line + 1)).Message);

    [Fact]
    public void OneLongRowAmongManyShortOnes_IsRefusedByName()
    {
        string text = string.Concat(Enumerable.Repeat("a,b\nb,a\n", 5000))
            + string.Join(',', Enumerable.Range(1, 9000));
        Assert.Contains("-:10001: the number of cells, with those that short rows lack,", Input.Refusal(text).Message);
    }

    [Fact]
    public void OfThousandsOfQuestions_AnyCanBeNamed()
    {
        string text = string.Join(',', Enumerable.Range(0, 4000).Select(at => $"Q{at / 2} [{"ab"[at % 2]}]"))
            + "\n" + string.Join(',', Enumerable.Repeat("1,2,2,1", 1000));
        Assert.NotEmpty(Input.Refusal(text).Readings);
        Assert.Equal("b > a", Input.Read(text, "--columns Q1999").Spelled());
    }

    [Fact]
    public void GzipThatExpandsWithoutEnd_IsRefused()
    {
        byte[] member =
            Input.Gzip(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(new string(' ', 9999) + "\n", 1000))));
        byte[] bomb =
            [.. Input.Gzip("1: 1\n"u8.ToArray()), .. Enumerable.Repeat(member, 1000).SelectMany(bytes => bytes)];
        Assert.Contains("expands past the limit", Assert.Throws<ProfileFormatException>(() => Input.Read(bomb)).Cause);
    }

    [Fact]
    public void AWorkbookThatExpandsWithoutEnd_IsRefused()
    {
        byte[] bomb = Xlsx.OfRows(("Data", new string(' ', 2 * ReadLimits.FreeExpansion)));
        Assert.Contains("expands past the limit", Assert.Throws<ProfileFormatException>(() => Input.Read(bomb)).Cause);
    }

    [Theory]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    [InlineData("<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>")]
    public void AWorkbookThatClaimsBillionsOfCells_IsRefused(string rows) =>
        Assert.Contains("the number of cells is above",
        Assert.Throws<ProfileFormatException>(() => Input.Read(Xlsx.OfRows(("Data", rows)))).Cause);

    [Fact]
    public void ATableThatSpansBillionsOfCells_IsRefused() => Assert.Contains("rows times columns",
        Input.Refusal(new string(',', 15_000_000) + string.Concat(Enumerable.Repeat("a,b\n", 100))).Cause);

    [Theory]
    [InlineData(ReadLimits.JsonDepth + 1)]
    [InlineData(1_000_000)]
    public void DeepJson_IsRefused(int depth) =>
        Assert.Contains("the depth of the JSON", Input.Refusal(new string('[', depth) + new string(']', depth)).Cause);

    [Fact]
    public void LinesAndLetters_SurviveTheEdgesOfBuffers()
    {
        string[] names = [.. Enumerable.Range(0, 30_000).Select(item => $"é𝄞{item}")];
        Assert.Equal(string.Join(" > ", names), Input.Read(string.Join("\r\n", names), "--strict").Spelled());
        Assert.Equal(30_001, Input.Refusal(string.Concat(Enumerable.Repeat("1: 1,2\r\n", 30_000)) + "x").Line);
    }
}
