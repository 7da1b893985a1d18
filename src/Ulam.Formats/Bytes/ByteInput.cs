namespace Ulam.Formats.Bytes;

/// <summary>
/// A stream whose first bytes can be looked at before they are read, even from a pipe. It counts what it gives.
/// </summary>
internal sealed class ByteInput : ReadOnlyStream
{
    private readonly Stream _source;
    private readonly Action<long>? _onRead;
    private readonly byte[] _head = new byte[1024];
    private readonly int _headLength;
    private long _position;

    /// <param name="source">The bytes. It stays open.</param>
    /// <param name="onRead">Told the number of bytes so far after each read, so that it can refuse more.</param>
    public ByteInput(Stream source, Action<long>? onRead = null)
    {
        (_source, _onRead) = (source, onRead);
        _headLength = source.ReadAtLeast(_head, _head.Length, throwOnEndOfStream: false);
    }

    public ReadOnlySpan<byte> Head => _head.AsSpan(0, _headLength);

    public override long Position
    {
        get => _position;
        set => throw new NotSupportedException();
    }

    public override int Read(Span<byte> buffer)
    {
        int count;
        if (_position < _headLength)
        {
            count = Math.Min(buffer.Length, _headLength - (int)_position);
            Head.Slice((int)_position, count).CopyTo(buffer);
        }
        else
        {
            // A short head was all there is, and a terminal would wait for its end to be typed again.
            count = _headLength < _head.Length ? 0 : _source.Read(buffer);
        }

        _position += count;
        _onRead?.Invoke(_position);
        return count;
    }
}
