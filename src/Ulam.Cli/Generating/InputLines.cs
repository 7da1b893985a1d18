using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Formats;

namespace Ulam.Cli.Generating;

/// <summary>A line of a graph's or the strings' file, trimmed.</summary>
internal readonly record struct InputLine(string Path, int Number, string Text)
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public string[] Words => Text.Split((char[]?)null, Tidy);

    /// <summary>Parted by commas, semicolons or tabs where there are any, so that a name may hold spaces.</summary>
    public string[] Fields => Text.AsSpan().ContainsAny(",;\t") ? Text.Split([',', ';', '\t'], Tidy) : Words;

    public ProfileFormatException Fault(string cause, string remedy) => new(Path, Number, cause, remedy);
}

/// <summary>Reads the small text files that the reductions start from.</summary>
internal static class InputLines
{
    // More than this would not fit a profile.
    private const int MaxBytes = 256_000_000;

    /// <summary>The lines that are not blank and do not start with #.</summary>
    /// <exception cref="ProfileFormatException">There is none, or the file is not Unicode text.</exception>
    public static List<InputLine> Read(string path, Terminal terminal)
    {
        using Stream source = SideFile.Open(path, terminal);
        using var reader = new StreamReader(SideFile.Load(source, path, MaxBytes));
        List<InputLine> lines = [];
        for (int number = 1; reader.ReadLine() is { } text; number++)
        {
            var line = new InputLine(path, number, text.Trim());
            if (line.Text is "" or ['#', ..])
                continue;
            if (text.AsSpan().ContainsAny('\uFFFD', '\0'))
                throw line.Fault("this is not UTF-8 text", "Save the file as plain text in UTF-8");
            lines.Add(line);
        }

        return lines.Count > 0
            ? lines
            : throw new ProfileFormatException(path, 0, "there is nothing to read", "Check the file");
    }
}
