namespace Ulam.Formats;

/// <summary>One way to read a file that can be read in several. Its texts quote the file.</summary>
public sealed class OfferedReading
{
    private const int EntriesShown = 6;

    internal OfferedReading(ReadOptions given, ReadOptions options)
    {
        Options = options;
        Arguments = [.. OptionTable.Of(options).Except(OptionTable.Of(given))
            .SelectMany(option => (string[])[option.Option, option.Value])];
    }

    /// <summary>The options that were given, with those added that choose this reading.</summary>
    public ReadOptions Options { get; }

    /// <summary>
    /// The added options as the command line takes them: a name and a value for each, without quotes.
    /// </summary>
    public ImmutableArray<string> Arguments { get; }

    /// <summary>The same on one line, quoted for a shell.</summary>
    public string CommandLine => string.Join(' ', Arguments.Select(ForShell));

    /// <summary>What it takes the file for.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>What speaks against it, if anything.</summary>
    public ImmutableArray<string> Doubts { get; internal init; } = [];

    /// <summary>The tiers of the first ranking that it gives, best first.</summary>
    public ImmutableArray<ImmutableArray<string>> First { get; internal init; } = [];

    /// <summary>A line each for the options, the description, the first ranking and the gravest doubt.</summary>
    public override string ToString()
    {
        string[] entries =
            [.. First.SelectMany(tier => tier.Select((name, at) => (at == 0 ? " > " : " = ") + Wording.Shorten(name)))
            .Take(EntriesShown + 1)];
        string first = string.Concat(entries.Take(EntriesShown)) + (entries.Length > EntriesShown ? " ..." : "");
        return string.Join('\n', (string[])
        [
            CommandLine, Description.ReplaceLineEndings(" "),
            .. entries.Length > 0 ? [$"first ranking: {first[3..].ReplaceLineEndings(" ")}"] : (string[])[],
            .. Doubts.Take(1).Select(doubt => $"but {doubt.ReplaceLineEndings(" ")}"),
        ]);
    }

    private static string ForShell(string word) =>
        word.All(next => char.IsAsciiLetterOrDigit(next) || next is ',' or '-' or '.')
        ? word
        : $"'{word.Replace("'", @"'\''")}'";
}
