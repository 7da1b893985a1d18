using Ulam.Cli.Views;
using Ulam.Formats;
using Ulam.Reports;

namespace Ulam.Cli.Output;

/// <summary>
/// The page of <c>--report</c>. Only this class names the report's types, so other runs never load them.
/// </summary>
internal static class ReportFile
{
    public static void Write(Stream stream, ReadResult read, IReadOnlyList<GroupResult> results, string? hint)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        HtmlReport.Write(
            text,
            TitleOf(read),
            [.. results.Select(result => new ReportGroup(result.Explanation!)
            {
                Name = result.Group.Name,
                KChoice = result.KChoice,
                Bootstrap = result.Bootstrap,
            })],
            NotesOn(read, hint));
    }

    public static void Write(Stream stream, ReadResult read, IReadOnlyList<RuleComparison> comparisons)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        HtmlReport.WriteComparison(
            text,
            TitleOf(read),
            [.. comparisons.Zip(read.Groups, (comparison, group) => new ComparisonGroup(comparison, group.Name))],
            NotesOn(read, hint: null));
    }

    private static string TitleOf(ReadResult read) =>
        Page.List(read.Files.Select(file => file == "-" ? "Standard input" : Path.GetFileName(file)), ", ", 50);

    private static IEnumerable<string> NotesOn(ReadResult read, string? hint) =>
        new[] { $"Read {read.Description}", Warnings.LeftOutItems(read), hint }.OfType<string>()
            .Concat(read.Warnings).Concat(read.Notes);
}
