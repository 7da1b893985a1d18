using System.Diagnostics;
using System.Text;

using Ulam.Cli.Dispatching;
using Ulam.Cli.Terminals;

namespace Ulam.Cli.Tests;

/// <summary>
/// Runs the tool inside the test's process, on streams in memory. Where <c>ULAM_TESTED_FOLDER</c> names the folder of a
/// published tool, such as the native one, it runs that instead.
/// </summary>
internal static class Cli
{
    public static string? PublishedFolder { get; } = Environment.GetEnvironmentVariable("ULAM_TESTED_FOLDER");

    public static Outcome Run(params string[] arguments) => Pipe("", arguments);

    /// <summary>Runs it with a text on standard input.</summary>
    public static Outcome Pipe(string input, params string[] arguments) => Run(input, arguments, new(), new());

    /// <summary>Runs it with both of its outputs in one, as a screen shows them.</summary>
    public static Outcome RunMerged(params string[] arguments)
    {
        using var both = new MemoryStream();
        return Run("", arguments, both, both);
    }

    private static Outcome Run(string input, string[] arguments, MemoryStream output, MemoryStream error)
    {
        if (PublishedFolder is not null)
            return RunPublished(input, arguments, isMerged: output == error);

        using var source = new MemoryStream(Encoding.UTF8.GetBytes(input));
        var clock = Stopwatch.StartNew();
        int code = Tool.Run(arguments, new Terminal(source, output, error) { Clock = () => clock.Elapsed });
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    private static Outcome RunPublished(string input, string[] arguments, bool isMerged)
    {
        using var folder = new Scratch();
        string command = $"exec ulam \"$@\" < \"$0\" {(isMerged ? "2>&1" : "")}";
        using Process ulam =
            Shell.Start(Environment.CurrentDirectory, command, [folder.Write("input", input), .. arguments]);
        return Shell.Finish(ulam);
    }
}
