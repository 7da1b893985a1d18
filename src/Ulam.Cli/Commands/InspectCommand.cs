using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>inspect</c>: reads as every command does, and shows what came of it.</summary>
internal sealed class InspectCommand : ToolCommand
{
    private readonly InputOptions _input = new();
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, a line a group." };

    public InspectCommand()
        : base("inspect", "Say how the files are read: layout, encoding, counts, first ranking, what is skipped.")
    {
        Add(_json);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam inspect survey.xlsx",
        "ulam inspect results.csv --layout long --columns Judge,Skater,Place",
        "ulam inspect maps/ --group 2 --json",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        var page = new Page(terminal);
        ReadResult read = _input.Read(line, terminal, line.GetValue(_json) ? null : page.Say);
        if (line.GetValue(_json))
            InspectView.WriteJson(terminal.Output, read);
        else
            InspectView.Write(page, read);
        return ExitCode.Answered;
    }
}
