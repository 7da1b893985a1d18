using Ulam.Generators;

namespace Ulam.Reports.Tests;

/// <summary>The reports that the tests look at.</summary>
internal static class Pages
{
    public static readonly SolveOptions Quick = new() { Effort = 0.001, Threads = 1 };

    /// <summary>Borda puts b first, against three of the four rankings.</summary>
    public static Profile Disputed { get; } = Words("a b c d e", "a b c d e", "a b c d e", "b c d e a");

    public static Profile Words(params string[] rankings) => Profile.From(rankings.Select(line => line.Split(' ')));

    public static ReportGroup Group(Profile profile, SolveOptions? options = null) =>
        new(Explanation.Of(Solver.Median(profile, options ?? Quick)));

    public static string Html(params ReportGroup[] groups) => Html("votes.csv", [], groups);

    public static string Html(string title, string[] notes, params ReportGroup[] groups)
    {
        using var output = new StringWriter();
        HtmlReport.Write(output, title, groups, notes);
        return output.ToString();
    }

    public static string Comparison(params Profile[] profiles)
    {
        using var output = new StringWriter();
        HtmlReport.WriteComparison(
            output,
            "votes.csv",
            [.. RuleComparison.OfEach(profiles, new() { Search = Quick }).Select(each => new ComparisonGroup(each))],
            Enumerable.Repeat("A note on the reading.", 6));
        return output.ToString();
    }

    /// <summary>Two groups that between them have every part of the page.</summary>
    public static string WithEverything()
    {
        Profile camps = PlantedProfile.Generate(items: 9, rankings: 12, moves: 1, k: 2, seed: 3).Profile;
        var choice = KChoice.Find(camps, Objective.Median, Quick with { K = 3 });
        Solution solution = choice.Suggested.Solution;
        var first = new ReportGroup(Explanation.Of(solution))
        {
            Name = "Camps",
            KChoice = choice,
            Bootstrap = Bootstrap.Of(solution, samples: 5, Quick),
        };
        Profile noise = PlantedProfile.Generate(items: 12, rankings: 80, moves: 8, length: 8).Profile;
        return Html("votes.csv", ["Read as a table."], first, Group(noise) with { Name = "Noise" });
    }
}
