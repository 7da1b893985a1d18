using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Input;

/// <summary>Opens what a command reads besides rankings: a result, an order, a graph or strings.</summary>
internal static class SideFile
{
    /// <exception cref="UsageException">Two of a command's inputs are standard input.</exception>
    public static void RequireOneStandardInput(IEnumerable<string?> paths)
    {
        if (paths.Count(path => path == "-") > 1)
            throw new UsageException("standard input can hold only one of the inputs. Put the others in files.");
    }

    /// <exception cref="UsageException">There is no such file.</exception>
    public static Stream Open(string path, Terminal terminal) =>
        path == "-" ? terminal.Input
        : File.Exists(path) ? File.OpenRead(path)
        : throw new UsageException($"{path}: there is no such file. Check the path, or give - for standard input.");

    /// <summary>All the bytes of a stream, which may be a pipe that never ends.</summary>
    /// <exception cref="UsageException">They are too many.</exception>
    public static MemoryStream Load(Stream source, string path, int maxBytes)
    {
        var whole = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0; whole.Write(buffer, 0, count))
        {
            if (whole.Length + count > maxBytes)
                throw new UsageException($"{path} is above the limit of {maxBytes:N0} bytes. Check the file.");
        }

        whole.Position = 0;
        return whole;
    }
}
