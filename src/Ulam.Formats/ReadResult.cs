namespace Ulam.Formats;

/// <summary>What was read, and how. Its texts quote the files, so they may hold control characters.</summary>
public sealed class ReadResult
{
    internal ReadResult()
    {
    }

    /// <summary>The problems, in the order of the input: one without a name, unless the input has groups.</summary>
    public ImmutableArray<ProfileGroup> Groups { get; internal init; }

    /// <summary>The files that were read, those of a folder included.</summary>
    public ImmutableArray<string> Files { get; internal init; }

    /// <summary>The layout of the first file.</summary>
    public FileLayout Layout { get; internal init; }

    /// <summary>What kind of rankings the files hold. It is unknown where they differ in that.</summary>
    public InputKind Kind { get; internal init; }

    /// <summary>
    /// Whether <see cref="ReadOptions.Missing"/> or a file itself stated what a ranking says of the items that it
    /// leaves out. Otherwise the profiles have the usual rule of their format.
    /// </summary>
    public bool IsMissingRuleStated { get; internal init; }

    /// <summary>
    /// The number by which all weights were multiplied to make them whole. It is 1 unless some had fractions.
    /// </summary>
    public long WeightScale { get; internal init; } = 1;

    /// <summary>How the first file is stored, such as <c>UTF-8</c>, <c>UTF-16, gzip</c> or <c>workbook</c>.</summary>
    public string Encoding { get; internal init; } = "";

    /// <summary>One line that says how the input was read.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>What the reader decided or passed over, where nothing is wrong with the input.</summary>
    public ImmutableArray<string> Notes { get; internal init; }

    /// <summary>Faults in the input that the reader got past, each with its file and line.</summary>
    public ImmutableArray<string> Warnings { get; internal init; }
}
