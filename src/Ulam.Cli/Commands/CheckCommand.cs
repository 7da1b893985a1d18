using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>check</c>: recomputes a JSON result from the rankings that it answers.</summary>
internal sealed class CheckCommand : ToolCommand
{
    private readonly InputOptions _input = new();

    private readonly Option<string> _result = new("--result")
    {
        HelpName = "RESULT.json",
        Description = "The JSON result of median, center or consensus, or - for standard input.",
        Required = true,
    };

    public CheckCommand()
        : base("check", "Recompute a result from the rankings, and exit with 1 where it does not hold.")
    {
        Add(_result);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam check votes.csv --result result.json",
        "ulam median votes.csv --json | ulam check votes.csv --result -",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string path = line.GetRequiredValue(_result);
        SideFile.RequireOneStandardInput([path, .. _input.Paths(line)]);
        using Stream stream = SideFile.Open(path, terminal);
        ReadResult read = _input.Read(line, terminal);
        ResultCheck check;
        using (new StatusLine(terminal, "Checking"))
            check = JsonResult.Check(stream, path, read.Groups, _input.OptionsOf(line));

        return Report(check, read.Groups.Length, new Page(terminal));
    }

    private static ExitCode Report(ResultCheck check, int groups, Page page)
    {
        if (!check.Holds)
        {
            page.Say($"The result does not hold: {Page.Count(check.FaultCount, "fault")}.");
            foreach (string fault in check.Faults)
                page.Line($"  {fault}");
            if (check.FaultCount > check.Faults.Length)
                page.Line("  …");
            return ExitCode.CheckFailed;
        }

        page.Say($"The result holds{(groups > 1 ? $" for all {groups:N0} groups" : "")}: its centers, distances, "
            + $"moved entries{(check.HasLowerBound ? ", cost and status" : " and swaps")} fit the rankings.");
        page.Say((check.UnprovedBounds, groups) switch
        {
            _ when !check.HasLowerBound => "Its order is the one that its rule gives.",
            (0, 1) => "Its lower bound is confirmed too.",
            (0, _) => "Each lower bound is confirmed too.",
            (_, 1) => "Its lower bound is taken on trust: a short search neither proved nor beat it.",
            _ => $"Taken on trust: {Page.Count(check.UnprovedBounds, "lower bound")} that a short search neither "
                + "proved nor beat.",
        });
        return ExitCode.Answered;
    }
}
