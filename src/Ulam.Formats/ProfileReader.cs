using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Reading;

namespace Ulam.Formats;

/// <summary>Reads rankings from files, whose format it tells from their content.</summary>
public static class ProfileReader
{
    /// <summary>Reads one profile. To learn how it was read, or to read groups, use <c>ReadAll</c>.</summary>
    /// <param name="path">A file, a folder of files, or <c>-</c> for standard input.</param>
    /// <param name="options">What is known about the input.</param>
    /// <exception cref="ProfileFormatException">The input is missing, faulty or ambiguous, or has groups.</exception>
    /// <exception cref="IOException">Reading failed midway.</exception>
    public static Profile Read(string path, ReadOptions? options = null) => ReadAll([path], options).Groups switch
    {
        [ProfileGroup only] => only.Profile,
        var groups => throw new ProfileFormatException(path, 0,
            $"there are {Wording.Count(groups.Length, "group")}", $"Choose one, as in --group {groups[0].Name}"),
    };

    /// <summary>Reads the rankings of all the files together. Items are matched by name.</summary>
    /// <param name="paths">Files, folders of files, or <c>-</c> for standard input.</param>
    /// <param name="options">What is known about the input.</param>
    /// <exception cref="ArgumentException">There is no path.</exception>
    /// <exception cref="ProfileFormatException">The input is missing, faulty or ambiguous.</exception>
    /// <exception cref="IOException">Reading failed midway.</exception>
    public static ReadResult ReadAll(IEnumerable<string> paths, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        List<string> files = InputFiles.Expand(paths);
        ArgumentOutOfRangeException.ThrowIfZero(files.Count, nameof(paths));
        ArgumentOutOfRangeException.ThrowIfNegative(options?.HeaderRows ?? 0, nameof(options));
        var found = new Collector(options ?? new ReadOptions(), files);
        string? encoding = null;
        foreach (string path in files)
        {
            var file = new FileReader(path, found);
            file.Read();
            encoding ??= file.Encoding;
        }

        return ResultAssembler.Assemble(found, encoding!);
    }
}
