using System.CommandLine;
using System.Text;

using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>The options that say where the result of a search goes.</summary>
internal sealed class OutputOptions
{
    // On the high side of what listing the moved entries, and making a page, were measured to take.
    private const double SecondsPerEntry = 1.5e-7, SecondsPerReport = 0.6;

    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON, a line a group." };

    private readonly Option<bool> _all = new("--all") { Description = "Print every item, ranking and group." };

    private readonly Option<string?> _output = OptionKinds.Output(
        $"Also write the result, in the format of the file's extension: {ResultFiles.Extensions}.");

    private readonly ParsedOption<int> _to = OptionKinds.Choice("--to",
        $"The format for -o, whatever its name: {string.Join(", ", ResultFiles.Words.Select(each => each.Word))}.",
        [.. ResultFiles.Words.Select((each, index) => (each.Word, index))]);

    private readonly Option<string?> _report = OptionKinds.Text("--report", "FILE.html",
        "Write a page that explains the result.");

    // For programs, so help does not list it. Unlike --report, it never makes a large input wait for an explanation.
    private readonly Option<bool> _sendReport = new("--send-report") { Hidden = true };

    public void AddTo(Command command) => command.AddAll(_json, _all, _output, _to, _report, _sendReport);

    /// <summary>Adds those that a comparison takes. It has no one order to write to a file.</summary>
    public void AddForComparisonTo(Command command) => command.AddAll(_json, _all, _report, _sendReport);

    public bool PrintsJson(ParseResult line) => line.GetValue(_json);

    /// <summary>The files to write, each null where it is not asked for.</summary>
    public string?[] Paths(ParseResult line) => [line.GetValue(_output), line.GetValue(_report)];

    public bool WritesReport(ParseResult line) => line.GetValue(_report) is not null;

    /// <summary>About how long the results take to write, for rankings with so many entries.</summary>
    public double SecondsToWrite(ParseResult line, long entries)
    {
        int listings = (PrintsJson(line) ? 1 : line.GetValue(_all) ? 5 : 0) + (line.GetValue(_output) is null ? 0 : 1);
        return listings * entries * SecondsPerEntry + (WritesReport(line) ? SecondsPerReport : 0);
    }

    /// <summary>Takes the lines on how the input was read. They are part of a text result, and not of JSON.</summary>
    public Action<string> Commentary(ParseResult line, Terminal terminal) =>
        PrintsText(line) ? new Page(terminal).Say : terminal.Note;

    /// <summary>
    /// Refuses a file that cannot be written, and returns what delivers the results once there are some, with a hint on
    /// the input if there is one.
    /// </summary>
    public Action<IReadOnlyList<GroupResult>, string?> Prepare(
        ParseResult line, ReadResult read, int k, Terminal terminal)
    {
        string? extension = _to.In(line) is { } word ? ResultFiles.Words[word].Extension : null;
        string? path = line.GetValue(_output);
        if (path is null && extension is not null)
            throw new UsageException("--to names the format of a file. Name the file too, with -o.");
        Action<Stream, IReadOnlyList<GroupResult>>? write =
            path is null ? null : ResultFiles.WriterFor(path, extension, read, k, terminal);
        OutputFile? file = path is null ? null : OutputFile.Prepare(path, read.Files);
        OutputFile? report = PrepareReport(line, read);

        // Files come first, so that they are written even where nobody reads standard output to its end.
        return (results, hint) =>
        {
            file?.Write(stream => write!(stream, results));
            if (results.All(result => result.Explanation is not null))
                DeliverReport(line, report, terminal, text => ReportFile.Write(text, read, results, hint));
            if (PrintsJson(line))
                JsonOutput.Write(terminal.Output, results);
            else if (PrintsText(line))
                ResultView.Write(new Page(terminal, line.GetValue(_all)), results);

            if (!PrintsText(line) && Warnings.Overruled(results) is { } overruled)
                terminal.Send(new("warning", overruled));
            if (hint is not null && terminal.SendsMessages)
                terminal.Warn(hint);
            else if (hint is not null)
                Commentary(line, terminal)(hint);
        };
    }

    /// <summary>The same for a comparison of the rules on each group.</summary>
    public Action<IReadOnlyList<RuleComparison>> PrepareComparison(ParseResult line, ReadResult read, Terminal terminal)
    {
        OutputFile? report = PrepareReport(line, read);
        return comparisons =>
        {
            DeliverReport(line, report, terminal, text => ReportFile.Write(text, read, comparisons));
            if (PrintsJson(line))
                JsonOutput.Write(terminal.Output, read.Groups, comparisons);
            else
                ComparisonView.Write(new Page(terminal, line.GetValue(_all)), read.Groups, comparisons);
        };
    }

    // Text would spoil a result file that goes to standard output.
    private bool PrintsText(ParseResult line) =>
        !PrintsJson(line) && !(line.GetValue(_output) is { } path && Descriptor.Of(path) is { IsStandardOutput: true });

    private void DeliverReport(ParseResult line, OutputFile? file, Terminal terminal, Action<TextWriter> write)
    {
        bool sends = terminal.SendsMessages && line.GetValue(_sendReport);
        if (file is null && !sends)
            return;

        using var text = new StringWriter();
        write(text);
        string page = text.ToString();
        file?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(page)));
        if (sends)
            terminal.Send(new("report", page));
    }

    private OutputFile? PrepareReport(ParseResult line, ReadResult read)
    {
        if (line.GetValue(_report) is not { } path)
            return null;

        // In `--report a.csv b.csv` the name was forgotten, and the page would replace a file of rankings.
        return Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm" or ""
            ? OutputFile.Prepare(path, read.Files)
            : throw new UsageException($"{path} is no name for a web page. End it with .html.");
    }
}
