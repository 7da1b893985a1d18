using System.Text;
using Ulam.Formats.Bytes;

namespace Ulam.Formats.Text;

/// <summary>Turns bytes into text: by the byte-order mark, else as the user says, else as UTF-8.</summary>
internal static class Encodings
{
    public static (TextReader Reader, string Name) Open(string path, ByteInput bytes, string? named, ReadLog log)
    {
        Encoding? encoding = bytes.Head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => null,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when named is not null => Named(path, named),
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (encoding is not null)
            return (new StreamReader(bytes, encoding, leaveOpen: true), encoding.WebName.ToUpperInvariant());
        if (IsBinary(bytes.Head))
        {
            throw new ProfileFormatException(path, 0, "this is not text, gzip or an Excel workbook",
                "Export the rankings as CSV");
        }

        if (bytes.Head is [0xEF, 0xBB, 0xBF, ..])
            bytes.ReadExactly(stackalloc byte[3]);
        return (new Utf8Reader(path, bytes, log), "UTF-8");
    }

    public static Encoding Named(string path, string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new ProfileFormatException(path, 0, $"no encoding is named {Wording.Quote(name)}",
                "Give --encoding a name such as utf-8, windows-1252 or shift_jis");
        }
    }

    // Text may hold a stray control character. In other data they are a tenth of the bytes or more.
    private static bool IsBinary(ReadOnlySpan<byte> head)
    {
        int controls = 0;
        foreach (byte next in head)
            controls += next is < 9 or (> 13 and < 26) ? 1 : 0;
        return controls > 1 + head.Length / 32 || head.StartsWith("%PDF-"u8);
    }
}
