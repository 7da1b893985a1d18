using System.Text.Json.Nodes;

using Ulam.Cli.Solving;

namespace Ulam.Cli.Tests;

public sealed class AnalysisTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AutoK_FindsTheSurveysTwoCamps_AndItsResultHolds()
    {
        Outcome run = Cli.Run("median", Repository.Survey, "-k", "auto", "--effort", "0.02", "--json");

        Assert.Equal((2, 2), ((int)run.Json["k"]!, (int)run.Json["kChoice"]!["suggested"]!));
        Assert.Equal(Enumerable.Range(1, 8),
            run.Json["kChoice"]!["trials"]!.AsArray().Select(trial => (int)trial!["k"]!));
        Assert.Equal([72, 48],
            run.Json["analysis"]!["clusters"]!.AsArray().Select(cluster => (int)cluster!["weight"]!));
        Cli.Pipe(run.Output, "check", Repository.Survey, "--result", "-").Answered();
    }

    [Fact]
    public void RangeThatTheTimeCutsShort_Warns() => Assert.Contains("before it had tried every k",
        Cli.Run("median", Repository.Survey, "-k", "auto", "--time-limit", "0.000001").Answered().Error);

    [Theory]
    [InlineData("-k 3..2", "-k cannot be")]
    [InlineData("-k 1..101", "ends by 100")]
    [InlineData("-k 1..", "-k cannot be")]
    [InlineData("-k auto --budget 3", "--budget asks about one k")]
    [InlineData("--bootstrap 10001", "from 1 to 10,000")]
    public void BadRequest_IsRefused(string options, string message) =>
        Cli.Run(["median", Repository.Survey, .. options.Split(' ')]).Refused(message);

    [Fact]
    public void Places_CountFrom1()
    {
        JsonNode result = Cli.Pipe(Fixtures.Cities, "median", "-", "--bootstrap", "40", "--json").Json;

        Assert.Equal(
            """{"name":"Wien","support":2,"rankedBy":3,"range":[3,3],"open":[3,3],"spread":[3,3],"listedBy":3,"""
                + "\"listedSupport\":2}",
            result["analysis"]!["clusters"]![0]!["items"]![2]!.ToJsonString());
        Assert.Equal("""{"samples":40,"intervals":[[[1,2],[2,3],[1,3]]]}""", result["bootstrap"]!.ToJsonString());
    }

    [Fact]
    public void ItemsThatNobodyCompares_AreNamed()
    {
        string sizes = Fixtures.Text(new ProfileBuilder()
            .Add(["XS", "M", "L", "XL"]).Add(["S", "M", "XXL"]).Add(["XXS", "XS", "S", "L"]).Build());

        Assert.Matches("(?s)Cost 0: .*do not decide between [^\n]*XXL",
            Cli.Pipe(sizes, "median", "-").Answered().Output);
    }

    [Fact]
    public void Noise_IsCalledNoConsensus() => Assert.Contains("next to no consensus",
        Cli.Pipe(Fixtures.Noise(12, 200), "median", "-", "--effort", "0.01").Answered().Output);

    [Fact]
    public void ExplainNever_LeavesTheAnalysisOut_ButNotOutOfAReport()
    {
        Assert.Null(Cli.Pipe(Fixtures.Cities, "median", "-", "--explain", "never", "--json").Json["analysis"]);

        Cli.Pipe(Fixtures.Cities, "median", "-", "--explain", "never", "--report", _folder.PathOf("page.html"))
            .Answered();
        Assert.Contains("Bergen", File.ReadAllText(_folder.PathOf("page.html")));
    }

    [Fact]
    public void ReportWhoseNameWasForgotten_ReplacesNoRankings() => Cli
        .Pipe(Fixtures.Cities, "median", "-", "--report", _folder.Write("votes.csv", "a,b"))
        .Refused("End it with .html");

    [Theory]
    [InlineData(10, 2, 0.25, 8)] // Short later steps fit in the grace, so the search has all that is left.
    [InlineData(10, 2, 3, 5.5)]
    [InlineData(100, 2, 3, 93.5)] // A long run needs no grace.
    [InlineData(1, 2, 0, 0)]
    public void TimeLimit_LeavesRoomForTheLaterSteps(double limit, double spent, double later, double search) =>
        Assert.Equal(search, new TimeAllocation(TimeSpan.FromSeconds(limit), () => TimeSpan.FromSeconds(spent))
            .ForSearch(later)?.TotalSeconds);
}
