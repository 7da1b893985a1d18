using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>distance</c>: the rankings against each other, or against one order.</summary>
internal sealed class DistanceCommand : ToolCommand
{
    private readonly InputOptions _input = new();

    private readonly Option<string?> _to = OptionKinds.Text("--to", "ORDER_FILE",
        "Measure to the order in this file, a result or a name a line, and list each ranking's moves.");

    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, a line a group." };

    public DistanceCommand()
        : base("distance", "Print the distances between the rankings, or from each to an order.")
    {
        Add(_to);
        Add(_json);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam distance votes.csv",
        "ulam distance votes.csv --to official.txt --json",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string? orderPath = line.GetValue(_to);
        SideFile.RequireOneStandardInput([orderPath, .. _input.Paths(line)]);
        ReadResult read = _input.Read(line, terminal);
        Order[]? orders = orderPath is null ? null : OrderFile.Read(orderPath, read.Groups, terminal);
        for (int index = 0; index < read.Groups.Length; index++)
        {
            ProfileGroup group = read.Groups[index];
            if (line.GetValue(_json))
                JsonDistances.Write(terminal.Output, group.Profile, orders?[index], group.Name);
            else
                DistanceView.Write(new Page(terminal, showsAll: true), group, orders?[index]);
        }

        return ExitCode.Answered;
    }
}
