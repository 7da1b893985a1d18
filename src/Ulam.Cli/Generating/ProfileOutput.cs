using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Generating;

/// <summary>Where a command that makes a profile writes it, as PrefLib with its own lines in the header.</summary>
internal sealed class ProfileOutput
{
    private readonly Option<string?> _file = OptionKinds.Output(
        "Write the profile, which is in PrefLib's format, to this file instead of standard output.");

    public delegate void Writer(Profile profile, params string[] header);

    /// <summary>Header lines that state what to ask about the profile.</summary>
    public static string[] Question(Objective objective, int k, long budget) =>
    [
        $"K: {k}",
        $"BUDGET: {budget}",
        $"QUESTION: ulam {(objective == Objective.Median ? "median" : "center")} FILE -k {k} --budget {budget}",
    ];

    /// <summary>Orders of a profile's items, as a profile of their own.</summary>
    public static Profile OfOrders(IEnumerable<Order> orders, Profile profile)
    {
        var builder = new ProfileBuilder();
        for (int item = 0; item < profile.ItemCount; item++)
            builder.AddItem(profile.NameOf(item));
        foreach (Order order in orders)
            builder.AddNumbered(order.Items.AsSpan(), []);
        return builder.Build();
    }

    /// <summary>Refuses a file that cannot be written, or whose name promises another format.</summary>
    public static OutputFile PrepareFile(string path, IEnumerable<string> inputs) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".JSON" or ".XLSX" or ".GZ" or ".HTML"
            ? throw new UsageException($"{path} would hold PrefLib text. Name it .soc, then use `ulam convert`.")
            : OutputFile.Prepare(path, inputs);

    /// <summary>Writes to the file, or without one to standard output.</summary>
    public static Writer WriterTo(OutputFile? file, Terminal terminal) => (profile, header) =>
    {
        string name = PrefLibFile.NameFor(file?.GivenPath, ProfileWriter.PrefLibTypeOf(profile), terminal);
        header = [$"FILE NAME: {name}", "MODIFICATION TYPE: synthetic", .. header];
        if (file is null)
            Write(terminal.Output, profile, header);
        else
            file.Write(stream => Write(stream, profile, header));
    };

    public void AddTo(Command command) => command.Add(_file);

    public OutputFile? FileOf(ParseResult line, IEnumerable<string> inputs) =>
        line.GetValue(_file) is { } path ? PrepareFile(path, inputs) : null;

    public bool IsGiven(ParseResult line) => line.GetValue(_file) is not null;

    public Writer Prepare(ParseResult line, Terminal terminal, IEnumerable<string> inputs) =>
        WriterTo(FileOf(line, inputs), terminal);

    private static void Write(Stream stream, Profile profile, string[] header)
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        ProfileWriter.Write(profile, writer, ProfileFormat.PrefLib, header);
    }
}
