namespace Ulam.Cli.Output;

/// <summary>
/// Follows symbolic links, so that two names of one file compare equal and a link is written through.
/// </summary>
internal static class Links
{
    /// <summary>As many as Linux follows. It ends a circle of links.</summary>
    private const int MaxLinks = 40;

    public static string RealPath(string path) => Chain(path).Last();

    /// <summary>The path, and then each one that it leads to. The folder of each has no link in it.</summary>
    public static IEnumerable<string> Chain(string path, int linksLeft = MaxLinks)
    {
        for (string? next = path; next is not null; linksLeft--)
        {
            path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(next));
            string? parent = Path.GetDirectoryName(path) is { } folder ? Chain(folder, linksLeft).Last() : null;
            yield return path = parent is null ? path : Path.Join(parent, Path.GetFileName(path));
            next = parent is not null && linksLeft > 0 && new FileInfo(path).LinkTarget is { } link
                ? Path.Combine(parent, link)
                : null;
        }
    }
}
