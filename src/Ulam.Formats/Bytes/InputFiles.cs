namespace Ulam.Formats.Bytes;

/// <summary>Finds and opens the files that paths stand for.</summary>
internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>The paths, with each folder replaced by its files in order of name.</summary>
    /// <param name="paths">Files and folders.</param>
    /// <param name="passedOver">Takes the files of a PrefLib dataset that are not to be read.</param>
    public static List<string> Expand(IEnumerable<string> paths, List<string> passedOver)
    {
        List<string> files = [];
        foreach (string path in paths)
        {
            if (path == StandardInput && files.Contains(path))
                throw new ProfileFormatException(path, 0, "standard input can be read only once", "Give - once");
            if (path != StandardInput && Directory.Exists(path))
                files.AddRange(FilesIn(path, passedOver));
            else
                files.Add(path);
        }

        return files;
    }

    /// <summary>The name of the one ranking that a file holds: the file's, without its extensions.</summary>
    public static string NameOf(string path) =>
        Path.GetFileNameWithoutExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);

    /// <summary>The extension in lower case with its dot, or the one before it where the file ends with .gz.</summary>
    public static string ExtensionOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .ToLowerInvariant();

    public static Stream Open(string path) => path == StandardInput
        ? Console.OpenStandardInput()
        : Access(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0));

    /// <summary>Holds all the bytes at once, for a format that cannot be streamed.</summary>
    public static MemoryStream Load(string path, Stream bytes)
    {
        var whole = new MemoryStream();
        using var counted = new ByteInput(bytes, count => CheckSize(path, count));
        counted.CopyTo(whole);
        whole.Position = 0;
        return whole;
    }

    public static void CheckSize(string path, long bytes)
    {
        if (bytes > ReadLimits.WholeFile)
            throw ReadLimits.Passed(path, 0, "its size in bytes", ReadLimits.WholeFile, "Save it as CSV or PrefLib");
    }

    private static string[] FilesIn(string folder, List<string> passedOver)
    {
        string[] all =
            [.. Access(folder, () => Directory.GetFiles(folder)).Where(HoldsData).Order(StringComparer.Ordinal)];
        string[] files = Access(folder, () => DatasetFolder.Rankings(all));
        passedOver.AddRange(all.Except(files).Select(file => Path.GetFileName(file)));
        return files.Length > 0
            ? files
            : throw new ProfileFormatException(folder, 0, "the folder has no files",
                "Name the files, or their own folder");
    }

    // Hidden files, the locks of open workbooks, and the papers that come with a data set.
    private static bool HoldsData(string path) =>
        Path.GetFileName(path) is not ['.' or '~', ..]
        && NameOf(path).ToUpperInvariant() is not ("README" or "LICENSE" or "LICENCE" or "THUMBS" or "DESKTOP");

    private static T Access<T>(string path, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (Exception absent)
            when (absent is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new ProfileFormatException(path, 0, "there is no such file", "Check the path");
        }
        catch (UnauthorizedAccessException)
        {
            throw new ProfileFormatException(path, 0, "reading it is not permitted", "Check its permissions");
        }
    }
}
