using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace Ulam.Cli.Tests;

/// <summary>What docs/wrappers.md promises to a program that runs the tool.</summary>
public sealed class WrapperTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void PackedRankings_KeepEveryNameAndEveryDigit()
    {
        string path = Pack("""{"packed":1,"items":[" a","a","A",null],"lengths":[0,6],"cells":"scores"}""",
            [0, 1, 2, 3, -1, 0], [0.3, 0.1 + 0.2, 0.3, 9, 9, double.NaN]);
        JsonNode ranking = Cli.Run("convert", path, "--to", "json").Json["rankings"]!.AsArray().Single()!;

        Assert.Equal("""{"name":"2","weight":1,"ranking":["a",[" a","A"]]}""", ranking.ToJsonString());
    }

    [Theory]
    [InlineData("""{"packed":2,"items":["a"],"lengths":[1]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":null,"lengths":[1]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[2,-1]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[1],"names":[]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[1],"weights":[-1]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[0]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["\ud800"],"lengths":[1]}""", 0, "a header is not valid")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[2147483647,2147483647]}""", 0, "cut short")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[1],"cells":"places"}""", 0, "cut short")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[1]}""", 1, "not one of the items")]
    [InlineData("""{"packed":1,"items":["a"],"lengths":[1]}""", -1, "no ranking has both")]
    public void DamagedPackedRankings_AreRefused(string header, int entry, string cause) =>
        Cli.Run("median", Pack(header, [entry], [])).Refused(cause);

    [Fact]
    public void Messages_AreLinesOfJson()
    {
        _folder.Write("lists.json", """[["a", "b", "a"], ["a", "b"]]""");
        JsonNode[] messages = MessagesOf("median lists.json --json --send-report", code: 0);

        Assert.Equal(["read", "warning", "report"], messages.Select(message => (string?)message["type"]));
        Assert.StartsWith("<!doctype html>", (string?)messages[2]["text"]);
        Assert.Equal("error", (string?)MessagesOf("median lists.json -k 0", code: 2).Single()["type"]);
    }

    [Fact]
    public void SentReport_NeverForcesAnExplanation() => Assert.Equal("read",
        (string?)MessagesOf($"median '{Repository.Judges}' --send-report --explain never", code: 0).Single()["type"]);

    [Fact]
    public void Tool_EndsOnceNobodyReadsItsMessages()
    {
        _folder.Write("noise.soc", Fixtures.Noise(80, 30));
        const string Command = "ULAM_MESSAGES=json ulam median noise.soc --time-limit 1000 --threads 1 2>&1";

        Assert.Contains("\"lowerBound\":", Shell.Run(_folder.Root, $"{Command} | grep -m1 cost").Exited(130).Output);
    }

    // A slow machine adds progress.
    private JsonNode[] MessagesOf(string arguments, int code) =>
    [
        .. Shell.Run(_folder.Root, $"ULAM_MESSAGES=json ulam {arguments}").Exited(code).Error.TrimEnd().Split('\n')
            .Select(line => JsonNode.Parse(line)!).Where(message => (string?)message["type"] != "progress"),
    ];

    private string Pack(string header, ReadOnlySpan<int> entries, ReadOnlySpan<double> values)
    {
        string path = _folder.PathOf("packed");
        File.WriteAllBytes(path, [
            .. Encoding.UTF8.GetBytes($"\0{header}\n"),
            .. MemoryMarshal.AsBytes(entries),
            .. MemoryMarshal.AsBytes(values),
        ]);
        return path;
    }
}
