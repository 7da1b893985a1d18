using System.Text;

using Ulam.Formats.Text;

namespace Ulam.Formats.Tests;

public sealed class NameTests
{
    [Theory]
    [InlineData("café > tea\ntea > cafe\u0301", "café > tea | tea > café", "Unicode form")]
    [InlineData("한 > x\nx > \u1112\u1161\u11AB", "한 > x | x > 한", "Unicode form")]
    [InlineData("Tea > É\né > TEA", "Tea > É | É > Tea", "letter case")]
    [InlineData("a > A > b\nB > A", "a > A > b | b > A", "letter case")]
    public void Spellings_AreOneItem_UnlessARankingHoldsBoth(string text, string rankings, string difference)
    {
        ReadResult read = Input.Read(text, "--missing ignore");
        Assert.Equal(rankings, read.Spelled());
        Assert.Contains(difference, Assert.Single(read.Notes));
    }

    [Theory]
    [InlineData("q Q0 doc 1 1 x", "q Q0 DOC 1 1 x")]
    [InlineData("marker,cM\nm,1", "marker,cM\nM,1")]
    [InlineData("# ALTERNATIVE NAME 1: a\n1: 1", "# ALTERNATIVE NAME 1: A\n1: 1")]
    public void Identifiers_KeepTheirCase(string first, string second) =>
        Assert.Equal(2, Input.ReadFiles([first, second]).Groups[0].Profile.ItemCount);

    [Fact]
    public void Decomposition_AgreesWithUnicode_OnEveryComposedLetter()
    {
        Assert.SkipWhen("e\u0301".Normalize().Length == 2, "The runtime has no ICU to compare with.");
        string[] letters = [.. Enumerable.Range(0, 0xD800).Select(code => $"{(char)code}")
            .Where(letter =>
            char.IsLetter(letter[0]) && letter.IsNormalized() && letter[0] is < '\u1000' or > '\u1CFF')];
        Assert.DoesNotContain(letters, letter => Decomposition.Of(letter) != letter.Normalize(NormalizationForm.FormD));
    }

    [Theory]
    [InlineData("1,234.5", "999", "a > b")]
    [InlineData("1.234,5", "999", "a > b")]
    [InlineData("1\u00A0234,5", "999", "a > b")]
    [InlineData("1,5", "1,25", "a > b")]
    [InlineData("0,123", "2", "b > a")]
    [InlineData("1e-3", "−2", "a > b")]
    [InlineData("12.0", "１２", "a = b")]
    public void Numbers_AreReadInTheTablesOwnConvention(string first, string second, string ranking) =>
        Assert.Equal(ranking, Input.Read($"name\tscore\na\t{first}\nb\t{second}", "--strict").Spelled());

    [Theory]
    [InlineData("Acme Inc. > b\nb > Acme Inc", "\"Acme Inc.\" and \"Acme Inc\"")]
    [InlineData("Red Oak > b\nb > Red  Oak", "\"Red Oak\" and \"Red  Oak\"")]
    [InlineData("Red Oak > b\nb > redoak", "\"Red Oak\" and \"redoak\"")]
    public void NamesThatDifferInSpacesOrAFullStop_StayApart_WithAWarning(string text, string both)
    {
        ReadResult read = Input.Read(text);
        Assert.Equal(3, read.Groups[0].Profile.ItemCount);
        Assert.Contains(both, Assert.Single(read.Warnings));
    }

    [Fact]
    public void NearNamesInOneRanking_AreMeant() => Assert.Empty(Input.Read("a. > a > b\nb > a").Warnings);
}
