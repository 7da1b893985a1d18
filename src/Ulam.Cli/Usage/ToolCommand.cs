using System.CommandLine;

using Ulam.Cli.Terminals;

namespace Ulam.Cli.Usage;

/// <summary>
/// One command of the tool. It adds its options when it is made, and has a line in <c>CommandList</c>.
/// </summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Whole command lines, which close the command's help.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>Does the job. To refuse it, throw a <see cref="UsageException"/>.</summary>
    public abstract ExitCode Run(ParseResult line, Terminal terminal);
}
