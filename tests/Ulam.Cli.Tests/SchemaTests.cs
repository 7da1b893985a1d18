using System.Text.Json;
using System.Text.Json.Nodes;

using Json.Schema;

namespace Ulam.Cli.Tests;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.PathOf("docs/result.schema.json"));

    private static readonly JsonSchema Published = JsonSchema.FromText(Text);

    // The published schema lets later versions add members. This one also fails on a member that it does not describe.
    private static readonly JsonSchema Closed =
        JsonSchema.FromText(Text.Replace(
            "\"type\": \"object\",", "\"type\": \"object\", \"additionalProperties\": false,"));

    [Theory]
    [InlineData("median examples/judges.csv --explain never")]
    [InlineData("median examples/judges.csv --budget 2 --missing last")]
    [InlineData("center examples/maps")]
    [InlineData("median examples/survey.soc -k 1..3 --bootstrap 5")]
    [InlineData("consensus examples/judges.csv --swap-weight 0.3")]
    [InlineData("consensus examples/survey.soc -k 1..3 --rule borda")]
    [InlineData("consensus examples/maps --rule ulam")]
    [InlineData("compare examples/judges.csv")]
    [InlineData("compare examples/maps")]
    public void Output_FitsTheSchema_WhichDescribesEveryMember(string line)
    {
        string[] words = line.Split(' ');
        words[1] = Repository.PathOf(words[1]);

        Assert.All(Cli.Run([.. words, "--effort", "0.01", "--json"]).Answered().Lines,
            result => Assert.True(Fits(Closed, result)));
    }

    [Fact]
    public void StoredResult_FitsTheSchema_ButNotWithoutAnyOfItsMembers()
    {
        string stored = File.ReadAllText(Repository.PathOf("tests/Ulam.Cli.Tests/Stored/schema-1.json"));

        Assert.True(Fits(Published, stored));
        foreach ((string member, _) in JsonNode.Parse(stored)!.AsObject())
        {
            JsonObject lacking = JsonNode.Parse(stored)!.AsObject();
            lacking.Remove(member);
            Assert.False(Fits(Published, lacking.ToJsonString()), member);
        }
    }

    private static bool Fits(JsonSchema schema, string result) => schema.Evaluate(JsonElement.Parse(result)).IsValid;
}
