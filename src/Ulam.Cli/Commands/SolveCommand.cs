using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Solving;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary>
/// <c>median</c>, <c>center</c> and <c>consensus</c>: read, make sure that the result can be written, search, write.
/// </summary>
internal sealed class SolveCommand : ToolCommand
{
    private readonly Objective _objective;
    private readonly RuleOptions? _rule;
    private readonly InputOptions _input = new();
    private readonly SearchOptions _search = new();
    private readonly OutputOptions _output = new();
    private readonly CertificateOption _certificate = new();

    private SolveCommand(string name, string description, Objective objective, RuleOptions? rule = null)
        : base(name, description)
    {
        (_objective, _rule) = (objective, rule);
        rule?.AddTo(this);
        if (rule is null)
            _search.AddTo(this);
        else
            _search.AddForRulesTo(this);
        _output.AddTo(this);
        _certificate.AddTo(this);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples => _rule is null
        ?
        [
            $"ulam {Name} votes.csv",
            $"ulam {Name} votes.csv -k 2 --time-limit 10 -o result.json",
            $"ulam {Name} votes.csv -k auto --bootstrap 200 --report votes.html",
            $"ulam {Name} votes.csv --budget 12",
        ]
        :
        [
            "ulam consensus votes.csv",
            "ulam consensus votes.csv --rule kemeny --report votes.html",
            "ulam consensus votes.csv -k 2 -o result.csv",
            "ulam consensus runs/ --rule rrf -o fused.run",
        ];

    public static SolveCommand Median() =>
        new("median", "Find the orders with the least total distance to the rankings.", Objective.Median);

    public static SolveCommand Center() =>
        new("center", "Find the orders with the least largest distance to a ranking.", Objective.Center);

    public static SolveCommand Consensus() =>
        new("consensus", "Find an order to act on, by a blend of moves and swaps or another rule.", Objective.Median,
            new RuleOptions());

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        SolveRequest request =
            _search.RequestOf(line, _objective, terminal) with { Rule = _rule?.OptionsOf(line, terminal) };
        request = request with { Certifies = _certificate.IsGiven(line, request.Rule?.Rule, request.Options.K) };
        if (_output.WritesReport(line))
            request = request with { Explain = ExplainRule.Always };

        ReadResult read;
        Action<string> say = _output.Commentary(line, terminal);
        using (new StatusLine(terminal, "Reading"))
            read = _input.Read(line, terminal, say, missingFollowsKind: _rule is not null);
        if (_rule is not null && Warnings.LeftOutItems(read) is { } leftOut)
            say(leftOut);
        if (request.Rule is { } rule && Warnings.UnknownItemsPenalized(read, rule.Rule) is { } penalized)
            terminal.Warn(penalized);
        request = _search.WithStart(request, line, read, terminal);
        Action<IReadOnlyList<GroupResult>, string?> deliver = _output.Prepare(line, read, request.Options.K, terminal);
        Action<IReadOnlyList<GroupResult>>? certify = _certificate.Prepare(line, read, _output.Paths(line), terminal);

        var run = new SolveRun(request, read, entries => _output.SecondsToWrite(line, entries), terminal);
        GroupResult[] results = run.Run();
        if (terminal.Interrupts.Happened)
            terminal.Note("Interrupted: this is the best answer so far.");
        certify?.Invoke(results);
        deliver(results, run.HintFor(results));
        return ExitCode.Answered;
    }
}
