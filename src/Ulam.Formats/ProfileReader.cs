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
        List<string> passedOver = [], files = InputFiles.Expand(paths, passedOver);
        ArgumentOutOfRangeException.ThrowIfZero(files.Count, nameof(paths));
        return Read(files, passedOver, source: null, options ?? new ReadOptions());
    }

    /// <summary>Reads the rankings in a stream as it would those in a file, gzip and workbooks included.</summary>
    /// <param name="stream">The bytes. It need not be able to seek, and it stays open.</param>
    /// <param name="name">The file's name, for messages. Its extension counts as evidence of the format.</param>
    /// <param name="options">What is known about the input.</param>
    /// <exception cref="ProfileFormatException">The input is faulty or ambiguous.</exception>
    /// <exception cref="IOException">Reading failed midway.</exception>
    public static ReadResult ReadStream(Stream stream, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Read([name], passedOver: [], stream, options ?? new ReadOptions());
    }

    private static ReadResult Read(List<string> files, List<string> passedOver, Stream? source, ReadOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(options.HeaderRows ?? 0, nameof(options));
        if (options.FileWeights?.All(weight => weight >= 0 && double.IsFinite(weight)) == false)
            throw new ArgumentOutOfRangeException(nameof(options), "A file's weight must be a number of 0 or more.");

        var found = new Collector(options, files) { Source = source };
        if (passedOver.Count > 0)
            found.Log.Note(
                $"Passed over in the PrefLib dataset, as having no voters of their own: {Wording.Few(passedOver)}.");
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
