using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

using Ulam.Cli.Commands;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Dispatching;

/// <summary>
/// What the parser answers by itself: help, to which this adds examples, the version and completions.
/// </summary>
internal static class Help
{
    /// <summary>Answers the line if it asks for one of those, and returns whether it did.</summary>
    public static bool TryAnswer(ParseResult line, Terminal terminal)
    {
        if (line.Action is null or ParseErrorAction)
            return false;

        if (line.Action is HelpAction help)
            help.MaxWidth = terminal.Width;
        using var text = new StringWriter { NewLine = "\n" };
        line.Invoke(new InvocationConfiguration { Output = text, Error = text, EnableDefaultExceptionHandler = false });
        foreach (string row in text.ToString().TrimEnd().Split('\n'))
            terminal.WriteLine(row.TrimEnd());

        if (line.Action is HelpAction)
        {
            terminal.WriteLine();
            terminal.WriteLine("Examples:");
            foreach (string example in (line.CommandResult.Command as ToolCommand)?.Examples ?? CommandList.Examples)
                terminal.WriteLine($"  {example}");
        }

        return true;
    }
}
