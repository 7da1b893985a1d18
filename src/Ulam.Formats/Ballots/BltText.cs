using System.Text;
using System.Text.RegularExpressions;

using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>The words of a BLT file without its comments, and the names at its end.</summary>
internal sealed partial class BltText(TextInput input)
{
    // Commas, since councils have published files that went through a spreadsheet.
    private static readonly char[] Blanks = [' ', '\t', ',', '\u00A0', '\u001A'];

    private readonly Queue<string> _words = [];
    private int _commentDepth;

    public static string[] WordsOf(string line) => line.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The next word before the names. Line ends count as blanks.</summary>
    public string NextWord()
    {
        while (_words.Count == 0)
        {
            if (!input.TryReadLine(out ReadOnlySpan<char> line))
                throw input.Error("the file ends within its ballots", "Check that it is whole, with 0 and the names");
            Array.ForEach(WordsOf(WithoutComments(line)), _words.Enqueue);
        }

        return _words.Dequeue();
    }

    /// <summary>The words from a first one up to a closing bracket.</summary>
    public List<string> WordsUpTo(char bracket, string first)
    {
        List<string> words = [first];
        while (!words[^1].EndsWith(bracket))
            words.Add(NextWord());
        words[^1] = words[^1][..^1];
        words.RemoveAll(word => word.Length == 0);
        return words;
    }

    /// <summary>
    /// The candidates' names. They should be quoted, and may then share lines. Scottish councils give each a line, with
    /// or without quotes, and often with the party in a second pair.
    /// </summary>
    public string[] ReadNames(int candidates)
    {
        List<string> lines = _words.Count > 0 ? [string.Join(' ', _words)] : [];
        while (lines.Count <= candidates && input.TryReadLine(out ReadOnlySpan<char> line))
        {
            // Some have passed through PrefLib's converter.
            string text = PrefLibName().Match(line.ToString()) is { Success: true } name
                ? name.Groups[1].Value
                : WithoutComments(line);
            if (text.Trim(Blanks) is { Length: > 0 } filled)
                lines.Add(filled);
        }

        string[] quoted = [.. lines.SelectMany(QuotedIn)];
        if (lines.Count <= candidates && quoted.Length >= candidates)
            return quoted[..candidates];
        return lines.Count >= candidates
            ? [.. lines.Take(candidates).Select(NameOn)]
            : throw input.Error($"the file ends before the names of all {Wording.Count(candidates, "candidate")}",
                "Give each name in quotes, after the 0 that ends the ballots");
    }

    // A line that was saved as CSV has a second layer of quotes.
    private static string NameOn(string line) =>
        line[0] == '"' && QuotedIn(line).FirstOrDefault() is { } name
            ? name.StartsWith('"') ? QuotedIn(name).FirstOrDefault(name) : name
            : line;

    private static IEnumerable<string> QuotedIn(string line) =>
        Quoted().Matches(line).Select(match => match.Groups[1].Value.Replace("\"\"", "\"").Trim());

    [GeneratedRegex("\"((?>[^\"]+|\"\")*)\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^# ALTERNATIVE NAME \d+:(.*)")]
    private static partial Regex PrefLibName();

    // Outside quotes, a word that starts with # ends the line, and /* */ may nest and span lines.
    private string WithoutComments(ReadOnlySpan<char> line)
    {
        if (_commentDepth == 0 && !line.ContainsAny('#', '*'))
            return line.ToString();

        var text = new StringBuilder();
        bool isQuoted = false;
        for (int at = 0; at < line.Length; at++)
        {
            if (!isQuoted && (line[at..] is ['/', '*', ..] || (_commentDepth > 0 && line[at..] is ['*', '/', ..])))
            {
                _commentDepth += line[at++] == '/' ? 1 : -1;
            }
            else if (_commentDepth == 0)
            {
                if (!isQuoted && line[at] == '#' && (at == 0 || char.IsWhiteSpace(line[at - 1])))
                    break;
                isQuoted ^= line[at] == '"';
                text.Append(line[at]);
            }
        }

        return text.ToString();
    }
}
