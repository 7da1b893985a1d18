using System.CommandLine;

using Ulam.Cli.Generating;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Commands;

/// <summary><c>generate</c>: each kind of profile is a command of its own, under this one.</summary>
internal sealed class GenerateCommand : ToolCommand
{
    public GenerateCommand()
        : base("generate", "Write a profile: random around known centers, or encoding another problem.")
    {
        Add(new PlantedCommand());
        Add(new MallowsCommand());
        Add(new VertexCoverCommand());
        Add(new ClosestStringCommand());
        Add(new CliqueCommand());
    }

    public override IReadOnlyList<string> Examples =>
        [.. Subcommands.Cast<ToolCommand>().Select(kind => kind.Examples[0])];

    public override ExitCode Run(ParseResult line, Terminal terminal) =>
        throw new UsageException($"name what to generate: {string.Join(", ", Subcommands.Select(kind => kind.Name))}.");
}
