using System.Text;
using System.Text.Json.Nodes;

using Ulam.Cli.Dispatching;
using Ulam.Cli.Terminals;

namespace Ulam.Cli.Tests;

public sealed class QuestionTests
{
    private const string Numbers = "5 1 4 3 2\n3 1 2 4 5";

    [Theory]
    [InlineData("inspect")]
    [InlineData("median")]
    public void WithJson_TheReadingsAreData_WhoseOptionsChooseThem(string command)
    {
        JsonArray readings =
            JsonNode.Parse(Cli.Pipe(Numbers, command, "-", "--json").Exited(2).Output)!["readings"]!.AsArray();
        Assert.InRange(readings.Count, 2, 6);
        foreach (JsonNode? reading in readings)
        {
            string[] options = [.. reading!["options"]!.AsArray().Select(word => (string)word!)];
            JsonNode read = Cli.Pipe(Numbers, ["inspect", "-", "--json", .. options]).Json;
            Assert.Equal(reading["first"]!.ToJsonString(), read["first"]!.ToJsonString());
        }
    }

    [Fact]
    public void AtATerminal_ANumberPicksAReading_AndTheCommandGoesOn()
    {
        Outcome outcome = Answer("9", "2").Answered();
        Assert.Contains("  2. --layout rows --cells places", outcome.Error);
        Assert.Contains("Next time, add: --layout rows --cells places --columns 1-5\n", outcome.Error);
        Assert.Contains("2 > 5 > 4 > 3 > 1", outcome.Output);
    }

    [Fact]
    public void AtATerminal_NoAnswerStops() => Answer("").Refused("no reading was chosen");

    [Fact]
    public void TheScaleOfFractionalWeights_IsInTheResult()
    {
        JsonNode result = Cli.Pipe("weight,1st,2nd\n1.5,a,b\n0.25,b,a", "median", "-", "--json").Json;
        Assert.Equal((4, 1), ((int)result["weightScale"]!, (int)result["cost"]!));
    }

    private static Outcome Answer(params string[] answers)
    {
        using var folder = new Scratch();
        using MemoryStream output = new(), error = new();
        var waiting = new Queue<string>(answers);
        var terminal =
            new Terminal(Stream.Null, output, error) { Clock = () => TimeSpan.Zero, ReadAnswer = waiting.Dequeue };
        int code = Tool.Run(["inspect", folder.Write("numbers.txt", Numbers)], terminal);
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
