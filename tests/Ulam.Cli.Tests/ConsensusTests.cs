using System.Text.Json.Nodes;

namespace Ulam.Cli.Tests;

public sealed class ConsensusTests : IDisposable
{
    private static readonly string[] Rules = [.. Enum.GetValues<ConsensusRule>().Select(rule => rule.Name())];

    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Blend_CostsTheMovesPlusTheWeightedSwaps()
    {
        JsonNode result = Cli.Pipe(Fixtures.Cities, "consensus", "-", "--swap-weight", "0.25", "--json").Json;

        Assert.Equal(
            """["blend",0.25,1,2,1.5,1.5,"optimal",[["Oslo","Bergen","Wien"]]]""",
            Members(result, "rule swapWeight moves swaps cost lowerBound status centers"));
        Assert.Equal(2, (int)result["rankings"]![1]!["swaps"]!);
    }

    [Fact]
    public void RuleThatSorts_ClaimsNoCost() => Assert.Equal("""["rrf",null,null,null]""",
        Members(Cli.Pipe(Fixtures.Cities, "consensus", "-", "--rule", "rrf", "--json").Json,
            "rule cost lowerBound status"));

    [Fact]
    public void EveryResult_Holds() => Seeded.Repeat(90, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 6, Traits.All & ~Traits.MissingLast);
        string path = _folder.Write("random.toi", Fixtures.Text(profile));
        Outcome run = Cli.Run("consensus", path, "--json", "--rule", Rules[random.Next(Rules.Length)],
            "--effort", "0.01", "-k", $"{random.Next(1, 4)}", "--missing", random.Next(2) == 0 ? "last" : "ignore");

        Assert.DoesNotContain("on trust", Cli.Pipe(run.Output, "check", path, "--result", "-").Answered().Output);
    });

    [Theory]
    [InlineData("kemeny", "\"swaps\":26", "\"swaps\":25", "The swaps are 26, not 25")]
    [InlineData("kemeny", "\"moves\":8", "\"moves\":7", "The moves are 8, not 7")]
    [InlineData("kemeny", "\"cost\":26", "\"cost\":8", "The centers cost 26, not 8")]
    [InlineData("kemeny", "\"kemeny\"", "\"plurality\"", "is unknown")]
    [InlineData("borda", "\"borda\"", "\"median-place\"", "should have \"Lemon tart\" at place 1")]
    [InlineData("borda", "\"borda\"", "\"kemeny\",\"status\":\"optimal\",\"cost\":31,\"lowerBound\":31", "is false")]
    public void FalseClaim_IsFound(string rule, string claim, string falsehood, string fault)
    {
        string result = Cli.Run("consensus", Repository.Judges, "--rule", rule, "--json").Answered().Output;

        Outcome check = Cli.Pipe(result.Replace(claim, falsehood), "check", Repository.Judges, "--result", "-");

        Assert.Contains(fault, check.Exited(1).Output);
    }

    [Fact]
    public void LeftOutItems_FollowTheKindOfFile_AndTheOutputSaysHow()
    {
        string[] runs =
        [
            _folder.Write("a.run", "1 Q0 x 1 2 a\n1 Q0 y 2 1 a\n"),
            _folder.Write("b.run", "1 Q0 z 1 2 b\n1 Q0 x 2 1 b\n"),
        ];

        Assert.Contains("tied last, as usual for search results", Cli.Run(["consensus", .. runs]).Answered().Output);
        Assert.Contains("unknown, as usual for maps", Cli.Run("consensus", Repository.Maps).Answered().Output);
        Assert.Contains("unknown (--missing ignore)", Cli.Run(["compare", .. runs, "--missing", "ignore"]).Output);
    }

    [Fact]
    public void Ballots_AreTiedLastForConsensus_AndStayUnknownForTheMedianAndItsReport()
    {
        string ballots = _folder.Write("ballots.csv", """
            Count,1st choice,2nd choice,3rd choice
            30,Fir,,
            7,Yew,Box,Fir
            5,Box,Yew,Fir
            """);

        JsonNode consensus = Cli.Run("consensus", ballots, "--json").Json;
        JsonNode median = Cli.Run("median", ballots, "--json", "--report", _folder.PathOf("page.html")).Json;

        Assert.Equal("""["last",[["Fir","Yew","Box"]]]""", Members(consensus, "missing centers"));
        Assert.Equal("""["ignore",[["Yew","Box","Fir"]]]""", Members(median, "missing centers"));
        Assert.Matches("(?s)unknown, by default.*would change the winner.*<main>",
            File.ReadAllText(_folder.PathOf("page.html")));
    }

    [Fact]
    public void RangeOfK_ChoosesTheClusters_AndEveryOutputNamesTheRule()
    {
        Outcome run = Cli.Run("consensus", Repository.Survey, "-k", "1..3", "--rule", "kemeny", "--effort", "0.02",
            "-o", _folder.PathOf("camps.soc"), "--report", _folder.PathOf("camps.html")).Answered();

        Assert.Contains("2 consensus orders of 120 rankings, by Kemeny's rule", run.Output);
        Assert.Contains("no orders of these clusters cost less", run.Output);
        Assert.Contains("TITLE: Consensus by Kemeny's rule", File.ReadAllText(_folder.PathOf("camps.soc")));
        Assert.Contains("the number of swaps", File.ReadAllText(_folder.PathOf("camps.html")));
    }

    [Fact]
    public void Compare_GivesEachRulesFigures()
    {
        JsonNode result = Cli.Run("compare", Repository.Judges, "--json").Json;

        Assert.Equal(Rules, result["rules"]!.AsArray().Select(rule => (string)rule!["rule"]!));
        Assert.Equal("[14,31]", Members(result["rules"]![3]!, "moves swaps"));
        Assert.Equal("""["Lemon tart","Plum cake",6,1]""",
            Members(result["rules"]![3]!["overruled"]!["worst"]!, "preferred other for against"));
        Assert.Equal("""[1,2]""", Members(result["disputed"]![0]!["places"]!, "blend borda"));
        Assert.Equal("far-moves", (string)result["errors"]!["kind"]!);
    }

    [Theory]
    [InlineData("consensus --rule kemmeny", "kemeny")]
    [InlineData("consensus --swap-weight 0", "use --rule ulam")]
    [InlineData("compare --swap-weight 0.0001", "three decimals")]
    public void BadRequest_IsRefused(string line, string message) =>
        Cli.Run([.. line.Split(' '), Repository.Judges]).Refused(message);

    private static string Members(JsonNode node, string names) =>
        new JsonArray([.. names.Split(' ').Select(name => node[name]?.DeepClone())]).ToJsonString();
}
