namespace Ulam.Formats.Tests;

public sealed class MappingTests
{
    private const string Heats = "Year,Stage,Skater,Marks,Faults\n2024,final,a,8.5,1\n2024,final,b,7,0\n"
        + "2025,final,a,9,2\n2025,final,b,9.5,3\n2025,heat,a,6,0\n2025,heat,b,7.5,1";

    private const string Board = "Model,Size,Speed,Loss\na,s,9,0.5\na,l,4,0.1\nb,s,7,0.7";

    [Theory]
    [InlineData(Heats, "--ranking Year,Stage --item Skater --scores Marks", "a > b | b > a | b > a")]
    [InlineData(Heats, "--ranking Stage --item Skater --scores Marks --group-by Year",
        "[2024] a > b [2025] b > a | b > a")]
    [InlineData(Heats, "--ranking none --item Skater --places Marks --group-by 1,2",
        "[2024 / final] b > a [2025 / final] a > b [2025 / heat] a > b")]
    [InlineData(Heats, "--ranking Year --item Skater --scores Marks --places Faults --where Stage=FINAL",
        "a > b | b > a | b > a | a > b")]
    [InlineData(Heats, "--ranking 1,2 --item 3 --scores 4 --where Marks>=7 --where Year!=2024", "b > a | b")]
    [InlineData(Heats, "--ranking 1,2 --item 3 --scores 4 --where 5=0 --where 5=1.0", "a > b | b > a")]
    [InlineData(Heats, "--layout list --columns 3,4 --cells scores --lines 1-3", "a > b")]
    [InlineData(Board, "--item 1,2 --scores Speed --places Loss", "a / s > b / s > a / l | a / l > a / s > b / s")]
    [InlineData(Board, "--layout columns --item 1,2 --columns 3,4 --cells scores --places Loss --column-weights 1,0.5",
        "2x a / s > b / s > a / l | a / l > a / s > b / s")]
    [InlineData("Model,x ↑,y ↓\na,1.5,2\nb,2.5,3", "--column-weights y ↓=3", "b > a | 3x a > b")]
    [InlineData("1st,2nd\na,b\n\nSecond poll\n1st,2nd\nb,a\nc,a", "--lines 5-", "b > a | c > a")]
    [InlineData("Who,Order\nUK,a then b\nSE,b then a", "--item-separator then", "a > b | b > a")]
    [InlineData("Poll,1st,2nd\nx,a,b\ny,c,d\nx,b,a", "--group-by Poll", "[x] a > b | b > a [y] c > d")]
    public void Options_StateAnyMapping(string text, string options, string rankings) =>
        Assert.Equal(rankings, Input.Read(text, $"{options} --strict").Spelled());

    [Fact]
    public void Lines_AreTheRowsOfASheet() => Assert.Equal(
        "b > a", Input.Read(Xlsx.Of(("Data", "1st,2nd\na,b\n1st,2nd\nb,a")), "--lines 3-4").Spelled());

    [Theory]
    [InlineData("--where Year", "does not start with a column and a sign")]
    [InlineData("--where Year=1999", "no row meets")]
    [InlineData("--where Year<soon", "which is not a number")]
    [InlineData("--lines 9-2", "--lines cannot be")]
    [InlineData("--places Marks --scores Marks", "both name \"Marks\"")]
    [InlineData("--columns 4,5 --places 5", "which neither --places nor --scores does")]
    [InlineData("--ranking 1,2 --item 3 --scores 4,5 --column-weights 1", "1 number for 2 columns")]
    [InlineData("--ranking 1,2 --item 3 --scores 4 --column-weights Faults=2", "\"Faults\", which is not read")]
    public void OptionsThatDoNotFit_AreRefusedWithTheirCause(string options, string cause) =>
        Assert.Contains(cause, Input.Refusal(Heats, options).Cause);

    [Fact]
    public void ColumnWeights_HaveNoEffectOnRows() =>
        Assert.Contains("--column-weights has no",
            Input.Read("1st,2nd\na,b", "--column-weights 1,2").Warnings.Single());

    [Theory]
    [InlineData("Count,1st,2nd\n2,a,b\n1,b,", InputKind.Ballots)]
    [InlineData("a\nb", InputKind.Lists)]
    [InlineData("Race,Driver,Place\nx,a,1\nx,b,2\ny,b,1\ny,c,2", InputKind.Contests)]
    [InlineData("qid,doc,score\n1,a,0.5\n1,b,0.2\n2,c,0.9\n2,d,0.1", InputKind.Runs)]
    [InlineData("XS M L XL\nS M XXL\nXXS XS S L", InputKind.Unknown)]
    public void TheKindOfInput_DecidesWhatIsLeftOut_WhereThatIsAsked(string text, InputKind kind)
    {
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text));
        ReadResult read = ProfileReader.ReadStream(stream, "input", new ReadOptions { MissingFollowsKind = true });
        bool isLast = kind is InputKind.Ballots or InputKind.Lists or InputKind.Runs;
        Assert.Equal((kind, isLast), (read.Kind, read.Groups[0].Profile.Missing == MissingRule.Last));
    }
}
