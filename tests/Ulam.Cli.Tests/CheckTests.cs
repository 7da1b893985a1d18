using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Ulam.Cli.Tests;

public sealed partial class CheckTests : IDisposable
{
    // Written by the first version of the tool. Every later one must accept it, so never change it.
    private static readonly string Stored =
        File.ReadAllText(Repository.PathOf("tests/Ulam.Cli.Tests/Stored/schema-1.json"));
    private static readonly string StoredInput = Repository.PathOf("tests/Ulam.Cli.Tests/Stored/schema-1.toi");

    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void StoredResultOfSchema1_Holds() => Assert.StartsWith("The result holds", Check(Stored).Answered().Output);

    [Theory]
    [InlineData("\"cost\": 3", "\"cost\": 2", "The centers cost 3, not 2")]
    [InlineData("\"lowerBound\": 3", "\"lowerBound\": 4", "not between 0 and the cost")]
    [InlineData("\"lowerBound\": 3", "\"lowerBound\": 2", "make the status feasible")]
    [InlineData("\"optimal\"", "\"infeasible\"", "make the status optimal")]
    [InlineData("\"k\": 2", "\"k\": 2, \"budget\": 2", "make the status infeasible")]
    [InlineData("\"k\": 2", "\"k\": 1", "There are 2 centers, and k is 1")]
    [InlineData("\"k\": 2", "\"k\": 5", "The lower bound 3 is false")]
    [InlineData("\"k\": 2", "\"k\": 2, \"group\": \"x\"", "no such group")]
    [InlineData("\"median\"", "\"center\"", "The centers cost 1, not 3")]
    [InlineData("\"median\"", "\"mean\"", "neither median nor center")]
    [InlineData("\"ignore\"", "\"last\"", "is at distance")]
    [InlineData("[\"Oslo\", \"Bergen\"", "[\"Oslo\", \"Oslo\"", "lists \"Oslo\" twice")]
    [InlineData("[\"Oslo\", \"Bergen\"", "[\"Oslo\"", "leaves out \"Bergen\"")]
    [InlineData("[\"Oslo\", \"Bergen\"", "[\"Oslo\", \"Rome\", \"Bergen\"", "\"Rome\", which the input does not have")]
    [InlineData("[\"Oslo\", \"Bergen\"", "[\"Oslo\", null, \"Bergen\"", "which the input does not have")]
    [InlineData("\"rankings\": [", "\"rankings\": [null,", "has 6 rankings, and the input 5")]
    [InlineData("\"name\": \"1\"", "\"name\": \"one\"", "is named \"one\"")]
    [InlineData("\"weight\": 9", "\"weight\": 8", "has weight 9, not 8")]
    [InlineData("9, \"center\": 0", "9, \"center\": 2", "center 2, which does not exist")]
    [InlineData("9, \"center\": 0, \"distance\": 0", "9, \"center\": 1, \"distance\": 4", "nearer to another center")]
    [InlineData("[\"Wien\"]", "[]", "0 moved entries at distance 1")]
    [InlineData("[\"Wien\"]", "[\"Oslo\"]", "still disagrees")]
    [InlineData("[\"Wien\"]", "[\"Rome\"]", "which no ranking has")]
    [InlineData("[\"Wien\"]", "[\"Wien\"], \"from\": [1], \"to\": [4]", "wrong place")]
    public void FalseClaim_IsNamed(string truth, string lie, string fault)
    {
        Assert.Contains(truth, Stored);
        Assert.Contains(fault, Check(Stored.Replace(truth, lie)).Exited(1).Output);
    }

    [Theory]
    [InlineData("", "there is no result")]
    [InlineData("votes", "not a JSON result")]
    [InlineData("null", "not of schema 1")]
    [InlineData("{\"schema\": 1}", "it lacks 'k'")]
    [InlineData("{\"cost\": 1, \"cost\": 2}", "not a JSON result")]
    [InlineData("{\n\"cost\": true}", ":2: this is not a JSON result (at $.cost")]
    public void WhatIsNoResult_IsRefused(string text, string message) => Check(text).Refused(message);

    [Fact]
    public void LaterSchema_IsRefused() =>
        Check(Stored.Replace("\"schema\": 1", "\"schema\": 2")).Refused("not of schema 1");

    [Fact]
    public void OtherMissingRuleThanAsked_DoesNotHold() =>
        Cli.Pipe(Stored, "check", StoredInput, "--result", "-", "--missing", "last").Exited(1);

    [Fact]
    public void EachGroup_MustBeAnsweredOnce()
    {
        string[] lines = Cli.Run("median", Repository.Maps, "--json").Answered().Lines;

        CheckMaps(lines[1] + lines[0]).Answered();
        CheckMaps(lines[0] + lines[1], "--group", "2").Answered();
        Assert.Contains("Group \"2\": There is no result", CheckMaps(lines[0]).Exited(1).Output);
        Assert.Contains("second result", CheckMaps(lines[0] + lines[0] + lines[1]).Exited(1).Output);

        static Outcome CheckMaps(string result, params string[] more) =>
            Cli.Pipe(result, ["check", Repository.Maps, "--result", "-", .. more]);
    }

    [Fact]
    public void EveryResult_Holds_AndAnotherMovedEntryHoldsOnlyIfTheRestAgree() => Seeded.Repeat(120, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 6, maxRankings: 5, Traits.All & ~Traits.MissingLast);
        string path = _folder.Write("random.toi", Fixtures.Text(profile));
        bool isLast = random.Next(2) == 0;
        JsonNode result = Cli.Run(random.Next(2) == 0 ? "median" : "center", path, "--json", "--method", "best-input",
            "-k", $"{random.Next(1, 3)}", "--missing", isLast ? "last" : "ignore").Json;
        Cli.Pipe(result.ToJsonString(), "check", path, "--result", "-").Answered();

        int index = random.Next(profile.Rankings.Count);
        JsonObject claim = result["rankings"]![index]!.AsObject();
        if ((int)claim["distance"]! == 0)
            return;
        claim.Remove("from");
        claim.Remove("to");
        claim["moved"]![0] = profile.NameOf(random.Next(profile.ItemCount));

        Ranking ranking = profile.Rankings[index];
        Dictionary<string, int> tierOf = ranking.Items.ToArray().Index()
            .ToDictionary(entry => profile.NameOf(entry.Item), entry => ranking.Tiers[entry.Index]);
        int[] kept = [.. result["centers"]![(int)claim["center"]!]!.AsArray().GetValues<string>()
            .Except(claim["moved"]!.AsArray().GetValues<string>()).Where(name => isLast || tierOf.ContainsKey(name))
            .Select(name => tierOf.GetValueOrDefault(name, int.MaxValue))];
        Cli.Pipe(result.ToJsonString(), "check", path, "--result", "-")
            .Exited(kept.SequenceEqual(kept.Order()) ? 0 : 1);
    });

    [Fact]
    public void DamagedResult_GetsAVerdictOrARefusal() => Seeded.Repeat(400, random =>
    {
        string[] pieces =
        [
            "", "null", "-1", "[]", "[null]", "{}", "\"\"", "\"\\ud800\"", "1e999", $"{int.MaxValue}",
            $"{long.MaxValue}", new('[', 99),
        ];
        Match value = Value().Match(Stored, random.Next(Stored.Length - 10));
        string piece = pieces[random.Next(pieces.Length)];
        string damaged = Stored.Remove(value.Index, value.Length).Insert(value.Index, piece);

        Assert.InRange(Check(damaged).Code, 0, 2);
        Assert.InRange(Cli.Pipe(damaged, "distance", StoredInput, "--to", "-").Code, 0, 2);
    });

    [GeneratedRegex("""\[[^][{]*]|{[^{}]*}|"\w+"|\d+""")]
    private static partial Regex Value();

    private static Outcome Check(string result) => Cli.Pipe(result, "check", StoredInput, "--result", "-");
}
