using System.CommandLine;

using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Commands;

/// <summary>
/// <c>completion</c>: prints a shell's completion script. The script asks the tool for the words, through the parser's
/// <c>[suggest]</c> directive, so it never goes out of date.
/// </summary>
internal sealed class CompletionCommand : ToolCommand
{
    private readonly Argument<string> _shell = new("SHELL") { Description = "The shell to print the script for." };

    public CompletionCommand()
        : base("completion", "Print the script that completes commands and options in a shell.")
    {
        _shell.CompletionSources.Add("bash", "zsh", "fish");
        Add(_shell);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "source <(ulam completion bash)",
        "ulam completion fish > ~/.config/fish/completions/ulam.fish",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string shell = line.GetRequiredValue(_shell);
        using Stream script = typeof(CompletionCommand).Assembly.GetManifestResourceStream($"ulam.{shell}")
            ?? throw new UsageException($"there is no script for \"{shell}\". Name bash, zsh or fish.");
        script.CopyTo(terminal.Output);
        return ExitCode.Answered;
    }
}
