using System.CommandLine;

using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>The options of <c>median</c> and <c>center</c> that say where the result goes.</summary>
internal sealed class OutputOptions
{
    // On the high side of what listing the moved entries, and making a page, were measured to take.
    private const double SecondsAnEntry = 1.5e-7, SecondsAReport = 0.6;

    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON, a line a group." };

    private readonly Option<bool> _all = new("--all") { Description = "Print every item, ranking and group." };

    private readonly Option<string?> _output = OptionKinds.Output(
        $"Also write the result, in the format of the file's extension: {ResultFiles.Extensions}.");

    private readonly ParsedOption<int> _to = OptionKinds.Choice("--to",
        $"The format for -o, whatever its name: {string.Join(", ", ResultFiles.Words.Select(each => each.Word))}.",
        [.. ResultFiles.Words.Select((each, index) => (each.Word, index))]);

    private readonly Option<string?> _report = OptionKinds.Text("--report", "FILE.html",
        "Write a page that explains the result.");

    public void AddTo(Command command) => command.AddAll(_json, _all, _output, _to, _report);

    public bool PrintsJson(ParseResult line) => line.GetValue(_json);

    public bool WritesReport(ParseResult line) => line.GetValue(_report) is not null;

    /// <summary>About how long the results take to write, for rankings with so many entries.</summary>
    public double SecondsToWrite(ParseResult line, long entries)
    {
        int listings = (PrintsJson(line) ? 1 : line.GetValue(_all) ? 5 : 0) + (line.GetValue(_output) is null ? 0 : 1);
        return listings * entries * SecondsAnEntry + (WritesReport(line) ? SecondsAReport : 0);
    }

    /// <summary>
    /// Refuses a file that cannot be written, and returns what delivers the results once there are some.
    /// </summary>
    public Action<IReadOnlyList<GroupResult>> Prepare(ParseResult line, ReadResult read, int k, Terminal terminal)
    {
        Action<IReadOnlyList<GroupResult>>? deliver = null;
        string? extension = _to.In(line) is { } word ? ResultFiles.Words[word].Extension : null;
        if (line.GetValue(_output) is { } path)
            Add(path, ResultFiles.WriterFor(path, extension, read, k, terminal));
        else if (extension is not null)
            throw new UsageException("--to names the format of a file. Name the file too, with -o.");
        if (line.GetValue(_report) is { } reportPath)
        {
            // In `--report a.csv b.csv` the name was forgotten, and the page would replace a file of rankings.
            if (Path.GetExtension(reportPath).ToLowerInvariant() is not (".html" or ".htm" or ""))
                throw new UsageException($"{reportPath} is no name for a web page. End it with .html.");
            Add(reportPath, (stream, results) => ReportFile.Write(stream, read, results));
        }

        // Files come first, so that they are written even where nobody reads standard output to its end.
        return deliver + (PrintsJson(line)
            ? results => JsonOutput.Write(terminal.Output, results)
            : results => ResultView.Write(new Page(terminal, line.GetValue(_all)), results));

        void Add(string name, Action<Stream, IReadOnlyList<GroupResult>> write)
        {
            var file = OutputFile.Prepare(name, read.Files);
            deliver += results => file.Write(stream => write(stream, results));
        }
    }
}
