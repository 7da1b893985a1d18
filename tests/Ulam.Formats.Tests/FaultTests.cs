using System.Text;

namespace Ulam.Formats.Tests;

public sealed class FaultTests
{
    private const string Names = "# ALTERNATIVE NAME 1: a\n# ALTERNATIVE NAME 2: b\n";

    [Theory]
    [InlineData("", "", "-: the file is empty")]
    [InlineData(" \r\n\n", "", "-: the file is empty")]
    [InlineData("\u0001\u0002\u0003\u0004\u0005", "", "this is not text")]
    [InlineData("PK\u0003\u0004 and no more", "", "not an Excel workbook")]
    [InlineData(Names, "", "it has no ranking")]
    [InlineData(Names + "3x: 1,2", "", "-:3: the count \"3x\" is not a whole number. Start the line")]
    [InlineData(Names + "1: 1,3", "", "-:3: item 3 is not among the names")]
    [InlineData(Names + "1: {1,2", "", "-:3: a brace is never closed")]
    [InlineData(Names + "1: 1,-2", "", "-:3: \"-2\" does not start with an item's number")]
    [InlineData(Names + "\r\n1,2", "", "-:4: the line has no colon")]
    [InlineData("3\n1,a\n2,b", "", "the file ends within its list of items")]
    [InlineData("q Q0 d 1 2 x\nq Q0 d 2 1 x", "", "-:2: query q has document \"d\" twice")]
    [InlineData("q Q0 d 1 2 x\nq Q0 e 2 NaN x", "", "-:2: the score \"NaN\" is not a number")]
    [InlineData("q Q0 d 1 2 x\nq Q0 e 2", "", "-:2: the line has fewer than six fields")]
    [InlineData("q Q0 d 1 2 x", "--group r", "Give --group one of q")]
    [InlineData("a,b", "--group r", "this input has no groups")]
    [InlineData("[[\"a\"],\n[\"b\" \"c\"]]", "", "-:2: the JSON is not valid")]
    [InlineData("[[\"a\"], [true]]", "", "in ranking 2, true is not a name")]
    [InlineData("[[\"\\ud800\"]]", "", "half of a surrogate pair")]
    [InlineData("1st,2nd\na,b\n\"b,a\na,b", "", "-:3: a quote is never closed")]
    [InlineData("1st,2nd", "", "no rows of data")]
    [InlineData("count,1st,2nd\n2,a,b\n-1,b,a", "", "-:3: the count \"-1\" is not a number of 0 or more")]
    [InlineData("1st,2nd\na,b", "--columns 3rd", "there is no column \"3rd\"")]
    [InlineData("a,b", "--encoding klingon", "no encoding is named")]
    [InlineData("a,b", "--separator ab", "cannot be the separator")]
    [InlineData("  J1 J2 J3\na 1 1 2\nb 2 2 1\nc 3 3\nd 4 4 3\ne 5 5 4", "", "-:4: the row has 3 cells")]
    public void AFault_IsNamedWithItsLine(string text, string options, string message) =>
        Assert.Contains(message, Input.Refusal(text, options).Message);

    [Theory]
    [InlineData("1st,2nd,3rd\na,b,c\nb,c,a\nc,a,c", "a > b > c | b > c > a | c > a", "-:4: \"c\" comes more than once")]
    [InlineData(Names + "1: 2,1,2", "b > a", "-:3: \"b\" comes more than once")]
    [InlineData("# NUMBER VOTERS: 9\n" + Names + "1: 2,1", "b > a", "counts 9 voters, and the rankings 1")]
    [InlineData(Names + "# ALTERNATIVE NAME 3: a\n1: 3,1", "a (3) > a", "two items are named \"a\"")]
    [InlineData("LG,Marker,cM\n1,x,0\n1,y,181-7\n1,z,3", "[1] x > z", "-:3: the position \"181-7\" of \"y\"")]
    [InlineData("LG,Marker,cM\n1,x,5\n1,y,3\n1,x,1", "[1] x > y", "-:4: \"x\" comes more than once")]
    [InlineData("Team,J1,J2\na,1,2\nb,2,1\nc,3,3\nd,4,4?", "a > b > c > d | b > a > c", "-:5: \"4?\" is not a number")]
    public void AFaultThatCanBePassed_IsAWarning_AndUnderStrictAnError(string text, string rankings, string message)
    {
        ReadResult read = Input.Read(text);
        Assert.Equal(rankings, read.Spelled());
        Assert.Contains(message, Assert.Single(read.Warnings));
        Assert.Contains(message, Input.Refusal(text, "--strict").Message);
    }

    [Fact]
    public void ManyWarningsOfOneKind_AreCounted() => Assert.Equal(
        "An item counts at its first place in 95 more places.",
        Input.Read(Names + string.Concat(Enumerable.Repeat("1: 1,1\n", 100))).Warnings[^1]);

    [Theory]
    [InlineData("counts", "weighted by \"Count\"")]
    [InlineData("a total beside places", "Read as unranked: \"0\" (4 cells), \"Ret\" (1 cell).")]
    [InlineData("a total beside places", "Not read: \"Points\".")]
    [InlineData("SurveyMonkey", "Skipped 1 ranking with no items")]
    public void WhatTheReaderDecides_IsSaid(string fixture, string text)
    {
        ReadResult read = Input.Read(Fixtures.Named(fixture).Text);
        Assert.Contains(read.Notes.Add(read.Description), note => note.Contains(text, StringComparison.Ordinal));
    }

    [Fact]
    public void AStatedRuleForMissingItems_IsApplied()
    {
        ReadResult read = Input.Read(Fixtures.Named("lines with spaces").Text, "--missing last");
        Assert.Equal(MissingRule.Last, read.Groups[0].Profile.Missing);
        Assert.True(read.IsMissingRuleStated);
    }

    [Fact]
    public void AnotherScriptsCodePage_IsAskedFor()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("tea\nмолоко");
        Assert.Contains("-:2: the text is neither", Assert.Throws<ProfileFormatException>(() =>
            Input.Read(bytes)).Message);
        Assert.Equal("tea > молоко", Input.Read(bytes, "--encoding windows-1251").Spelled());
    }

    [Fact]
    public void GzipThatIsCutShort_IsRefused()
    {
        byte[] whole =
            Input.Gzip(Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, 300).Select(item => $"i{item}"))));
        foreach (int length in Enumerable.Range(2, whole.Length - 2))
            Assert.Throws<ProfileFormatException>(() => Input.Read(whole[..length]));
    }

    [Fact]
    public void AMissingFile_IsNamed() =>
        Assert.Equal("nowhere.csv", Assert.Throws<ProfileFormatException>(() =>
            ProfileReader.Read("nowhere.csv")).Path);

    [Fact]
    public void FilesWithAndWithoutGroups_AreNotMixed() => Assert.Contains("some rankings are in groups",
        Assert.Throws<ProfileFormatException>(() => Input.ReadFiles(["q Q0 d 1 2 x", "a,b"])).Cause);
}
