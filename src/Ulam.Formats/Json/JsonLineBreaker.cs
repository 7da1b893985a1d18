namespace Ulam.Formats.Json;

/// <summary>
/// Programs write JSON on one line however large it is, while text is read by lines of a limited length. This breaks a
/// very long line after a comma between two values, which changes nothing but the line numbers in a message.
/// </summary>
internal sealed class JsonLineBreaker(TextReader source) : TextReader
{
    private const int MaxUnbroken = 1 << 20;

    /// <summary>Each piece that is read has room for one break, so it must be short beside a line.</summary>
    private const int MaxPiece = 1 << 16;

    private long _lineLength;
    private bool _inString;
    private bool _isEscaped;

    /// <summary>Whether the first bytes are surely JSON in UTF-8: brackets, and then a quote.</summary>
    public static bool Suits(ReadOnlySpan<byte> head) =>
        head.TrimStart("\uFEFF "u8) is [(byte)'[' or (byte)'{', .. var rest]
            && rest.TrimStart("[{ "u8) is [(byte)'"', ..];

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = source.Read(buffer[..Math.Min(MaxPiece, buffer.Length > 1 ? buffer.Length - 1 : buffer.Length)]);
        for (int at = 0; at < count; at++)
        {
            char next = buffer[at];
            _lineLength = next is '\n' or '\r' ? 0 : _lineLength + 1;
            _inString = _lineLength > 0 && _inString != (next == '"' && !_isEscaped);
            _isEscaped = next == '\\' && !_isEscaped;
            if (next == ',' && !_inString && _lineLength > MaxUnbroken && count < buffer.Length)
            {
                buffer[(at + 1)..count].CopyTo(buffer[(at + 2)..]);
                buffer[at + 1] = '\n';
                count++;
            }
        }

        return count;
    }
}
