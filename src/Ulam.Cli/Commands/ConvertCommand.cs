using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>convert</c>: writes the rankings as they would be solved, in another format.</summary>
internal sealed class ConvertCommand : ToolCommand
{
    private readonly InputOptions _input = new();

    private readonly ParsedOption<ProfileFormat> _to = OptionKinds.Choice("--to",
        "The format (default: the one that the extension of -o names).",
        ("preflib", ProfileFormat.PrefLib), ("csv", ProfileFormat.Csv), ("json", ProfileFormat.Json));

    private readonly Option<string?> _output = OptionKinds.Output("Write to this file instead of standard output.");

    public ConvertCommand()
        : base("convert", "Write the rankings in another format.")
    {
        Add(_to);
        Add(_output);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam convert survey.xlsx --to preflib",
        "ulam convert runs/ --group 301 -o query.json",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string? path = line.GetValue(_output);
        ProfileFormat format = _to.In(line) ?? FormatOf(path);
        ReadResult read = _input.Read(line, terminal);
        if (format == ProfileFormat.PrefLib && read.Groups.Length > 1)
            throw new UsageException(
                $"a PrefLib file holds one group. Choose it, as in --group {read.Groups[0].Name}.");
        if (format != ProfileFormat.Json && read.Groups[0].Profile.Missing == MissingRule.Last)
            terminal.Note("This format cannot say that unranked items are last, so read the file with --missing last.");

        if (path is not null)
        {
            OutputFile.Prepare(path, read.Files).Write(Write);
        }
        else if (terminal.OutputIsScreen)
        {
            using var text = new StringWriter();
            WriteText(text);
            Array.ForEach(text.ToString().TrimEnd().ReplaceLineEndings("\n").Split('\n'), terminal.WriteLine);
        }
        else
        {
            Write(terminal.Output);
        }

        return ExitCode.Answered;

        void Write(Stream stream)
        {
            using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            WriteText(writer);
        }

        void WriteText(TextWriter writer)
        {
            if (format != ProfileFormat.PrefLib)
            {
                ProfileWriter.WriteAll(read.Groups, writer, format);
                return;
            }

            Profile profile = read.Groups[0].Profile;
            string name = PrefLibFile.NameFor(path, ProfileWriter.PrefLibTypeOf(profile), terminal);
            ProfileWriter.Write(profile, writer, format, [$"FILE NAME: {name}"]);
        }
    }

    private static ProfileFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".csv" => ProfileFormat.Csv,
        ".json" => ProfileFormat.Json,
        _ when PrefLibFile.HasExtension(path) => ProfileFormat.PrefLib,
        _ => throw new UsageException("the format is not named. Give --to preflib, --to csv or --to json."),
    };
}
