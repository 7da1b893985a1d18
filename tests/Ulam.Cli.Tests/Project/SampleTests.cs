using System.Text;
using System.Text.RegularExpressions;

using Ulam.Formats;
using Ulam.OrTools;
using Ulam.Reports;

namespace Ulam.Cli.Tests.Project;

/// <summary>The manual's C# samples, word for word. They change the current directory, so they run alone.</summary>
[Collection(typeof(ManualTests))]
public sealed partial class SampleTests : IDisposable
{
    private readonly string _directory = Environment.CurrentDirectory;
    private readonly TextWriter _console = Console.Out;
    private readonly StringWriter _printed = new();

    public SampleTests()
    {
        Environment.CurrentDirectory = Repository.Root;
        Console.SetOut(_printed);
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = _directory;
        Console.SetOut(_console);
        _printed.Dispose();
    }

    [Fact]
    public void EverySampleInTheManual_StandsInThisFile()
    {
        string tested = Trimmed(File.ReadAllText("tests/Ulam.Cli.Tests/Project/SampleTests.cs"));
        string[] samples = [.. Directory.GetFiles("docs", "*.md").Append("README.md").Append("src/PACKAGE.md")
            .SelectMany(page => Sample().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value))];

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(Trimmed(sample), tested, StringComparison.Ordinal));
    }

    [Fact]
    public void TheReadmeSample_PrintsTheMedian()
    {
        string[][] trips = [["Oslo", "Bergen", "Wien"], ["Oslo", "Wien"], ["Wien", "Oslo", "Bergen"]];
        Profile<string> profile = Profile.From(trips);
        Solution solution = Solver.Median(profile);

        Console.WriteLine(string.Join(" > ", solution.Centers[0].Items.Select(profile.ValueOf)));
        Console.WriteLine($"{solution.Status}: cost {solution.Cost}"); // Optimal: cost 1

        Assert.Equal("Oslo > Bergen > Wien\nOptimal: cost 1\n", _printed.ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void TheBuilderSample_CountsWeightsAndTheLastTier()
    {
        Profile ballots = new ProfileBuilder()
            .Add(["tea", "coffee", "cocoa"], weight: 12, name: "Morning shift")
            .Add(["cocoa", "tea"], weight: 5, name: "Night shift")
            .Build()
            .WithMissing(MissingRule.Last);

        Assert.Equal(5, Solver.Median(ballots).Cost);
    }

    [Fact]
    public void TheRuleSample_SaysWhatItsCommentDoes()
    {
        string[][] trips = [["Oslo", "Bergen", "Wien"], ["Oslo", "Wien"], ["Wien", "Oslo", "Bergen"]];

        Profile<string> cities = Profile.From(trips).WithWeights([2, 1, 1]);
        Aggregation kemeny = Aggregator.Aggregate(cities, new() { Rule = ConsensusRule.Kemeny });
        ImmutableArray<string> order = cities.ValuesOf(kemeny.Centers[0]); // Oslo, Bergen, Wien
        RuleOutcome borda = RuleComparison.Of(cities)[ConsensusRule.Borda];

        Assert.Equal(trips[0], order.ToArray());
        Assert.Equal((2, 2), (kemeny.Swaps, borda.Aggregation.Swaps));
    }

    [Fact]
    public void TheDistanceSample_SaysWhatItsCommentsDo()
    {
        int distance = UlamDistance.Between("ABCDE", "BCDEA"); // 1
        Move<char> move = UlamDistance.Moves("ABCDE", "BCDEA").Single(); // A, from 0 to 4

        Assert.Equal((1, new Move<char>('A', 0, 4)), (distance, move));
    }

    [Fact]
    public void TheSurveySamples_SolveExplainAndWrite()
    {
        CancellationToken cancellationToken = TestContext.Current.CancellationToken;
        using var stream = new MemoryStream();
        using var writer = new StringWriter();

        var options = new SolveOptions { K = 2, TimeLimit = TimeSpan.FromSeconds(1), Backend = new CpSatBackend() };
        Solution solution = Solver.Median(ProfileReader.Read("examples/survey.soc"), options, cancellationToken);

        foreach (Order center in solution.Centers)
            Console.WriteLine(string.Join(" > ", center.Items.Select(solution.Profile.NameOf)));

        Explanation explanation = Explanation.Of(solution);
        foreach (Placement placement in explanation.Clusters[0].Placements)
            Console.WriteLine($"{solution.Profile.NameOf(placement.Item)}: kept by {placement.Support}");

        JsonResult.Write(stream, solution, explanation: explanation);
        HtmlReport.Write(writer, "Survey", [new ReportGroup(explanation)]);

        Assert.Contains("Cycle lanes: kept by", _printed.ToString(), StringComparison.Ordinal);
        Assert.Contains("Cycle lanes", writer.ToString(), StringComparison.Ordinal);
        Assert.StartsWith("{\"schema\":1,", Encoding.UTF8.GetString(stream.ToArray()), StringComparison.Ordinal);
    }

    private static string Trimmed(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim())
        .Where(line => line.Length > 0 && !line.StartsWith("using Ulam", StringComparison.Ordinal)));

    [GeneratedRegex("^```csharp\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Sample();
}
