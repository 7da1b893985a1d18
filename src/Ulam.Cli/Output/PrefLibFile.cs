using Ulam.Cli.Terminals;

namespace Ulam.Cli.Output;

/// <summary>PrefLib ties a file's extension to its content, and its own tools go by the extension.</summary>
internal static class PrefLibFile
{
    public static bool HasExtension(string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() is ".soc" or ".soi" or ".toc" or ".toi";

    /// <summary>The name for the header. It warns where the extension names another type than the file's.</summary>
    /// <param name="path">The file, or null for standard output.</param>
    /// <param name="type">The type of what is written, such as <c>soc</c>.</param>
    /// <param name="terminal">Where the warning goes.</param>
    public static string NameFor(string? path, string type, Terminal terminal)
    {
        if (!HasExtension(path))
            return $"profile.{type}";

        if (!path!.EndsWith(type, StringComparison.OrdinalIgnoreCase))
        {
            string orders = (type[0] == 't' ? "have ties" : "have no ties")
                + (type[2] == 'i' ? " and leave items out" : " and list every item");
            terminal.Warn($"the orders in {path} {orders}, so PrefLib wants the name to end with .{type}.");
        }

        return Path.GetFileName(path);
    }
}
