using System.Globalization;

using Microsoft.Win32.SafeHandles;

namespace Ulam.Cli.Output;

/// <summary>
/// A file that the shell opened for the tool, named as <c>/dev/stdout</c> or <c>/dev/fd/3</c>. It must be written
/// through the open descriptor. Opening or replacing the file behind it would undo a <c>&gt;&gt;</c>.
/// </summary>
internal sealed class Descriptor
{
    private const int AccessModeFlags = 3, CloseOnExecFlag = 0x80000;

    private readonly int _number;

    private Descriptor(int number) => _number = number;

    public bool IsStandardOutput => _number == 1;

    /// <summary>The descriptor that a path names, itself or through links, or null where it names none.</summary>
    public static Descriptor? Of(string path)
    {
        foreach (string name in OperatingSystem.IsWindows() ? [] : Links.Chain(path))
        {
            string? folder = Path.GetDirectoryName(name);
            if ((folder == "/dev/fd" || folder == $"/proc/{Environment.ProcessId}/fd")
                && int.TryParse(Path.GetFileName(name), CultureInfo.InvariantCulture, out int number))
            {
                return new Descriptor(number);
            }
        }

        return null;
    }

    /// <summary>Makes sure that it is open for writing, and was inherited and not opened by the runtime.</summary>
    /// <exception cref="IOException">It is not.</exception>
    public void Probe()
    {
        string details = $"/proc/self/fdinfo/{_number}";
        string? flags = File.Exists(details)
            ? File.ReadLines(details).FirstOrDefault(line => line.StartsWith("flags:", StringComparison.Ordinal))
            : null;
        bool isOpen = flags is null
            ? File.Exists($"/dev/fd/{_number}")
            : Convert.ToInt32(flags["flags:".Length..].Trim(), 8) is var bits
                && (bits & AccessModeFlags) != 0 && (bits & CloseOnExecFlag) == 0;
        if (!isOpen)
            throw new IOException("that descriptor is not open for writing");
    }

    public void Write(Action<Stream> write)
    {
        using var handle = new SafeFileHandle(_number, ownsHandle: false);
        using var stream = new FileStream(handle, FileAccess.Write, 1 << 16);
        using (var forward = new ForwardStream(stream))
            write(forward);

        // A FileStream keeps its own position. Asking for the handle flushes it and moves the descriptor's position
        // there too, so that whoever writes next goes on after this.
        _ = stream.SafeFileHandle;
    }

    // Under >> every write goes to the end, so a writer must not think that it can go back, as a zip archive would.
    private sealed class ForwardStream(Stream target) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override void Write(byte[] buffer, int offset, int count) => target.Write(buffer, offset, count);

        public override void Flush() => target.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
