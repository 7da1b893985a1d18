using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// The tally sheet of a Debian vote: prose, a line <c>Option 1--&gt;: Name</c> for each option, and then ballots such
/// as <c>V: 21-2 voter</c>, in which each character is the place of one option, or a dash where it has none.
/// </summary>
internal sealed partial class DebianTallyFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Debian;

    public bool Recognizes(string[] head, string extension) => head.Any(Option().IsMatch) && head.Any(Ballot().IsMatch);

    public void Read(TextInput input, Collector into)
    {
        var ballots = new HeldBallots(input.Path);
        List<string> options = [];
        while (input.TryReadLine(out ReadOnlySpan<char> text))
        {
            string line = text.ToString();
            if (Option().Match(line) is { Success: true } option)
            {
                options.Add(option.Groups[1].Value.Trim());
            }
            else if (Ballot().Match(line) is { Success: true } ballot)
            {
                // Places above 9 are letters, which also sort after the digits.
                string places = ballot.Groups[1].Value.ToUpperInvariant();
                if (places.Length != options.Count)
                    throw input.Error("the ballot does not have one character for each option", "Correct it");
                foreach ((int index, char place) in places.Index().Where(at => at.Item != '-').OrderBy(at => at.Item))
                    ballots.Add(index, place);
                ballots.EndBallot(input.Line, 1, ballot.Groups[2].Success ? ballot.Groups[2].Value : null);
            }
        }

        ballots.Finish(options, into);
        BallotFile.Close(input.Path, FileLayout.Debian, "the tally sheet of a Debian vote", into);
    }

    [GeneratedRegex(@"^[\s|/]*Option [0-9A-Z]+-+>:(.*)")]
    private static partial Regex Option();

    [GeneratedRegex(@"^V: +([0-9A-Za-z-]+)(?:\s+(\S+))?")]
    private static partial Regex Ballot();
}
