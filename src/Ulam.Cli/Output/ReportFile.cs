using Ulam.Cli.Views;
using Ulam.Formats;
using Ulam.Reports;

namespace Ulam.Cli.Output;

/// <summary>
/// The page of <c>--report</c>. Only this class names the report's types, so other runs never load them.
/// </summary>
internal static class ReportFile
{
    // Rankings that a program sent come from no file, and there is nothing to say of how they were read.
    private const string Packed = "packed";

    public static void Write(TextWriter text, ReadResult read, IReadOnlyList<GroupResult> results, string? hint) =>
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

    public static void Write(TextWriter text, ReadResult read, IReadOnlyList<RuleComparison> comparisons) =>
        HtmlReport.WriteComparison(
            text,
            TitleOf(read),
            [.. comparisons.Zip(read.Groups, (comparison, group) => new ComparisonGroup(comparison, group.Name))],
            NotesOn(read, hint: null));

    private static string TitleOf(ReadResult read) => read.Encoding == Packed
        ? "Rankings"
        : Page.List(read.Files.Select(file => file == "-" ? "Standard input" : Path.GetFileName(file)), ", ", 50);

    private static IEnumerable<string> NotesOn(ReadResult read, string? hint) =>
        new[] { read.Encoding == Packed ? null : $"Read {read.Description}", Warnings.LeftOutItems(read), hint }
            .OfType<string>().Concat(read.Warnings).Concat(read.Notes);
}
