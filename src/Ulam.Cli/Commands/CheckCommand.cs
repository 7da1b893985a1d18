using System.CommandLine;

using Ulam.Checker;
using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary>
/// <c>check</c>: recomputes a JSON result from the rankings that it answers, and checks its certificate.
/// </summary>
internal sealed class CheckCommand : ToolCommand
{
    private readonly InputOptions _input = new();

    private readonly Option<string> _result = new("--result")
    {
        HelpName = "RESULT.json",
        Description = "The JSON result of median, center or consensus, or - for standard input.",
        Required = true,
    };

    private readonly Option<string?> _certificate =
        OptionKinds.Text("--certificate", "FILE", "Also check this proof of the lower bound.");

    private readonly Option<bool> _json = new("--json") { Description = "Print the verdict as JSON." };

    public CheckCommand()
        : base("check", "Recompute a result from the rankings, and exit with 1 where it does not hold.")
    {
        this.AddAll(_result, _certificate, _json);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam check votes.csv --result result.json",
        "ulam check votes.csv --result result.json --certificate proof.txt",
        "ulam median votes.csv --json | ulam check votes.csv --result -",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        (string path, string? certificatePath) = (line.GetRequiredValue(_result), line.GetValue(_certificate));
        SideFile.RequireOneStandardInput([path, certificatePath, .. _input.Paths(line)]);
        using Stream stream = SideFile.Open(path, terminal);
        using Stream? certificate = certificatePath is null ? null : SideFile.Open(certificatePath, terminal);
        ReadResult read = _input.Read(line, terminal);
        ResultCheck check;
        using (var status = new StatusLine(terminal, "Checking"))
        {
            ReadOptions options = _input.OptionsOf(line);
            check = certificate is null
                ? JsonResult.Check(stream, path, read.Groups, options)
                : JsonResult.CheckCertified(stream, path, read.Groups, certificate, options, new Progress(status));
        }

        if (line.GetValue(_json))
            JsonResult.WriteCheck(terminal.Output, check);
        else if (check.Holds)
            ReportSuccess(check, read.Groups.Length, new Page(terminal));
        else
            ReportFaults(check, certificate is null ? "result" : "result or its certificate", new Page(terminal));
        return check.Holds ? ExitCode.Answered : ExitCode.CheckFailed;
    }

    private static void ReportFaults(ResultCheck check, string subject, Page page)
    {
        page.Say($"The {subject} does not hold: {Page.Count(check.FaultCount, "fault")}.");
        foreach (string fault in check.Faults)
            page.Line($"  {fault}");
        if (check.FaultCount > check.Faults.Length)
            page.Line("  …");
    }

    private static void ReportSuccess(ResultCheck check, int groups, Page page)
    {
        page.Say($"The result holds{(groups > 1 ? $" for all {groups:N0} groups" : "")}: its centers, distances, "
            + $"moved entries{(check.HasLowerBound ? ", cost and status" : " and swaps")} fit the rankings.");
        page.Say((check.UnprovedBounds, groups) switch
        {
            _ when !check.CertifiedBounds.IsEmpty => CertificateView.Describe(check.CertifiedBounds),
            _ when !check.HasLowerBound => "Its order is the one that its rule gives.",
            (0, 1) => "Its lower bound is confirmed too.",
            (0, _) => "Each lower bound is confirmed too.",
            (_, 1) => "Its lower bound is taken on trust: a short search neither proved nor beat it. "
                + "Solve and check with --certificate for a proof.",
            _ => $"Taken on trust: {Page.Count(check.UnprovedBounds, "lower bound")} that a short search neither "
                + "proved nor beat. Solve and check with --certificate for proofs.",
        });
    }

    private sealed class Progress(StatusLine status) : IProgress<CheckProgress>
    {
        public void Report(CheckProgress value) => status.Begin(
            $"Checking the certificate, line {value.Line:N0}"
            + (value.PartDone > 0 ? $": {100 * value.PartDone:0}%" : ""));
    }
}
