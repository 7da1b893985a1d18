using System.Globalization;
using System.Text.RegularExpressions;

namespace Ulam.Cli.Tests;

/// <summary>
/// Runs the manual. In a fenced <c>console</c> block, a line that starts with <c>$ </c> is a command, which must exit
/// with 0, or with N where it ends in <c># exit N</c>. The lines under it must occur in its output, in their order; a
/// line of <c>...</c> stands for some that are left out. A block whose opening ends in <c>file=NAME</c> is saved under
/// that name. Each page runs from top to bottom, in an empty folder with a copy of examples/. Commands that must not
/// run here, such as those that build or install, belong in a <c>sh</c> block.
/// </summary>
[CollectionDefinition(DisableParallelization = true)] // It changes the current directory.
[Collection(typeof(ManualTests))]
public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md")
        .Concat(Directory.GetFiles(Repository.Root, "*.md"))
        .Where(path => File.ReadAllText(path).Contains("```console", StringComparison.Ordinal))
        .Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_PrintWhatThePageShows(string page)
    {
        using var folder = new Scratch();
        foreach (string path in Directory.GetFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories))
            folder.Write(Path.GetRelativePath(Repository.Root, path), File.ReadAllText(path));

        int commands = 0;
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            (string opening, string body) = (block.Groups["opening"].Value, block.Groups["body"].Value);
            if (opening.Split("file=") is [_, string name])
                folder.Write(name, body);
            if (opening != "console")
                continue;

            foreach (string step in ("\n" + body.Replace("\\\n", "")).Split("\n$ ").Skip(1))
            {
                Run(folder, step.Split('\n'));
                commands++;
            }
        }

        Assert.NotEqual(0, commands);
    }

    private static void Run(Scratch folder, string[] step)
    {
        string command = step[0];
        int code = command.Split("# exit ") is [_, string number] ? int.Parse(number, CultureInfo.InvariantCulture) : 0;
        Outcome run = Execute(folder, command);
        Assert.True(run.Code == code, $"`{command}` exits with {run.Code}:\n{run.Output}");

        int at = 0;
        foreach (string line in step.Skip(1).Select(line => line.Trim()).Where(line => line is not ("" or "...")))
        {
            at = run.Output.IndexOf(line, at, StringComparison.Ordinal);
            Assert.True(at >= 0,
                $"`{command}` does not print this where the page has it:\n{line}\n\nIt prints:\n{run.Output}");
            at += line.Length;
        }
    }

    // A process takes most of a second to start in a debug build, so only a line that needs a shell gets one.
    private static Outcome Execute(Scratch folder, string command)
    {
        if (PlainCall().Match(command) is not { Success: true } call)
            return Shell.Run(folder.Root, $"exec 2>&1\n{command}");

        string before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Root;
        try
        {
            return Cli.RunMerged([.. call.Groups["word"].Captures.Select(word => word.Value)]);
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [GeneratedRegex(@"^ulam( +(?<word>[\w./,=:-]+))+( +#.*)?$")]
    private static partial Regex PlainCall();

    [GeneratedRegex(@"^```(?<opening>[^\n]*)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
