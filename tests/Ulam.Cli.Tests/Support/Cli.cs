using System.Diagnostics;
using System.Text;

using Ulam.Cli.Dispatching;
using Ulam.Cli.Terminals;

namespace Ulam.Cli.Tests;

/// <summary>Runs the tool inside the test's process, on streams in memory.</summary>
internal static class Cli
{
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
        using var source = new MemoryStream(Encoding.UTF8.GetBytes(input));
        var clock = Stopwatch.StartNew();
        int code = Tool.Run(arguments, new Terminal(source, output, error) { Clock = () => clock.Elapsed });
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
