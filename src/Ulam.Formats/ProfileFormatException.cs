namespace Ulam.Formats;

/// <summary>
/// A file cannot be read as rankings, passes a limit, or can be read in several ways. The message has the form
/// <c>path:line: cause. Remedy.</c> It quotes the file, so it may hold control characters.
/// </summary>
public sealed class ProfileFormatException : Exception
{
    /// <summary>Describes a fault in a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="line">The line, counted from 1, or 0 where no one line is at fault.</param>
    /// <param name="cause">What is wrong, without a full stop.</param>
    /// <param name="remedy">What to do about it, without a full stop.</param>
    public ProfileFormatException(string path, long line, string cause, string remedy)
        : base($"{Wording.Where(path, line)}: {cause}. {remedy}.") =>
        (Path, Line, Cause, Remedy) = (path, line, cause, remedy);

    /// <summary>The file.</summary>
    public string Path { get; }

    /// <summary>The line, or a workbook's row, counted from 1. It is 0 where no one line is at fault.</summary>
    public long Line { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>What to do about it.</summary>
    public string Remedy { get; }

    /// <summary>
    /// Where the file can be read in several ways, or in one that is in doubt: those ways, likeliest first.
    /// </summary>
    public ImmutableArray<OfferedReading> Readings { get; internal init; } = [];
}
