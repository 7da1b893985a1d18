using System.Text.Json.Nodes;

using Ulam.Cli.Output;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Result_ReplacesTheOldFileAndLeavesNothingElse()
    {
        string path = _folder.Write("result.json", "old");
        Cli.Pipe(Fixtures.Cities, "median", "-", "-o", path).Answered();

        Assert.Equal(1, (int)JsonNode.Parse(File.ReadAllText(path))!["cost"]!);
        Assert.Equal(["result.json"], _folder.Names);
    }

    // The method does not fit, so a run that got as far as the search would be refused for that instead.
    [Theory]
    [InlineData("absent/result.json", "its folder does not exist")]
    [InlineData("folder.json", "not the name of a file")]
    [InlineData("result.docx", "result.docx")]
    public void BadPath_IsRefusedBeforeTheSearch(string name, string message)
    {
        Directory.CreateDirectory(_folder.PathOf("folder.json"));

        Cli.Pipe(Fixtures.Cities, "center", "-", "--method", "xp", "-o", _folder.PathOf(name)).Refused(message);
    }

    [Theory]
    [InlineData("convert", "out.soc", "have ties and leave items out, so PrefLib wants the name to end with .toi")]
    [InlineData("median", "out.toi", "have no ties and list every item, so PrefLib wants the name to end with .soc")]
    [InlineData("convert", "out.toi", null)]
    public void PrefLibExtensionOfAnotherType_GetsAWarning(string command, string name, string? warning)
    {
        string error = Cli.Pipe("2: 1,{2,3}\n1: 2,1", command, "-", "-o", _folder.PathOf(name)).Answered().Error;

        Assert.Equal(warning is not null, error.Contains(warning ?? "warning", StringComparison.Ordinal));
        Assert.StartsWith($"# FILE NAME: {name}\n", File.ReadAllText(_folder.PathOf(name)));
    }

    [Fact]
    public void NameThatIsTooLong_IsRefusedBeforeTheSearch() =>
        BadPath_IsRefusedBeforeTheSearch($"{new string('a', 300)}.json", "cannot write");

    [Theory]
    [InlineData("data/votes.json")]
    [InlineData("data/../data/votes.json")]
    [InlineData("link.json")]
    [InlineData("linked/votes.json")]
    public void Input_IsNeverOverwritten(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        string input = _folder.Write("data/votes.json", """[["a", "b"], ["b", "a"]]""");
        File.CreateSymbolicLink(_folder.PathOf("link.json"), "data/votes.json");
        Directory.CreateSymbolicLink(_folder.PathOf("linked"), "data");

        Cli.Run("median", input, "-o", _folder.PathOf(name)).Refused("is also an input");
        Assert.Equal("""[["a", "b"], ["b", "a"]]""", File.ReadAllText(input));
    }

    [Fact]
    public void FailureMidway_KeepsTheOldFile()
    {
        string path = _folder.Write("result.json", "old");

        UsageException refusal = Assert.Throws<UsageException>(() => OutputFile.Prepare(path, []).Write(stream =>
        {
            stream.Write(new byte[1 << 20]);
            throw new IOException("No space left on device : '/draft'");
        }));
        Assert.StartsWith($"cannot write {path}: No space left on device.", refusal.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["result.json"], _folder.Names);
    }

    [Fact]
    public void Link_IsWrittenThrough_AndThePermissionsStay()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes.");
        string target = _folder.Write("private.json", "old"), link = _folder.PathOf("link.json");
        File.CreateSymbolicLink(link, target);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            OutputFile.Prepare(link, []).Write(stream => stream.Write("new"u8));
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
        }

        Assert.Equal(("new", target), (File.ReadAllText(target), new FileInfo(link).LinkTarget));
    }
}
