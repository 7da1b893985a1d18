using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// Ballots by their candidates' numbers, held within the limits of a profile until the file has given the names.
/// </summary>
internal sealed class HeldBallots(string path)
{
    private readonly List<(int Candidate, int Tier)> _entries = [];
    private readonly List<(int End, double Weight, long Line, string? Name)> _ballots = [];

    /// <summary>The candidates who are struck from every ballot, numbered from 0.</summary>
    public HashSet<int> Withdrawn { get; } = [];

    /// <summary>Adds the open ballot's next entry. Candidates are numbered from 0, and tiers never decrease.</summary>
    public void Add(int candidate, int tier) => _entries.Add((candidate, tier));

    public void EndBallot(long line, double weight, string? name = null)
    {
        const string Remedy = "Split the file";
        if (_ballots.Count == ProfileLimits.Rankings)
            throw ReadLimits.Passed(path, line, "the number of rankings", ProfileLimits.Rankings, Remedy);
        if (_entries.Count > ProfileLimits.Entries)
            throw ReadLimits.Passed(path, line, "the number of entries", ProfileLimits.Entries, Remedy);
        _ballots.Add((_entries.Count, weight, line, name));
    }

    /// <summary>Hands the ballots over, given each candidate's name.</summary>
    public void Finish(IReadOnlyList<string> names, Collector into)
    {
        ProfileDraft draft = into.Draft();
        HashSet<string> taken = [];
        int[] itemOf = [.. names.Select((name, candidate) =>
            Withdrawn.Contains(candidate) ? -1 : draft.Item(Distinct(name, candidate + 1, taken, into.Log)))];
        int entry = 0;
        foreach ((int end, double weight, long line, string? name) in _ballots)
        {
            for (; entry < end; entry++)
            {
                if (itemOf[_entries[entry].Candidate] is >= 0 and int item)
                    draft.Add(item, _entries[entry].Tier);
            }

            draft.EndRanking(path, line, weight, name);
        }

        if (Withdrawn.Count > 0)
            into.Log.Note(
                $"Withdrawn, and so left out: {Wording.Few([.. Withdrawn.Order().Select(at => names[at])])}.");
    }

    private string Distinct(string name, int number, HashSet<string> taken, ReadLog log)
    {
        name = name.Length > 0 ? name : Wording.Digits(number);
        if (taken.Contains(name))
            log.Warn(path, 0, $"two candidates are named {Wording.Quote(name)}", "The later has its number added");
        while (!taken.Add(name))
            name = $"{name} ({Wording.Digits(number)})";
        return name;
    }
}
