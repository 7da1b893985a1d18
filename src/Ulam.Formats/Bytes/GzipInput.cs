using System.IO.Compression;

namespace Ulam.Formats.Bytes;

/// <summary>
/// Unpacks gzip as it is read, within the limit on expansion. It refuses what <c>gzip -t</c> refuses.
/// </summary>
internal static class GzipInput
{
    private const int LookAhead = 1 << 20;

    public static bool Recognizes(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public static void Read(string path, ByteInput packed, Action<ByteInput> read)
    {
        try
        {
            using var source = new EndMarkedStream(packed);
            using var gzip = new GZipStream(source, CompressionMode.Decompress, leaveOpen: true);
            using var unpacked = new ByteInput(gzip, count => ReadLimits.CheckExpansion(path, packed.Position, count));
            try
            {
                read(unpacked);
            }
            catch (ProfileFormatException)
            {
                // Damage may first show as a line that makes no sense, and then the damage is the true cause.
                unpacked.ReadAtLeast(new byte[LookAhead], LookAhead, throwOnEndOfStream: false);
                throw;
            }

            // A format may stop before the end, and the checksum comes last.
            unpacked.CopyTo(Stream.Null);
            source.CheckRest();
        }
        catch (InvalidDataException)
        {
            throw new ProfileFormatException(path, 0, "the gzip data is damaged or cut short", "Copy or pack it again");
        }
    }

    /// <summary>
    /// The packed bytes and then one more. <see cref="GZipStream"/> takes a file that is cut short for a whole one, but
    /// the extra byte tells them apart: after a whole member it cannot start another, so unpacking stops there, while
    /// within a member it is consumed and more is asked for.
    /// </summary>
    private sealed class EndMarkedStream(Stream source) : ReadOnlyStream
    {
        // A member can end in nine zero bytes, so only more than that are surely the padding that tapes and tar add.
        private const int MinPadding = 10;

        private long _zerosAtEnd;
        private bool _gaveMark;

        public override int Read(Span<byte> buffer)
        {
            if (_gaveMark)
                throw new InvalidDataException();
            if (ReadSource(buffer) is > 0 and int count)
                return count;

            (buffer[0], _gaveMark) = (0xFF, true);
            return 1;
        }

        /// <summary>
        /// Refuses bytes that unpacking stopped short of, which may be a member with a damaged start.
        /// </summary>
        public void CheckRest()
        {
            if (_gaveMark)
                return;
            Span<byte> rest = stackalloc byte[1024];
            while (ReadSource(rest) is > 0 and int count)
            {
                if (_zerosAtEnd < count)
                    throw new InvalidDataException();
            }

            if (_zerosAtEnd < MinPadding)
                throw new InvalidDataException();
        }

        private int ReadSource(Span<byte> buffer)
        {
            int count = source.Read(buffer), last = buffer[..count].LastIndexOfAnyExcept((byte)0);
            _zerosAtEnd = last < 0 ? _zerosAtEnd + count : count - last - 1;
            return count;
        }
    }
}
