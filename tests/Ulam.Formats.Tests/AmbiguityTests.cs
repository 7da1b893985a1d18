namespace Ulam.Formats.Tests;

public sealed class AmbiguityTests
{
    [Theory]
    [InlineData("5 1 4 3 2\n3 1 2 4 5", "5 > 1 > 4 > 3 > 2", "2 > 5 > 4 > 3 > 1")]
    [InlineData("X1,X2,X3\n2,3,1\n2,1,3", "2 > 3 > 1", "X3 > X1 > X2")]
    [InlineData("rank_1,rank_2,rank_3\n2,3,1\n2,1,3", "2 > 3 > 1", "rank_3 > rank_1 > rank_2")]
    [InlineData("[[2, 3, 1], [2, 1, 3]]", "2 > 3 > 1", "3 > 1 > 2")]
    [InlineData(",p,q,r\na,1,3,2\nb,2,1,3\nc,3,2,1", "p > r > q", "a > b > c")]
    [InlineData("Model,RMSE,accuracy\na,0.5,0.9\nb,0.7,0.8\nc,0.2,0.1", "c > a > b", "b > a > c")]
    [InlineData(",p,q,r\na,7.5,3,2\nb,2,8.5,3", "p > q > r", "a > b")]
    [InlineData("Name,Tea,Milk,Cola\nUK,5,5,4\nSE,4,4,2\nDK,5,3,3", "Tea = Milk > Cola", "Cola > Tea = Milk")]
    [InlineData("Song,UK points,SE points\na,3,1\nb,2,3\nc,1,2", "a > b > c", "c > b > a")]
    [InlineData("Q [a],Q [b],R [x],R [y]\n1st,2nd,2nd,1st\n2nd,1st,2nd,1st", "a > b", "y > x")]
    [InlineData("judge,item,jury rank,public rank\nj,a,1,2\nj,b,2,1\nk,a,2,1\nk,b,1,2", "a > b", "b > a")]
    [InlineData("a,b,c\nd,e,f", "a > b > c", "a > d")]
    public void TwoPlausibleReadings_AreBothShown_AndTheirOptionsChooseThem(string text, string one, string other)
    {
        string[] lines = Input.Refusal(text).Message.Split('\n', StringSplitOptions.TrimEntries);
        Assert.Contains($"first ranking: {one}", lines);
        Assert.Contains($"first ranking: {other}", lines);
        foreach ((int index, string options) in lines.Index().Where(line =>
            line.Item.StartsWith("--", StringComparison.Ordinal)))
            Assert.Equal(lines[index + 2], $"first ranking: {Input.Read(text, options).Groups[0].Profile.Rankings[0]}");
    }

    [Fact]
    public void NumbersBeforeRankings_MayBeCountsOrIds()
    {
        const string Text = "20,a,b,c\n7,b,a,c\n3,a,c,b\n1,a,b,c";
        Assert.Contains("--weights none", Input.Refusal(Text).Remedy);
        Assert.StartsWith("20x a > b > c | 7x b", Input.Read(Text, "--weights 1").Spelled());
        Assert.StartsWith("a > b > c | b", Input.Read(Text, "--weights none").Spelled());
    }

    [Theory]
    [InlineData("a,b,c,d\n1,0,2,0\n0,0,1,2", "", "a > c | c > d")]
    [InlineData("a,b,c\n1,-1,2\n3,1,2", "", "a > c | b > c > a")]
    [InlineData("a,b,c,d,e,f\n0,1,2,3,4,5\n1,0,2,3,4,5", "", "a > b > c > d > e > f | b > a > c > d > e > f")]
    [InlineData("Voter,a,b,c\na,0,1,2\nb,1,0,2\nc,2,1,0", "", "b > c | a > c | b > a")]
    [InlineData("a,b,c\n0,1,2\n1,0,2", "--unranked none", "a > b > c | b > a > c")]
    [InlineData("a,b,c\n0,1,2\n1,0,2", "--unranked 0", "b > c | a > c")]
    [InlineData("a,b,c\n99,1,2\n1,2,99", "--unranked 99", "b > c | a > b")]
    [InlineData("1st,2nd\nNA,EU\nEU,NA", "--unranked none", "NA > EU | EU > NA")]
    [InlineData("1st,2nd,3rd\nRET,NA,NC\nNC,RET,0", "", "RET > NC | NC > RET")]
    public void MarksForUnranked_AreSettledByTheDataOrTheUser(string text, string options, string rankings) =>
        Assert.Equal(rankings, Input.Read(text, options).Spelled());

    [Fact]
    public void AZeroThatMayBeAPlace_IsAskedAbout() =>
        Assert.Contains("--unranked 0", Input.Refusal("a,b,c\n0,1,2\n1,0,2").Remedy);

    [Theory]
    [InlineData("5 1 4 3 2\n3 1 2 4 5", "--cells items", "5 > 1 > 4 > 3 > 2 | 3 > 1 > 2 > 4 > 5")]
    [InlineData("5 1 4 3 2\n3 1 2 4 5", "--cells places", "2 > 5 > 4 > 3 > 1 | 2 > 3 > 1 > 4 > 5")]
    [InlineData("3,1,2", "--cells items", "3 > 1 > 2")]
    [InlineData("Model,time\na,1:02.5\nb,59.9", "--cells places", "b > a")]
    [InlineData("Q [a],Q [b],R [x],R [y]\n1st,2nd,2nd,1st", "--columns R", "y > x")]
    [InlineData("who,what,x,y\nj,a,1,2\nj,b,2,1\nk,a,2,1\nk,b,1,2", "--columns who,what,Y", "b > a | a > b")]
    [InlineData("who,what,x\nj,a,7\nj,b,9\nk,a,8\nk,b,5", "--columns 1-3 --cells scores", "b > a | a > b")]
    [InlineData("a,b,c\nd,e,f", "--layout rows", "a > b > c | d > e > f")]
    [InlineData("a,b\nb,a", "--layout list", "a,b > b,a")]
    [InlineData("x,y,z\na,b,c\nb,a,c", "--header-rows 0 --layout rows", "x > y > z | a > b > c | b > a > c")]
    [InlineData("a/b/c\nc/b/a", "--separator /", "a > b > c | c > b > a")]
    public void FewOptions_SettleADoubt(string text, string options, string rankings) =>
        Assert.Equal(rankings, Input.Read(text, options).Spelled());

    [Fact]
    public void TwoSheetsOfRankings_AreAskedAbout()
    {
        byte[] book = Xlsx.Of(("May", "1st,2nd\na,b"), ("June", "1st,2nd\nb,a"));
        Assert.Contains("--sheet June", Assert.Throws<ProfileFormatException>(() => Input.Read(book)).Remedy);
        Assert.Equal("b > a", Input.Read(book, "--sheet June").Spelled());
        Assert.Equal("a > b", Input.Read(book, "--sheet 1").Spelled());
        Assert.Contains("May, June", Assert.Throws<ProfileFormatException>(() => Input.Read(book, "--sheet x")).Remedy);
    }
}
