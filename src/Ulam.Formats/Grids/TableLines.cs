using System.Text;
using Ulam.Formats.Bytes;
using Ulam.Formats.Text;

namespace Ulam.Formats.Grids;

/// <summary>
/// A table's lines, tidied for the CSV parser. That takes any quote for the start of a quoted cell, so the one in
/// <c>12" single</c> would swallow the lines after it. Such quotes are hidden, and padding becomes one tab.
/// </summary>
internal sealed class TableLines(TextInput input, char separator) : TextReader
{
    /// <summary>Stands in for a quote that is part of a name. Unicode keeps it for such use within a program.</summary>
    public const char HiddenQuote = '\uFDD0';

    private readonly StringBuilder _line = new();
    private int _given;
    private long _quotedSince;
    private long _quotedLength;

    /// <summary>What stands between the cells of the tidied lines.</summary>
    public char Separator { get; } = separator is ' ' or Separators.Aligned ? '\t' : separator;

    public override int Read(Span<char> buffer)
    {
        int count = 0;
        while (count < buffer.Length && (_given < _line.Length || NextLine()))
        {
            int part = Math.Min(buffer.Length - count, _line.Length - _given);
            _line.CopyTo(_given, buffer[count..], part);
            (_given, count) = (_given + part, count + part);
        }

        return count;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    private bool NextLine()
    {
        bool more = input.TryReadLine(out ReadOnlySpan<char> line);
        _quotedLength = line.Length + 1 + (_quotedSince > 0 ? _quotedLength : 0);
        if (_quotedSince > 0 && (!more || _quotedLength > ReadLimits.Line))
        {
            throw new ProfileFormatException(input.Path, _quotedSince, "a quote is never closed",
                "Close it, or quote the whole cell and double the quotes within it");
        }

        if (!more)
            return false;

        _line.Clear();
        _given = 0;
        if (_quotedSince > 0 || !Separators.IsDecoration(line))
        {
            if (_quotedSince == 0 && separator == Separator && !line.Contains('"'))
                _line.Append(line);
            else
                Tidy(separator == Separator ? line : line.Trim());
        }

        _line.Append('\n');
        return true;
    }

    private void Tidy(ReadOnlySpan<char> line)
    {
        bool atCellStart = _quotedSince == 0;
        for (int at = 0; at < line.Length; at++)
        {
            char next = line[at];
            if (_quotedSince > 0 && next == '"' && line[(at + 1)..] is ['"', ..])
                (next, at) = (HiddenQuote, at + 1);
            else if (_quotedSince > 0)
                _quotedSince = next == '"' ? 0 : _quotedSince;
            else if (next == '"' && atCellStart && OpensCell(line[(at + 1)..]))
                _quotedSince = input.Line;
            else if (next == '"')
                next = HiddenQuote;
            else if (PaddingAt(line[at..]) is > 0 and int padding)
                (next, at) = (Separator, at + padding - 1);

            atCellStart = _quotedSince == 0 && (next == Separator || (atCellStart && next == ' '));
            _line.Append(next);
        }
    }

    // In `"Heroes" (live)` the quotes are part of the name, since the cell goes on after them.
    private bool OpensCell(ReadOnlySpan<char> rest)
    {
        int close;
        while ((close = rest.IndexOf('"')) >= 0 && rest[(close + 1)..] is ['"', ..])
            rest = rest[(close + 2)..];
        rest = close < 0 ? [] : rest[(close + 1)..];
        return PaddingAt(rest) > 0 || rest.TrimStart(' ') is var after && (after.IsEmpty || after[0] == Separator);
    }

    private int PaddingAt(ReadOnlySpan<char> text)
    {
        if (separator == Separator)
            return 0;
        int blanks = text.IndexOfAnyExcept(' ', '\t', '\u00A0') is >= 0 and int end ? end : text.Length;
        return separator == Separators.Aligned && blanks == 1 && text[0] != '\t' ? 0 : blanks;
    }
}
