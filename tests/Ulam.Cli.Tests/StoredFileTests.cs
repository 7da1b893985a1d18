using System.Text.Json.Nodes;

using Ulam.Formats;

namespace Ulam.Cli.Tests;

/// <summary>
/// What users stored opens whole in every later release. The release of format 1 wrote the files in Stored/format-1,
/// and the next release those in Stored/format-1-additions, so they must never be edited or written again.
/// </summary>
public sealed class StoredFileTests
{
    [Theory]
    [InlineData("drinks.json", MissingRule.Ignore)]
    [InlineData("drinks.csv", MissingRule.Ignore)]
    [InlineData("drinks.toi", MissingRule.Ignore)]
    [InlineData("../format-1-additions/drinks.toi", MissingRule.Ignore)]
    [InlineData("drinks-last.json", MissingRule.Last)]
    public void AProfileOfFormat1_KeepsItsTiesGapsWeightsAndNames(string name, MissingRule missing)
    {
        Profile profile = Assert.Single(Read(name)).Profile;

        Assert.Equal(
            [
                "Day shift x5: =Tea > Milk, cold = Café \"noir\" > a;b > 7",
                "Night: late x3: 7 > Milk, cold",
                "3 x1: =Tea > Milk, cold = Café \"noir\" > a;b > 7",
                "@home x2: a;b > =Tea > 7",
            ],
            profile.Rankings.Select(ranking => $"{ranking.Name} x{ranking.Weight}: {ranking}"));
        Assert.Equal(["Water"], profile.UnrankedNames.AsSpan());
        Assert.Equal(missing, profile.Missing);
    }

    [Theory]
    [InlineData("maps.json")]
    [InlineData("maps.csv")]
    public void AProfileOfFormat1_KeepsItsGroups(string name)
    {
        IEnumerable<string> stored =
            from row in File.ReadLines(PathOf("maps.csv")).Skip(1)
            let cells = row.Split(',')
            select $"{cells[0]} {cells[2]} {cells[4]} {cells[5]}";
        IEnumerable<string> read =
            from each in Read(name)
            from ranking in each.Profile.Rankings
            from entry in Enumerable.Range(0, ranking.Count)
            let place = ranking.Tiers.IndexOf(ranking.Tiers[entry]) + 1
            select $"{each.Name} {ranking.Name} {each.Profile.NameOf(ranking.Items[entry])} {place}";

        Assert.Equal(stored.Order(), read.Order());
    }

    [Theory]
    [InlineData("drinks.result.json", "drinks.json")]
    [InlineData("drinks.result.json", "drinks.csv")]
    [InlineData("drinks.result.json", "drinks.toi")]
    [InlineData("drinks-last.result.json", "drinks-last.json")]
    [InlineData("../format-1-additions/drinks.consensus.json", "drinks.json")]
    [InlineData("judges.result.json", "judges.soc")]
    [InlineData("maps.result.json", "maps.json")]
    public void AResultOfFormat1_HoldsForItsProfile(string result, string profile)
    {
        Assert.All(File.ReadLines(PathOf(result)), line => Assert.Equal(1, (int)JsonNode.Parse(line)!["schema"]!));
        Assert.Contains("holds", Cli.Run("check", PathOf(profile), "--result", PathOf(result)).Answered().Output);
    }

    private static ImmutableArray<ProfileGroup> Read(string name) =>
        ProfileReader.ReadAll([PathOf(name)], new ReadOptions { Strict = true }).Groups;

    private static string PathOf(string name) => Repository.PathOf($"tests/Ulam.Cli.Tests/Stored/format-1/{name}");
}
