using Ulam.Formats.Bytes;

namespace Ulam.Formats.Text;

/// <summary>A file's text, a line at a time, with no allocation for a line. Any line end will do.</summary>
internal sealed class TextInput(string path, TextReader reader)
{
    private const int HeadLines = 200;

    private readonly MemoryWatch _memory = new(path);
    private char[] _buffer = new char[1 << 16];
    private int _start;
    private int _end;
    private bool _exhausted;
    private long _lastLine = long.MaxValue;

    public string Path => path;

    /// <summary>The number of the line last read, counted from 1.</summary>
    public long Line { get; private set; }

    /// <summary>How many lines of the <see cref="Head"/> stand above its first blank one, as a title does.</summary>
    public int LinesAboveGap { get; private set; }

    /// <summary>Makes the text start and end with the given lines. They keep their numbers.</summary>
    public void Keep(LineRange lines)
    {
        while (Line + 1 < lines.First && TryReadLine(out _))
            continue;
        _lastLine = lines.Last;
        if (!_exhausted)
            Fill();
    }

    /// <summary>
    /// The first lines that are not blank, trimmed, for telling the format. Reading still starts at the top.
    /// </summary>
    public string[] Head()
    {
        while (!_exhausted && _buffer.AsSpan(_start.._end).TrimStart().IndexOfAny('\r', '\n') < 0)
            Fill();

        // The buffer's last line is cut short, unless the text ends there.
        ReadOnlySpan<char> text = _buffer.AsSpan(_start.._end);
        text = _exhausted ? text : text[..text.LastIndexOfAny('\r', '\n')];
        List<string> lines = [];
        for (long before = Line; before < _lastLine && !text.IsEmpty && lines.Count < HeadLines; before++)
        {
            ReadOnlySpan<char> line = text.IndexOfAny('\r', '\n') is >= 0 and int end ? text[..end] : text;
            text = text[PastEnd(text, line.Length)..];
            if (line.IsWhiteSpace())
                LinesAboveGap = LinesAboveGap > 0 ? LinesAboveGap : lines.Count;
            else
                lines.Add(line.Trim(' ').ToString());
        }

        return [.. lines];
    }

    /// <summary>Reads the next line, without its end. The span holds until the next call.</summary>
    public bool TryReadLine(out ReadOnlySpan<char> line)
    {
        line = [];
        while (Line < _lastLine)
        {
            ReadOnlySpan<char> rest = _buffer.AsSpan(_start.._end);
            int length = rest.IndexOfAny('\r', '\n');

            // What follows a line's end must be in sight too, since it may be the second half of that end.
            if (!_exhausted && (length < 0 || length == rest.Length - 1))
            {
                Fill();
                continue;
            }

            line = length < 0 ? rest : rest[..length];
            CheckLength(line.Length);
            _start += PastEnd(rest, line.Length);
            Line += rest.IsEmpty ? 0 : 1;
            return !rest.IsEmpty;
        }

        return false;
    }

    /// <summary>An error in the line last read.</summary>
    public ProfileFormatException Error(string cause, string remedy) => new(path, Line, cause, remedy);

    // Where the text goes on after its first line, which has the given length.
    private static int PastEnd(ReadOnlySpan<char> text, int length) =>
        length + (text[length..] is ['\r', '\n', ..] ? 2 : length < text.Length ? 1 : 0);

    private void CheckLength(int length)
    {
        if (length > ReadLimits.Line)
        {
            throw ReadLimits.Passed(path, Line + 1, "the length of the line", ReadLimits.Line,
                "Check that this is the right file, and that it has its line ends");
        }
    }

    private void Fill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        CheckLength(_end - 1);
        if (_end == _buffer.Length)
            Array.Resize(ref _buffer, Math.Min(4 * _buffer.Length, ReadLimits.Line + 2));
        int count = reader.ReadBlock(_buffer, _end, _buffer.Length - _end);
        _memory.Count(count, Line);
        _end += count;
        _exhausted = _end < _buffer.Length;
    }
}
