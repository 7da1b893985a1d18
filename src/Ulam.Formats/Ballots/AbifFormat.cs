using System.Globalization;
using System.Text.RegularExpressions;

using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// The Aggregated Ballot Information Format: metadata as <c>{key: value}</c>, names as <c>=token:[Full name]</c>, and
/// ballots as <c>12: A &gt; B = C</c> or <c>12: A/5, B/3</c>. As in abiftool, signs give the order where a ballot has
/// them, and ratings where it has commas. The first drafts' <c>[Full name]: token</c> and <c>12 * A</c> are read too.
/// </summary>
internal sealed partial class AbifFormat : IFileFormat
{
    private const string Token = """(?:\[(?<name>[^\]]*)\]|"(?<name>[^"]*)"|(?<name>[^\[\]"=>,/#:]+))""";

    public FileLayout? Layout => FileLayout.Abif;

    public string Extension => ".abif";

    // Counts and signs alone are how anyone writes rankings, so only ABIF's own features give it away.
    public bool Recognizes(string[] head, string extension)
    {
        string[] lines = [.. head.Select(line => line.Trim()).Where(line => line is [not '#', ..])];
        bool hasBallot = lines.Any(Count().IsMatch);
        bool IsTelling(string line) => line[0] == '=' || (hasBallot && line[0] is '{' or '[') || Rated().IsMatch(line);
        return (extension == Extension && hasBallot) || (lines.Any(IsTelling)
            && lines.All(line => line[0] == '{' || Count().IsMatch(line) || Naming().IsMatch(line)));
    }

    public void Read(TextInput input, Collector into)
    {
        var ballots = new HeldBallots(input.Path);
        var candidates = new Candidates(input);
        while (input.TryReadLine(out ReadOnlySpan<char> text))
        {
            string line = Names.Trim(text).ToString();
            if (line is [] or ['#' or '{', ..] or ['`', '`', '`', ..])
                continue;

            if (Count().Match(line) is { Success: true } count)
            {
                AddEntries(EntriesOf(line, count.Length, input), candidates, ballots, input, into.Log);
                ballots.EndBallot(input.Line, Digits.Parse(count.Groups[1].ValueSpan) ?? 0);
            }
            else if (Naming().Match(line) is { Success: true } naming)
            {
                (string first, string second) = (NameAt(0), NameAt(1));
                candidates.Name(token: line[0] == '[' ? second : first, name: line[0] == '[' ? first : second);

                string NameAt(int index) => naming.Groups["name"].Captures[index].Value.Trim();
            }
            else
            {
                throw input.Error("the line is no ballot, name or metadata of ABIF",
                    "Write a ballot as in 12: A > B = C, and a name as in =A:[Full name]");
            }
        }

        ballots.Finish(candidates.Names, into);
        BallotFile.Close(input.Path, FileLayout.Abif, "ABIF ballots", into);
    }

    private static List<Entry> EntriesOf(string line, int start, TextInput input)
    {
        List<Entry> entries = [];
        while (line.AsSpan(start).TrimStart() is [not '#', ..] rest)
        {
            Match match = Preference().Match(line, line.Length - rest.Length);
            if (!match.Success)
            {
                throw input.Error($"{Wording.Quote(rest)} does not start with a candidate",
                    "Write a ballot as in 12: A > B = C, with square brackets round a name that has signs in it");
            }

            double? rating = match.Groups["rating"] is { Success: true } rated
                ? double.Parse(rated.ValueSpan, CultureInfo.InvariantCulture)
                : null;
            entries.Add(new Entry(match.Groups["name"].Value.Trim(), rating, match.Groups["sign"].Value));
            start = match.Index + match.Length;
        }

        return entries;
    }

    private static void AddEntries(
        List<Entry> entries, Candidates candidates, HeldBallots ballots, TextInput input, ReadLog log)
    {
        bool byRating = entries is [{ Sign: "," }, _, ..];
        if (byRating && entries.TrueForAll(entry => entry.Rating is null))
            throw input.Error("commas without ratings do not give an order", "Write > or = between the candidates");

        Entry[] sorted = byRating ? [.. entries.OrderByDescending(entry => entry.Rating ?? 0)] : [.. entries];
        for (int at = 0, tier = 0; at < sorted.Length; at++)
        {
            (Entry entry, Entry before) = (sorted[at], sorted[Math.Max(0, at - 1)]);
            tier += (byRating ? (entry.Rating ?? 0) < (before.Rating ?? 0) : before.Sign == ">") ? 1 : 0;
            if (!byRating && entry.Rating > before.Rating)
                log.Warn(input.Path, input.Line, "the ratings contradict the order", "The order counts");
            ballots.Add(candidates.NumberOf(entry.Token), tier);
        }
    }

    [GeneratedRegex(@"^([0-9]+)\s*[:*]")]
    private static partial Regex Count();

    [GeneratedRegex($$"""^(?:=\s*|(?=\[))(?>{{Token}})\s*:\s*(?:(?>{{Token}})\s*(?:#|$)|(?<name>[^\[#]+))""")]
    private static partial Regex Naming();

    [GeneratedRegex($$"""\G(?>{{Token}})\s*(?:/\s*(?<rating>-?[0-9]+(?:\.[0-9]+)?)\s*)?(?:(?<sign>[=>,])|(?=#|$))""")]
    private static partial Regex Preference();

    // A ballot of two or more candidates, each with a rating.
    [GeneratedRegex(@"^[0-9]+\s*[:*](?:(?>[^/]+)/[0-9]+\s*(?:[=>,]|#.*|$)){2,}$")]
    private static partial Regex Rated();

    /// <summary>A candidate on a ballot, and the sign after it.</summary>
    private sealed record Entry(string Token, double? Rating, string Sign);

    /// <summary>The candidates in the order in which they come. A token that no line names is its own name.</summary>
    private sealed class Candidates(TextInput input)
    {
        private readonly Dictionary<string, int> _numberOf = [];
        private readonly HashSet<string> _fullNames = [];

        public List<string> Names { get; } = [];

        // A ballot may also use the full name, as long as that is no other candidate's token.
        public void Name(string token, string name)
        {
            if (_fullNames.Remove(token))
                _numberOf.Remove(token);
            int number = NumberOf(token);
            Names[number] = name.Length > 0 ? name : token;
            if (_numberOf.TryAdd(Names[number], number))
                _fullNames.Add(Names[number]);
        }

        public int NumberOf(string token)
        {
            if (_numberOf.TryAdd(token, Names.Count))
                Names.Add(token);
            return Names.Count <= ProfileLimits.Items
                ? _numberOf[token]
                : throw ReadLimits.Passed(input.Path, input.Line, "the number of items", ProfileLimits.Items,
                    "Split it");
        }
    }
}
