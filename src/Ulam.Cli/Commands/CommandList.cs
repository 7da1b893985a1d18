using System.CommandLine;

namespace Ulam.Cli.Commands;

/// <summary>The tool's commands, in the order in which its help lists them.</summary>
internal static class CommandList
{
    public static IReadOnlyList<string> Examples =>
    [
        "ulam consensus votes.csv",
        "ulam median votes.csv",
        "ulam center votes.csv -k 2 --time-limit 10",
        "ulam median --help",
    ];

    public static RootCommand Root() =>
        new("Finds the consensus of rankings under the Ulam distance, and proves how good it is.")
        {
            SolveCommand.Consensus(),
            new CompareCommand(),
            SolveCommand.Median(),
            SolveCommand.Center(),
            new DistanceCommand(),
            new CheckCommand(),
            new InspectCommand(),
            new ConvertCommand(),
            new KernelCommand(),
            new GenerateCommand(),
            new CompletionCommand(),
        };
}
