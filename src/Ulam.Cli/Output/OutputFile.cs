using Ulam.Cli.Usage;

namespace Ulam.Cli.Output;

/// <summary>
/// A file that a command will write. It is tried before the work, so that a bad path costs no search. It is written
/// under another name and then renamed, so that nobody ever sees half of it and a failure keeps the old file.
/// </summary>
internal sealed class OutputFile
{
    private readonly string _path;
    private readonly string _target;
    private readonly Descriptor? _descriptor;
    private FileStream? _device; // A pipe or a device must be written in place: a rename would replace it.

    private OutputFile(string path) =>
        (_path, _target, _descriptor) = (path, Links.RealPath(path), Descriptor.Of(path));

    /// <summary>The path as the user gave it.</summary>
    public string GivenPath => _path;

    /// <summary>Makes sure that the path can be written, and that it is none of the inputs.</summary>
    /// <param name="path">The path as the user gave it.</param>
    /// <param name="inputs">The files and folders that the command reads, with <c>-</c> for standard input.</param>
    /// <exception cref="UsageException">It cannot be written, or must not be.</exception>
    public static OutputFile Prepare(string path, IEnumerable<string> inputs)
    {
        if (path.Length == 0 || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            throw new UsageException($"cannot write \"{path}\": it is not the name of a file. Name one.");
        if (path.StartsWith('-'))
            throw new UsageException($"{path} looks like an option. For a file of that name, say ./{path}.");

        var file = new OutputFile(path);
        if (File.Exists(file._target) && !file.IsTerminal && inputs.Any(file.IsPartOf))
            throw new UsageException($"{path} is also an input, which would be lost. Choose another name.");
        if (file._descriptor is null && !Directory.Exists(Path.GetDirectoryName(file._target)))
            throw new UsageException($"cannot write {path}: its folder does not exist. Make the folder first.");

        file.Explaining(file._descriptor is { } descriptor ? descriptor.Probe : file.Probe);
        return file;
    }

    // The keyboard and the screen have one name, and writing to the one takes nothing from the other.
    private bool IsTerminal => Path.GetDirectoryName(_target) is "/dev/pts" or "/dev";

    public bool IsSameAs(OutputFile other) => IsSamePath(_target, other._target);

    /// <summary>Writes the whole file, or leaves what was there.</summary>
    /// <exception cref="UsageException">The system refused, as when the disk is full.</exception>
    public void Write(Action<Stream> write) => Explaining(() =>
    {
        if (_descriptor is not null)
        {
            _descriptor.Write(write);
            return;
        }

        if (_device is not null)
        {
            using (_device)
                write(_device);
            return;
        }

        WithDraft(draft =>
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(_target))
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(_target));
                write(stream);
            }

            File.Move(draft, _target, overwrite: true);
        });
    });

    private static bool IsSamePath(string? first, string? second) => string.Equals(
        first, second, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private bool IsPartOf(string input)
    {
        if (input.Length == 0)
            return false;
        string real = Links.RealPath(input == "-" ? "/dev/stdin" : input);
        return IsSamePath(real, _target) || IsSamePath(real, Path.GetDirectoryName(_target));
    }

    private void Probe()
    {
        try
        {
            var existing = new FileStream(_path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (!existing.CanSeek || Path.GetDirectoryName(_target) == "/dev")
            {
                _device = existing;
                return;
            }

            existing.Dispose();
        }
        catch (FileNotFoundException)
        {
            // The name is free, and is one that the system allows.
        }

        WithDraft(draft => File.OpenHandle(draft, FileMode.CreateNew, FileAccess.Write).Dispose());
    }

    // The draft lies beside the target, since a rename is atomic only within one file system.
    private void WithDraft(Action<string> use)
    {
        string draft = Path.Join(Path.GetDirectoryName(_target), $".ulam-{Path.GetRandomFileName()}");
        AppDomain.CurrentDomain.ProcessExit += Remove;
        try
        {
            use(draft);
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= Remove;
            Remove(null, EventArgs.Empty);
        }

        void Remove(object? sender, EventArgs exit)
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private void Explaining(Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The system's message ends with the draft's name, which would mean nothing to the user.
            string cause = failure switch
            {
                UnauthorizedAccessException => "permission is denied",
                PathTooLongException => "the name is too long",
                FileNotFoundException => "its folder takes no new files",
                _ => failure.Message.Split(" : '")[0].TrimEnd('.'),
            };
            throw new UsageException($"cannot write {_path}: {cause}. Choose another place.");
        }
    }
}
