using System.CommandLine;
using System.Globalization;

using Ulam.Cli.Commands;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Dispatching;

/// <summary>Runs one command line. This is the only place where a failure becomes a message and an exit code.</summary>
internal static class Tool
{
    private const int BrokenPipe = 32; // EPIPE, the same on every Unix.

    public static int Run(string[] arguments, Terminal terminal)
    {
        // Numbers are read and written the same way under every locale.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            ExitCode code = Dispatch(arguments, terminal);
            terminal.Output.Flush();
            return (int)(terminal.Interrupts.Happened ? ExitCode.Interrupted : code);
        }
        catch (Exception failure)
        {
            return (int)Explain(failure, terminal);
        }
    }

    private static ExitCode Dispatch(string[] arguments, Terminal terminal)
    {
        if (arguments is [] or ["help", ..])
            arguments = [.. arguments.Skip(1), "--help"];

        // A file's name may start with @, which would otherwise name a file of more arguments.
        ParseResult line = CommandList.Root().Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (Help.TryAnswer(line, terminal))
            return ExitCode.Answered;

        UsageErrors.ThrowIfAny(line);
        return ((ToolCommand)line.CommandResult.Command).Run(line, terminal);
    }

    private static ExitCode Explain(Exception failure, Terminal terminal)
    {
        switch (failure)
        {
            case AggregateException { InnerException: { } inner }:
                return Explain(inner, terminal);
            case IOException { HResult: BrokenPipe }:
                return ExitCode.Answered; // The reader has all that it wants, as with `| head`.
            case UsageException or ProfileFormatException or ProfileLimitException or MethodMismatchException
                or IOException or UnauthorizedAccessException:
                terminal.Fail(failure.Message);
                return ExitCode.Refused;
            case OutOfMemoryException:
                terminal.Fail("there is not enough memory. Try fewer --threads, or one --group at a time.");
                return ExitCode.Refused;
            default:
                bool wantsTrace = Environment.GetEnvironmentVariable("ULAM_TRACE") is { Length: > 0 };
                terminal.Fail("this is a bug in ulam: " + (wantsTrace
                    ? failure.ToString()
                    : $"{failure.Message}\nPlease report it, with the output of the same command under ULAM_TRACE=1."));
                return ExitCode.Bug;
        }
    }
}
