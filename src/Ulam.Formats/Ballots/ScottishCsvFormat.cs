using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// BLT as CSV, in which the MGGG lab publishes Scotland's council elections: a row with the numbers of candidates and
/// seats, a row for each ballot with its count and its candidates, a row <c>Candidate 1,name,party</c> for each
/// candidate, and the ward.
/// </summary>
internal sealed class ScottishCsvFormat : IFileFormat
{
    private const string CandidateWord = "Candidate";
    private const string Separators = ",;\t";
    private const int MaxTitleRows = 5;

    /// <summary>The names may lie beyond the first lines. So many rows that fit the first one then suffice.</summary>
    private const int ConvincingRows = 100;

    public FileLayout? Layout => FileLayout.Blt;

    public bool Recognizes(string[] head, string extension)
    {
        string[][] rows = [.. head.Select(CellsOn).SkipWhile((row, index) => index < MaxTitleRows && !IsFirst(row))];
        if (rows is not [string[] first, ..] || !IsFirst(first))
            return false;

        (long? candidates, long? seats) = (Digits.Parse(first[0]), Digits.Parse(first[1]));
        long?[][] ballots = [.. rows.Skip(1).Select(row => Array.ConvertAll(row, cell => Digits.Parse(cell)))
            .TakeWhile(row => row is [not null, ..])];
        bool namesFollow = ballots.Length > 0 && rows.Any(row => row is [string label, _, ..] && NumberIn(label) == 1);

        // Without the names in sight, counts above the number of candidates tell ballots from plain orders.
        bool looksCounted = ballots.Length + 1 == rows.Length && ballots.Length >= ConvincingRows
            && ballots.All(row => row.Skip(1).All(number => number > 0 && number <= candidates))
            && ballots.Any(row => row[0] > candidates || row.AsSpan(1).Contains(row[0]))
            && seats <= candidates && ballots.Any(row => row.Length > 2);
        return namesFollow || looksCounted;
    }

    public void Read(TextInput input, Collector into)
    {
        string[] head = input.Head();
        char separator = head.First(line => IsFirst(CellsOn(line))).First(Separators.Contains);
        Grid grid = TextTable.Read(input, head, new ReadOptions { Separator = $"{separator}" });
        int top = Enumerable.Range(0, grid.RowCount)
            .FirstOrDefault(row => IsFirst([.. grid.Row(row).ToArray().Select(text => grid.Texts[text])]));
        long candidates = grid.RowCount > 0 ? Digits.Parse(grid.Texts[grid[top, 0]]) ?? 0 : 0;
        var ballots = new HeldBallots(input.Path);
        List<string> names = [];
        for (int row = top + 1; row < grid.RowCount; row++)
        {
            if (NumberIn(grid.Texts[grid[row, 0]]) == names.Count + 1)
                names.Add(grid.Texts[grid[row, 1]]);
            else if (names.Count == 0)
                ReadBallot(grid, row, candidates, ballots);
        }

        if (names.Count != candidates)
        {
            throw input.Error($"the first row counts {Wording.Count(candidates, "candidate")}, "
                + $"and the file names {Wording.Grouped(names.Count)}",
                "Check that it is whole. If it is no Scottish ballot file, give --layout rows");
        }

        ballots.Finish(names, into);
        BallotFile.Close(input.Path, FileLayout.Blt, "BLT ballots in their Scottish CSV form", into);
    }

    private static void ReadBallot(Grid grid, int row, long candidates, HeldBallots ballots)
    {
        for (int column = 1; column < grid.Row(row).Length; column++)
            ballots.Add((int)Number(column, candidates, "candidate's number") - 1, column);
        ballots.EndBallot(grid.LineOf(row), Number(0, long.MaxValue, "count"));

        long Number(int column, long max, string what) =>
            Digits.Parse(grid.Texts[grid[row, column]]) is > 0 and long number && number <= max
                ? number
                : throw new ProfileFormatException(grid.Path, grid.LineOf(row),
                    $"{Wording.Quote(grid.Texts[grid[row, column]])} is not a {what}",
                    "Write a ballot as its count and then its candidates, as in 12,3,1");
    }

    private static bool IsFirst(string[] row) =>
        row is [string candidates, string seats] && Digits.Parse(candidates) > 1 && Digits.Parse(seats) > 0;

    // The 3 of "Candidate 3".
    private static long? NumberIn(string label) => label.StartsWith(CandidateWord, StringComparison.OrdinalIgnoreCase)
        ? Digits.Parse(label.AsSpan(CandidateWord.Length))
        : null;

    private static string[] CellsOn(string line) => [.. line.Split([.. Separators])
        .Select(cell => Names.Trim(cell.Trim(' ', '"')).ToString()).Where(cell => cell.Length > 0)];
}
