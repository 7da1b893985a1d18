using System.Text.Json.Nodes;

namespace Ulam.Cli.Tests;

public sealed class SearchOptionTests : IDisposable
{
    private static readonly string Noise = Fixtures.Noise(items: 50, rankings: 20);

    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Log_NamesTheMethodsOfTheResult_AndEndsWithATable()
    {
        Outcome run = Cli.Pipe(Noise, "median", "-", "--effort", "0.02", "--log", "--json");
        JsonNode result = run.Json;

        Assert.Matches($@"cost {result["cost"]}  lower bound \d+  better cost by {result["foundBy"]}\n", run.Error);
        Assert.Contains($"lower bound {result["lowerBound"]}  better bound by {result["provedBy"]}\n", run.Error);
        Assert.Matches(@"Method +Work +Time, s +Cost lowered by +Bound raised by\n(.*\n)*anneal +\d+\.\d%", run.Error);
    }

    [Fact]
    public void Log_OfSeveralSolves_TakesThemOneAtATime() => Assert.Matches(
        @"k = 1:\n( .*better.*\n)+k = 2:\n( .*better.*\n)+\nMethod",
        Cli.Pipe(Noise, "center", "-", "-k", "1..2", "--effort", "0.01", "--log").Answered().Error);

    [Theory]
    [InlineData("30%")]
    [InlineData("0.3")]
    public void Gap_StopsWithinIt_AndTheStatusStaysFeasible(string gap)
    {
        JsonNode result = Cli.Pipe(Noise, "median", "-", "--gap", gap, "--time-limit", "600", "--json").Json;

        Assert.Equal("feasible", (string?)result["status"]);
        Assert.InRange((double)result["cost"]! / (double)result["lowerBound"]!, 1.01, 1.3);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("-1%")]
    [InlineData("%")]
    public void Gap_ThatCouldMeanSeveralThingsOrNone_IsRefused(string gap) =>
        Cli.Pipe(Noise, "median", "-", $"--gap={gap}").Refused("a percentage such as 2%");

    [Fact]
    public void Start_GivesNoWorseAnAnswer_ThanTheEarlierResult()
    {
        Outcome earlier = Cli.Pipe(Noise, "median", "-", "-k", "2", "--effort", "0.05", "--json");
        string path = _folder.Write("earlier.json", earlier.Output);

        JsonNode result = Cli.Pipe(Noise, "median", "-", "-k", "2", "--start", path, "--effort", "1e-9", "--json").Json;

        Assert.Equal(((long)earlier.Json["cost"]!, "start"), ((long)result["cost"]!, (string?)result["foundBy"]));
        Cli.Pipe(Noise, "median", "-", "--start", path).Refused("has 2 centers, and -k allows 1");
        Cli.Pipe(Fixtures.Cities, "median", "-", "-k", "2", "--start", path).Refused("no centers for the input");
    }

    [Fact]
    public void Start_FromBeforeTheItemsChanged_IsUsedWithAWarning()
    {
        string path = _folder.Write("earlier.json", """{"centers": [["Bergen", "Graz", "Oslo"]]}""");

        Outcome run = Cli.Pipe(Fixtures.Cities, "median", "-", "--start", path, "--json");

        Assert.Equal(1, (long)run.Json["cost"]!);
        Assert.Contains("lacks 1 of the items", run.Error);
    }
}
