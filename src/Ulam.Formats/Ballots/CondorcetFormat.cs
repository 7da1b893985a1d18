using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// The Condorcet Election Format, version 1: parameters such as <c>#/Candidates: A; B; C</c>, and then a vote on each
/// line, as <c>tags || A &gt; B = C ^weight * count</c>.
/// </summary>
internal sealed partial class CondorcetFormat : IFileFormat
{
    private const string Example = "Write a vote as in A > B = C ^2 * 10";

    public FileLayout? Layout => FileLayout.Cvotes;

    public string Extension => ".cvotes";

    public bool Recognizes(string[] head, string extension) =>
        head.Any(Parameter().IsMatch) || (extension == Extension && head.Any(line => line.Contains('>')));

    public void Read(TextInput input, Collector into)
    {
        var election = new Election(input, into);
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            line = Names.Trim(line);
            if (line is ['#', '/', ..] && Parameter().Match(line.ToString()) is { Success: true } parameter)
                election.Set(parameter.Groups[1].Value.ToLowerInvariant(), parameter.Groups[2].Value.Trim());
            else if (line is not ([] or ['#', ..] or ['`', '`', '`', ..]))
                election.ReadVote(line.IndexOf('#') is >= 0 and int comment ? line[..comment] : line);
        }

        election.Finish();
        BallotFile.Close(input.Path, FileLayout.Cvotes, "votes in the Condorcet Election Format", into);
    }

    [GeneratedRegex(
        @"^#/\s*(Candidates|Implicit Ranking|Weight Allowed|Number of Seats|Voting Methods?)\s*:(.*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parameter();

    private sealed class Election(TextInput input, Collector into)
    {
        private readonly ProfileDraft _draft = into.Draft();
        private readonly HashSet<string> _candidates = [];
        private readonly HashSet<string> _strangers = [];
        private bool _allowsWeights;
        private bool _hasVotes;

        public void Set(string parameter, string value)
        {
            if (_hasVotes)
                throw input.Error("a parameter follows a vote", "Put the parameters first");

            if (parameter == "candidates")
            {
                foreach (string name in value.Split(';').Select(name => name.Trim()).Where(name => name.Length > 0))
                {
                    _candidates.Add(name);
                    _draft.Item(name);
                }
            }
            else if (parameter == "implicit ranking")
            {
                (into.Missing, into.FileStatesMissing) = (IsTrue(value) ? MissingRule.Last : MissingRule.Ignore, true);
            }
            else if (parameter == "weight allowed")
            {
                _allowsWeights = IsTrue(value);
            }
        }

        public void ReadVote(ReadOnlySpan<char> vote)
        {
            _hasVotes = true;
            int bars = vote.IndexOf("||");
            string? tags = bars > 0 ? vote[..bars].Trim().ToString() : null;
            vote = vote[(bars < 0 ? 0 : bars + 2)..];
            double count = TakeNumber(ref vote, '*'), weight = TakeNumber(ref vote, '^');
            if (weight != 1 && !_allowsWeights)
                into.Log.Note("Weights after ^ do not count, since the file does not say #/Weight Allowed: true.");

            int tier = 0;
            if (vote.Trim() is not "/EMPTY_RANKING/")
            {
                foreach (Range rank in vote.Split('>'))
                    ReadRank(vote[rank], tier++);
            }

            _draft.EndRanking(input.Path, input.Line, count * (_allowsWeights ? weight : 1), tags);
        }

        public void Finish()
        {
            if (_strangers.Count > 0)
                into.Log.Note($"Not among the file's candidates, and so left out: {Wording.Few(_strangers)}.");
        }

        private void ReadRank(ReadOnlySpan<char> rank, int tier)
        {
            foreach (Range tied in rank.Split('='))
            {
                string name = Names.Trim(rank[tied]).ToString();
                if (name is "" or "/EMPTY_RANKING/" || name.AsSpan().ContainsAny("<*^"))
                    throw input.Error($"{Wording.Quote(name)} cannot be a candidate", Example);
                if (_candidates.Count == 0 || _candidates.Contains(name))
                    _draft.Add(_draft.Item(name), tier);
                else
                    _strangers.Add(name);
            }
        }

        // Takes the sign and the number after it off the vote's end. Without them the number is 1.
        private long TakeNumber(ref ReadOnlySpan<char> vote, char sign)
        {
            if (vote.LastIndexOf(sign) is not (>= 0 and int at))
                return 1;
            long number = Digits.Parse(vote[(at + 1)..])
                ?? throw input.Error($"{Wording.Quote(vote[at..].Trim())} is not a whole number after {sign}", Example);
            vote = vote[..at];
            return number;
        }

        private bool IsTrue(string value) => bool.TryParse(value, out bool isTrue)
            ? isTrue
            : throw input.Error($"{Wording.Quote(value)} is neither true nor false", "Correct the parameter");
    }
}
