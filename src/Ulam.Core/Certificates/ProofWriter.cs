using System.Globalization;

namespace Ulam.Certificates;

/// <summary>Writes the words and numbers of a certificate, with a space between them.</summary>
internal sealed class ProofWriter(TextWriter text)
{
    private bool _hasWritten;

    /// <summary>Starts a line with a word.</summary>
    public ProofWriter Line(string word)
    {
        if (_hasWritten)
            text.Write('\n');
        text.Write(word);
        _hasWritten = true;
        return this;
    }

    public ProofWriter Numbers(params ReadOnlySpan<long> numbers)
    {
        Span<char> digits = stackalloc char[21];
        digits[0] = ' ';
        foreach (long number in numbers)
        {
            number.TryFormat(digits[1..], out int length, provider: CultureInfo.InvariantCulture);
            text.Write(digits[..(length + 1)]);
        }

        return this;
    }

    public ProofWriter List(IEnumerable<int> numbers)
    {
        foreach (int number in numbers)
            Numbers(number);
        return EndList();
    }

    public ProofWriter EndList()
    {
        text.Write(" ;");
        return this;
    }
}
