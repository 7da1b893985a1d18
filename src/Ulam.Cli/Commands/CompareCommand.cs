using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Solving;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>compare</c>: applies every consensus rule, and sets their orders side by side.</summary>
internal sealed class CompareCommand : ToolCommand
{
    private readonly InputOptions _input = new();
    private readonly SearchOptions _search = new();
    private readonly RuleOptions _rule = new();
    private readonly OutputOptions _output = new();

    public CompareCommand()
        : base("compare", "Show the orders of all the consensus rules side by side.")
    {
        _rule.AddSwapWeightTo(this);
        _search.AddLimitsTo(this);
        _output.AddForComparisonTo(this);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam compare votes.csv",
        "ulam compare votes.csv --time-limit 10 --report rules.html",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        SolveOptions limits = _search.RequestOf(line, Objective.Median, terminal).Options;
        ReadResult read;
        Action<string> say = _output.Commentary(line, terminal);
        using (new StatusLine(terminal, "Reading"))
            read = _input.Read(line, terminal, say, missingFollowsKind: true);
        if (Warnings.LeftOutItems(read) is { } leftOut)
            say(leftOut);
        Action<IReadOnlyList<RuleComparison>> deliver = _output.PrepareComparison(line, read, terminal);

        double writingSeconds = _output.SecondsToWrite(line, read.Groups.Sum(group => (long)group.Profile.ItemCount));
        TimeSpan? time = new TimeAllocation(limits.TimeLimit, terminal.Clock).ForSearch(writingSeconds);
        AggregationOptions options = _rule.OptionsOf(line, terminal) with { Search = limits with { TimeLimit = time } };
        ImmutableArray<RuleComparison> comparisons;
        using (new StatusLine(terminal, "Comparing"))
        {
            comparisons = RuleComparison.OfEach(
                [.. read.Groups.Select(group => group.Profile)], options, terminal.Interrupts.Defer());
        }

        if (terminal.Interrupts.Happened)
            terminal.Note("Interrupted: these are the best orders so far.");
        deliver(comparisons);
        return ExitCode.Answered;
    }
}
