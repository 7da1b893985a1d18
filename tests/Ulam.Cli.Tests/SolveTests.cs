using System.Text.Json.Nodes;

using Ulam.Cli.Terminals;

namespace Ulam.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Json_IsTheKnownAnswer()
    {
        JsonObject result = Cli.Pipe(Fixtures.Cities, "median", "-", "--json", "--explain", "never").Json.AsObject();
        result.Remove("seconds");

        Assert.Equal(JsonNode.Parse("""
            {"schema": 1, "objective": "median", "k": 1, "missing": "ignore", "status": "optimal", "cost": 1,
             "lowerBound": 1, "foundBy": "best-input", "provedBy": "prefix",
             "centers": [["Oslo", "Bergen", "Wien"]], "rankings": [
               {"name": "1", "weight": 2, "center": 0, "distance": 0, "moved": [], "from": [], "to": []},
               {"name": "2", "weight": 1, "center": 0, "distance": 1, "moved": ["Wien"], "from": [1], "to": [3]}]}
            """)!.ToJsonString(), result.ToJsonString());
    }

    [Fact]
    public void Text_SaysHowItReadTheOrderTheCostAndWhoDisagrees()
    {
        Outcome run = Cli.Pipe(Fixtures.Cities, "median", "-").Answered();

        Assert.Matches(@"(?s)^Read .*PrefLib.*1  Oslo.*2  Bergen.*3  Wien.*Wien 1→3.*Cost 1: .*Proved optimal",
            run.Output);
        Assert.Empty(run.Error);
    }

    [Theory]
    [InlineData("0", "infeasible", "Budget 0: no")]
    [InlineData("1", "feasible|optimal", "Budget 1: yes")]
    public void Budget_IsAnsweredWithExit0(string budget, string status, string words)
    {
        Assert.Matches($"^({status})$",
            (string)Cli.Pipe(Fixtures.Cities, "median", "-", "--budget", budget, "--json").Json["status"]!);
        Assert.Contains(words, Cli.Pipe(Fixtures.Cities, "median", "-", "--budget", budget).Answered().Output);
    }

    [Fact]
    public void MethodThatDoesNotFit_SaysWhy() =>
        Cli.Pipe(Fixtures.Cities, "center", "-", "--method", "xp").Refused("xp");

    [Theory]
    [InlineData(3000, 4, "1")]
    [InlineData(40, 300, "3")]
    [InlineData(12, 300, "40")]
    public void Text_FitsAScreenWhateverTheSize(int items, int rankings, string k)
    {
        string[] lines = Cli.Pipe(Fixtures.Noise(items, rankings), "median", "-", "-k", k, "--method", "best-input")
            .Answered().Lines;

        Assert.InRange(lines.Length, 10, 45);
        Assert.All(lines.Where(line => line.StartsWith(' ')), row => Assert.InRange(row.Length, 1, 100));
    }

    [Fact]
    public void All_LeavesNoItemOut()
    {
        string[] lines =
            Cli.Pipe(Fixtures.Noise(50, 2), "median", "-", "--all", "--method", "best-input").Answered().Lines;

        Assert.All(Enumerable.Range(1, 50), place =>
            Assert.Contains(lines, line => line.TrimStart().StartsWith($"{place}  item ", StringComparison.Ordinal)));
    }

    [Fact]
    public void Groups_GetALineOfJsonEachAndARowOfText()
    {
        string[] lines = Cli.Run("median", Repository.Maps, "--json").Answered().Lines;

        Assert.Equal(["1", "2"], lines.Select(line => (string)JsonNode.Parse(line)!["group"]!));
        Assert.Contains("Proved optimal: 2 of 2 groups.", Cli.Run("median", Repository.Maps).Answered().Output);
        Assert.Equal("2", (string)Cli.Run("median", Repository.Maps, "--group", "2", "--json").Json["group"]!);
    }

    [Fact]
    public void Threads_DoNotChangeTheResult()
    {
        string path = _folder.Write("noise.soc", Fixtures.Noise(30, 9));

        Assert.Equal(Solve("1"), Solve("3"));

        string Solve(string threads) =>
            Cli.Run("center", path, "-k", "2", "--effort", "0.01", "--threads", threads).Answered().Output;
    }

    [Fact]
    public void TimeLimitThatIsAlreadyUp_StillGivesAnAnswerThatHolds()
    {
        string path = _folder.Write("noise.soc", Fixtures.Noise(60, 20));
        Outcome run = Cli.Run("median", path, "--time-limit", "0.000001", "--json").Answered();

        Cli.Pipe(run.Output, "check", path, "--result", "-").Answered();
    }

    [Theory]
    [InlineData("median")]
    [InlineData("distance")]
    public void ControlCharacters_NeverReachTheTerminalRaw(string command)
    {
        const string Name = "a\u001B[2J\u009B\u202E\a";
        string text =
            Fixtures.Text(new ProfileBuilder().Add([Name, "b", "c"], 2).Add(["b", "c", Name], 1, Name).Build());
        string path = _folder.Write($"{(OperatingSystem.IsWindows() ? "a" : Name)}.soc", text);
        Outcome run = Cli.Run(command, path).Answered(), refusal = Cli.Run(command, path + Name).Exited(2);

        Assert.Contains(@"a\x1B[2J\x9B\u202E\x07", run.Output + run.Error + refusal.Error);
        Assert.DoesNotMatch("[\u001B\u009B\u202E\a]", run.Output + run.Error + refusal.Error);
    }

    [Fact]
    public void Interrupt_EndsTheProcessOnlyBeforeASearch()
    {
        var interrupts = new Interrupts();
        Assert.False(interrupts.Absorb());

        CancellationToken token = interrupts.Defer();
        Assert.True(interrupts.Absorb());
        Assert.True(token.IsCancellationRequested);
    }
}
