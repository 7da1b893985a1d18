using System.IO.Compression;

namespace Ulam.Formats.Bytes;

/// <summary>Unpacks gzip as it is read, within the limit on expansion.</summary>
internal static class GzipInput
{
    public static bool Recognizes(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public static void Read(string path, ByteInput packed, Action<ByteInput> read)
    {
        try
        {
            using var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
            using var unpacked = new ByteInput(gzip, count => ReadLimits.CheckExpansion(path, packed.Position, count));
            read(unpacked);

            // GZipStream takes a file that is cut short for a whole one. A whole one ends with the size of its last
            // member, which is never more than the size of all.
            if (packed.Tail > unpacked.Position)
                throw new InvalidDataException();
        }
        catch (InvalidDataException)
        {
            throw new ProfileFormatException(path, 0, "the gzip data is damaged or cut short", "Copy or pack it again");
        }
    }
}
