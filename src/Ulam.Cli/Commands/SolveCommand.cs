using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Solving;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>median</c> and <c>center</c>: read, make sure that the result can be written, search, write.</summary>
internal sealed class SolveCommand : ToolCommand
{
    private readonly Objective _objective;
    private readonly InputOptions _input = new();
    private readonly SearchOptions _search = new();
    private readonly OutputOptions _output = new();

    public SolveCommand(Objective objective)
        : base(objective == Objective.Median ? "median" : "center", objective == Objective.Median
            ? "Find the orders with the least total distance to the rankings."
            : "Find the orders with the least largest distance to a ranking.")
    {
        _objective = objective;
        _search.AddTo(this);
        _output.AddTo(this);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        $"ulam {Name} votes.csv",
        $"ulam {Name} votes.csv -k 2 --time-limit 10 -o result.json",
        $"ulam {Name} votes.csv -k auto --bootstrap 200 --report votes.html",
        $"ulam {Name} votes.csv --budget 12",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        SolveRequest request = _search.RequestOf(line, _objective, terminal);
        if (_output.WritesReport(line))
            request = request with { Explain = ExplainRule.Always };

        ReadResult read;
        using (new StatusLine(terminal, "Reading"))
            read = _input.Read(line, terminal, _output.PrintsJson(line) ? null : new Page(terminal).Say);
        request = _search.WithStart(request, line, read, terminal);
        Action<IReadOnlyList<GroupResult>> deliver = _output.Prepare(line, read, request.Options.K, terminal);

        GroupResult[] results =
            new SolveRun(request, read.Groups, entries => _output.SecondsToWrite(line, entries), terminal).Run();
        if (terminal.Interrupts.Happened)
            terminal.Note("Interrupted: this is the best answer so far.");
        deliver(results);
        return ExitCode.Answered;
    }
}
