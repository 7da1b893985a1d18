using Ulam.Reports.Markup;
using Ulam.Reports.Views;

namespace Ulam.Reports;

/// <summary>Writes solutions as one HTML page that needs no other file and no network.</summary>
public static class HtmlReport
{
    /// <summary>Writes the page. Every text that it is given is shown as text, whatever it holds.</summary>
    /// <param name="output">Where to write it. The page declares itself to be UTF-8.</param>
    /// <param name="title">What was solved, such as the name of a file.</param>
    /// <param name="groups">At least one group.</param>
    /// <param name="notes">Sentences on where the rankings came from and how they were read, for the top.</param>
    /// <exception cref="ArgumentException">There is no group.</exception>
    public static void Write(
        TextWriter output, string title, IReadOnlyList<ReportGroup> groups, IEnumerable<string>? notes = null)
    {
        Require(output, title, groups);
        var body = new AnswersView(groups);
        PageFrame.Of(new PageView(title, body.Subject, [.. notes ?? []]) { Answers = body }).WriteTo(output);
    }

    /// <summary>Writes a page that sets the consensus rules side by side.</summary>
    /// <inheritdoc cref="Write" path="/*[not(self::summary)]"/>
    public static void WriteComparison(
        TextWriter output, string title, IReadOnlyList<ComparisonGroup> groups, IEnumerable<string>? notes = null)
    {
        Require(output, title, groups);
        var page = new PageView(title, "Rules compared", [.. notes ?? []]) { Comparisons = new(groups) };
        PageFrame.Of(page).WriteTo(output);
    }

    private static void Require<T>(TextWriter output, string title, IReadOnlyList<T> groups)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(groups);
        if (groups.Count == 0)
            throw new ArgumentException("A report needs at least one group.", nameof(groups));
    }
}
