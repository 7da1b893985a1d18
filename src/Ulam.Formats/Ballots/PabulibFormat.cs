using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// Pabulib's participatory budgets: the sections META, PROJECTS and VOTES, each a table with semicolons and a header.
/// An ordinal vote lists projects best first, and a vote with points ranks them by those. Projects go by their ids.
/// </summary>
internal sealed class PabulibFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Pabulib;

    public string Extension => ".pb";

    public bool Recognizes(string[] head, string extension) =>
        head is [string first, string second, ..]
            && first.Trim('"', ';').Equals("META", StringComparison.OrdinalIgnoreCase)
        && second.TrimStart('"').StartsWith("key", StringComparison.OrdinalIgnoreCase);

    public void Read(TextInput input, Collector into)
    {
        Grid grid = TextTable.Read(input, input.Head(), new ReadOptions { Separator = ";" });
        Section meta = Section.Of(grid, "META"), projects = Section.Of(grid, "PROJECTS");
        var votes = Section.Of(grid, "VOTES");
        string? Meta(string key) =>
            meta.Rows.Where(row => meta[row, 0] == key).Select(row => meta[row, 1]).FirstOrDefault();

        string type = Meta("vote_type") ?? "";
        if (type is not ("ordinal" or "cumulative" or "scoring"))
        {
            throw new ProfileFormatException(input.Path, 0, $"votes of the type {Wording.Quote(type)} are not rankings",
                "Use a Pabulib file whose vote_type is ordinal, cumulative or scoring");
        }

        ProfileDraft draft = into.Draft();
        Dictionary<string, int> itemOf = projects.Rows.Select(row => projects[row, 0]).Distinct()
            .ToDictionary(id => id, id => draft.Item(id));
        ReadVotes(votes, itemOf, type == "ordinal" ? null : votes.ColumnOf("points"), draft);
        if (Digits.Parse(Meta("num_votes")) is { } stated && stated != votes.Count)
        {
            into.Log.Warn(input.Path, 0,
                $"the header counts {Wording.Count(stated, "vote")}, and the file has {Wording.Grouped(votes.Count)}",
                "The file may be cut short");
        }

        BallotFile.Close(input.Path, FileLayout.Pabulib, $"Pabulib's {type} votes on projects, by their ids", into);
    }

    private static void ReadVotes(Section votes, Dictionary<string, int> itemOf, int? points, ProfileDraft draft)
    {
        int vote = votes.ColumnOf("vote");
        foreach (int row in votes.Rows)
        {
            string[] ids = ListIn(votes[row, vote]);
            double?[] keys = points is { } column
                ? [.. ListIn(votes[row, column]).Select(text => -Numbers.Parse(text, decimalComma: false))]
                : [.. Enumerable.Range(0, ids.Length)];
            if (keys.Length != ids.Length || keys.Contains(null))
                throw votes.Error(row, "the points are not a number for each project", "Correct the vote");
            if (Array.Find(ids, id => !itemOf.ContainsKey(id)) is { } unknown)
                throw votes.Error(row, $"there is no project {Wording.Quote(unknown)}", "List it under PROJECTS");

            draft.AddSorted([.. ids.Select((id, index) => (keys[index]!.Value, itemOf[id]))]);
            draft.EndRanking(votes.Grid.Path, votes.Grid.LineOf(row), 1, votes[row, 0]);
        }
    }

    private static string[] ListIn(string cell) =>
        cell.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>The rows between a section's header and the next section.</summary>
    private sealed record Section(Grid Grid, int Header, int Count)
    {
        public IEnumerable<int> Rows => Enumerable.Range(Header + 1, Count);

        public string this[int row, int column] => Grid.Texts[Grid[row, column]];

        public static Section Of(Grid grid, string name)
        {
            string? NameAt(int row) => grid.Row(row) is [int text] ? grid.Texts[text].ToUpperInvariant() : null;
            int header = Enumerable.Range(0, grid.RowCount).Skip(1).FirstOrDefault(row => NameAt(row - 1) == name);
            if (header == 0)
                throw new ProfileFormatException(grid.Path, 0, $"there is no section {name}",
                    "Check that the file is whole");
            return new Section(grid, header, Enumerable.Range(header + 1, grid.RowCount - header - 1)
                .TakeWhile(row => NameAt(row) is not ("META" or "PROJECTS" or "VOTES")).Count());
        }

        public int ColumnOf(string title) => Grid.Find(title) is > 0 and int text
            && Grid.Row(Header).IndexOf(text) is >= 0 and int column
                ? column
                : throw Error(Header, $"there is no column {title}", "Correct the header");

        public ProfileFormatException Error(int row, string cause, string remedy) =>
            new(Grid.Path, Grid.LineOf(row), cause, remedy);
    }
}
