using Ulam.Cli.Views;
using Ulam.Formats;
using Ulam.Reports;

namespace Ulam.Cli.Output;

/// <summary>
/// The page of <c>--report</c>. Only this class names the report's types, so other runs never load them.
/// </summary>
internal static class ReportFile
{
    public static void Write(Stream stream, ReadResult read, IReadOnlyList<GroupResult> results)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        HtmlReport.Write(
            text,
            Page.List(read.Files.Select(file => file == "-" ? "Standard input" : Path.GetFileName(file)), ", ", 50),
            [.. results.Select(result => new ReportGroup(result.Explanation!)
            {
                Name = result.Group.Name,
                KChoice = result.KChoice,
                Bootstrap = result.Bootstrap,
            })],
            [$"Read {read.Description}", .. read.Notes, .. read.Warnings]);
    }
}
