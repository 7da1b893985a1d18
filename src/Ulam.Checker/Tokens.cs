using System.Globalization;
using System.Text;

namespace Ulam.Checker;

/// <summary>
/// Reads a certificate as words and numbers, one at a time and in constant memory. It also knows the line, and so it
/// makes the errors and reports the progress.
/// </summary>
internal sealed class Tokens(Stream stream, IProgress<CheckProgress>? progress, CancellationToken cancellation)
{
    private const string EndOfFile = "the end of the file";

    private const int MaxTokenLength = 20;

    private readonly byte[] _buffer = new byte[1 << 16];
    private readonly StringBuilder _token = new();
    private int _used, _filled;
    private long _lineBreaks;
    private string? _next;
    private bool _hasEnded;

    /// <summary>The line of the last token that was looked at.</summary>
    public long Line { get; private set; } = 1;

    public CancellationToken Cancellation => cancellation;

    private string Next => _next ??= Read();

    public CertificateException Error(string cause) => new(Line, cause);

    public CertificateException Unexpected(string wanted) =>
        Error($"expected {wanted}, and found {(Next == EndOfFile ? Next : $"\"{Next}\"")}");

    public void Report(double partDone) => progress?.Report(new(Line, partDone));

    /// <summary>Takes the next token if it is this word.</summary>
    public bool Skip(string word)
    {
        if (Next != word)
            return false;
        _next = null;
        return true;
    }

    public void Expect(string word)
    {
        if (!Skip(word))
            throw Unexpected($"\"{word}\"");
    }

    /// <summary>Reads on to the next claim, or else past the word that ends the certificate.</summary>
    public void SkipProof()
    {
        for (; Next is not ("bound" or EndOfFile); _next = null)
            _hasEnded = Next == "end";
        _hasEnded &= Next == EndOfFile;
    }

    public void ExpectEnd()
    {
        if (!_hasEnded)
            Expect("end");
        if (Next != EndOfFile)
            throw Unexpected(EndOfFile);
    }

    public long Number(long min = 0)
    {
        if (!long.TryParse(Next, NumberStyles.None, CultureInfo.InvariantCulture, out long number) || number < min)
            throw Unexpected($"a whole number from {min} up");
        _next = null;
        return number;
    }

    /// <summary>The number of one of so many items or rankings.</summary>
    public int Index(int count, string noun) => Number() is var index && index < count
        ? (int)index
        : throw Error($"there is no {noun} {index}, as the {count} {noun}s here are numbered from 0");

    /// <summary>
    /// Reads up to the next ";". Each element starts with the number of another item or ranking, which also limits the
    /// length of the list.
    /// </summary>
    public List<T> List<T>(int count, string noun, Func<int, T> readRest)
    {
        List<T> elements = [];
        HashSet<int> seen = [];
        while (!Skip(";"))
        {
            int index = Index(count, noun);
            if (!seen.Add(index))
                throw Error($"the list has {noun} {index} twice");
            elements.Add(readRest(index));
        }

        return elements;
    }

    private string Read()
    {
        int next = ReadByte();
        for (bool isComment = false; next >= 0 && (isComment || next == '#' || IsSpace(next)); next = ReadByte())
            isComment = next == '#' || (isComment && next != '\n');

        Line = _lineBreaks + 1;
        for (_token.Clear(); next >= 0 && !IsSpace(next); next = ReadByte())
        {
            if (next is < '!' or > '~' || _token.Length == MaxTokenLength)
                throw Error("this is not the text of a certificate, which has only short ASCII words and numbers");
            _token.Append((char)next);
        }

        return _token.Length > 0 ? _token.ToString() : EndOfFile;
    }

    private static bool IsSpace(int character) => character is ' ' or '\t' or '\r' or '\n';

    private int ReadByte()
    {
        if (_used == _filled)
        {
            cancellation.ThrowIfCancellationRequested();
            Report(0);
            (_used, _filled) = (0, stream.Read(_buffer));
        }

        int next = _used < _filled ? _buffer[_used++] : -1;
        _lineBreaks += next == '\n' ? 1 : 0;
        return next;
    }
}
