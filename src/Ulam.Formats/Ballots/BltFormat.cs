using System.Globalization;
using System.Text.RegularExpressions;

using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// The ballot file of Hill, Wichmann and Woodall's Algorithm 123, with the additions of OpenSTV and Droop. It has the
/// numbers of candidates and seats, any withdrawn candidates as negative numbers, ballots such as <c>12 3 1=4 2 0</c>
/// (a count, the candidates, and 0), a lone 0, and then the names and a title.
/// </summary>
internal sealed partial class BltFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Blt;

    public string Extension => ".blt";

    public bool Recognizes(string[] head, string extension)
    {
        string[][] lines = [.. head.Select(line => BltText.WordsOf(line.Split('#')[0]))
            .Where(words => words is not ([] or [['[' or '-' or '/', ..], ..]))];
        string[][] ballots = [.. lines.Skip(1).TakeWhile(words => words is not ["0"])];
        return lines is [[string candidates, string seats], ..]
            && Digits.Parse(candidates) is > 0 && Digits.Parse(seats) is not null
            && ballots.Length >= (ballots.Length + 1 < lines.Length ? 1 : 3)
            && ballots.All(words => words is [['(' or (>= '0' and <= '9'), ..], .., "0"]);
    }

    public void Read(TextInput input, Collector into)
    {
        // OpenSTV has a count, always 1, after a ballot's id. Droop has the id instead of the count.
        bool idsHaveCounts = input.Head().Where(line => line[0] == '(').All(CountAfterId().IsMatch);
        var text = new BltText(input);
        long candidates = Digits.Parse(text.NextWord()) ?? 0;
        if (candidates == 0 || Digits.Parse(text.NextWord()) is null)
            throw input.Error("a BLT file does not start so", "Start with the numbers of candidates and of seats");
        if (candidates > ProfileLimits.Items)
            throw ReadLimits.Passed(input.Path, input.Line, "the number of items", ProfileLimits.Items, "Correct it");

        var body = new Body(input, text, (int)candidates);
        body.Read(idsHaveCounts);
        body.Ballots.Finish(text.ReadNames((int)candidates), into);
        BallotFile.Close(input.Path, FileLayout.Blt, "BLT ballots", into);
    }

    [GeneratedRegex(@"^\([^)]*\)\s*1\s")]
    private static partial Regex CountAfterId();

    /// <summary>Reads what stands between the first two numbers and the names.</summary>
    private sealed class Body(TextInput input, BltText text, int candidates)
    {
        private readonly Dictionary<string, int> _nicknamed = [];

        public HeldBallots Ballots { get; } = new(input.Path);

        public void Read(bool idsHaveCounts)
        {
            for (string word = text.NextWord(); word != "0"; word = text.NextWord())
            {
                if (word[0] == '[')
                {
                    ReadOption(text.WordsUpTo(']', word[1..]));
                }
                else if (word is ['-', _, ..])
                {
                    Ballots.Withdrawn.Add(CandidateOf(word[1..]));
                }
                else
                {
                    string? id = word[0] == '(' ? string.Join(' ', text.WordsUpTo(')', word[1..])) : null;
                    ReadBallot(id is null ? CountOf(word) : idsHaveCounts ? CountOf(text.NextWord()) : 1, id);
                }
            }
        }

        // Droop's other options concern the count alone.
        private void ReadOption(List<string> words)
        {
            foreach ((int index, string word) in words.Skip(1).Index())
            {
                if (words[0] == "nick" && index < candidates)
                    _nicknamed[word] = index;
                else if (words[0] == "withdrawn")
                    Ballots.Withdrawn.Add(CandidateOf(word));
            }
        }

        private void ReadBallot(double count, string? id)
        {
            int tier = 0;
            for (string word = text.NextWord(); word != "0"; word = text.NextWord(), tier++)
            {
                // A dash is a rank that the voter skipped.
                foreach (string tied in word == "-" ? [] : word.Split('='))
                    Ballots.Add(CandidateOf(tied), tier);
            }

            Ballots.EndBallot(input.Line, count, id);
        }

        private double CountOf(string word) =>
            double.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count)
            && double.IsFinite(count)
                ? count
                : throw input.Error($"the count {Wording.Quote(word)} is not a number",
                    "Start a ballot with how many voters cast it, and end the ballots with a line that has only 0");

        private int CandidateOf(string word) =>
            Digits.Parse(word) is > 0 and long number && number <= candidates ? (int)number - 1
            : _nicknamed.TryGetValue(word, out int candidate) ? candidate
            : throw input.Error($"{Wording.Quote(word)} is not one of the {Wording.Count(candidates, "candidate")}",
                "Correct it, or check that the ballot above ends with 0");
    }
}
