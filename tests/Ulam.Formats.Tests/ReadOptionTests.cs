namespace Ulam.Formats.Tests;

public sealed class ReadOptionTests
{
    private const string Run = "q Q0 a 1 2 x\nq Q0 b 2 1 x";

    [Theory]
    [InlineData("2,1", "2x a > b | 3x b > a", 1)]
    [InlineData("2,0.5", "4x a > b | 3x b > a", 2)]
    [InlineData("0.85,0.1", "17x a > b | 6x b > a", 20)]
    [InlineData("0.123456789,1", "1235x a > b | 30000x b > a", 10_000)]
    [InlineData("0.00012345678,1", "123x a > b | 3000000x b > a", 1_000_000)]
    [InlineData("0,1", "3x b > a", 1)]
    public void FileWeights_AreScaledToWholeNumbers(string weights, string rankings, long scale)
    {
        ReadResult read = Input.ReadFiles(["a > b", "3: b > a"], $"--file-weights {weights}");
        Assert.Equal((rankings, scale), (read.Spelled(), read.WeightScale));
        Assert.Equal(scale > 1, read.Notes.Any(note => note.Contains("multiplied by", StringComparison.Ordinal)));
    }

    [Fact]
    public void OneScale_HoldsForAllGroups() => Assert.Equal("[q] 2x a > b [r] c",
        Input.ReadFiles([Run, "r Q0 c 1 1 x"], "--file-weights 1,0.5").Spelled());

    [Fact]
    public void FileWeights_MustMatchTheFiles() =>
        Assert.Contains("2 numbers for 1 file", Input.Refusal("a > b", "--file-weights 1,2").Cause);

    [Theory]
    [InlineData(Run, "--weights nonsense")]
    [InlineData(Run, "--separator ,")]
    [InlineData("3: 1,2", "--columns 2")]
    [InlineData("a > b", "--sheet May")]
    public void AnOptionWithoutEffect_IsAWarning_AndUnderStrictAnError(string text, string option)
    {
        string cause = $"{option.Split(' ')[0]} has no effect";
        Assert.Contains(cause, Assert.Single(Input.Read(text, option).Warnings));
        Assert.Contains(cause, Input.Refusal(text, $"{option} --strict").Cause);
    }

    [Fact]
    public void AnOptionThatOneFileUses_IsNotIdle() =>
        Assert.Empty(Input.ReadFiles(["3: 1,2", "n,1st,2nd\n2,1,2"], "--weights n").Warnings);

    [Fact]
    public void AStream_IsReadUnderItsName_AndStaysOpen()
    {
        using var stream = new MemoryStream(Input.Gzip("tea\nmilk"u8.ToArray()));
        ReadResult read = ProfileReader.ReadStream(stream, "drinks.txt.gz");
        Assert.Equal(("tea > milk", "drinks"), (read.Spelled(), read.RankingNames().Single()));
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void Reading_StopsWhenItIsCancelled()
    {
        using var stream = new MemoryStream("3: 1,2"u8.ToArray());
        var options = new ReadOptions { CancellationToken = new CancellationToken(canceled: true) };
        Assert.Throws<OperationCanceledException>(() => ProfileReader.ReadStream(stream, "votes.soc", options));
    }
}
