namespace Ulam.Formats.Bytes;

/// <summary>
/// A PrefLib dataset's folder. Beside the rankings it has info.txt, which lists them, metadata.csv, and often a second
/// version of a file with the unranked items tied last, whose voters would count twice.
/// </summary>
internal static class DatasetFolder
{
    /// <summary>The lines of info.txt that are looked at. The largest dataset lists some thousands of files.</summary>
    private const int MaxLines = 100_000;

    /// <summary>
    /// The files that hold rankings of their own. Those of any other folder are given back as they are.
    /// </summary>
    public static string[] Rankings(string[] files)
    {
        string[] rankings = Array.FindAll(files, file =>
            InputFiles.ExtensionOf(file) is ".soc" or ".soi" or ".toc" or ".toi" or ".cat");
        if (rankings.Length == 0 || Array.Find(files, file => Path.GetFileName(file) == "info.txt") is not { } info)
            return files;

        // Its table's columns are file_name, modification_type, relates_to and some more.
        HashSet<string> names = [.. rankings.Select(file => Path.GetFileName(file))];
        HashSet<string> derived = [.. File.ReadLines(info).Take(MaxLines)
            .Select(line => line.Split(',', 4, StringSplitOptions.TrimEntries))
            .Where(row => row is [string name, _, string source, _] && source != name && names.Contains(source))
            .Select(row => row[0])];
        return Array.FindAll(rankings, file => !derived.Contains(Path.GetFileName(file)));
    }
}
