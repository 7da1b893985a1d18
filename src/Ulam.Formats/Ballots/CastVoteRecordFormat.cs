using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Ballots;

/// <summary>
/// A cast vote record as scanners export it: a ballot in each row, and a column for each candidate and rank that has 1
/// where the voter marked it. Dominion titles a column <c>Name(2)</c>, under a row that names the contest, and Clear
/// Ballot <c>Choice_7_1:Contest:2:Vote For 1:Name:Party</c>. Several ranked contests are read as groups.
/// </summary>
internal sealed partial class CastVoteRecordFormat : ITableFormat
{
    private const int MaxHeaderRows = 6;

    private const string Description =
        "a cast vote record, with a ballot in each row and a mark for each candidate and rank";

    public FileLayout Layout => FileLayout.Cvr;

    public IEnumerable<TableClaim> Claim(Table table, Collector into)
    {
        Grid grid = table.Grid;
        foreach (Regex titles in (Regex[])[ScannerTitle(), OtherTitle()])
        {
            for (int header = 0; header < Math.Min(MaxHeaderRows, grid.RowCount - 1); header++)
            {
                if (ContestsOf(grid, header, titles) is not [_, ..] contests)
                    continue;

                // Dominion has one more row of titles, with parties.
                Box[] boxes = [.. contests.SelectMany(contest => contest)];
                bool hasParties = !boxes.Any(box => MarkOf(grid.Texts[grid[header + 1, box.Column]]) >= 0);
                int first = header + (hasParties ? 2 : 1);
                if (!HoldsMarks(grid, first, contests))
                    continue;

                Confidence confidence = titles == ScannerTitle() ? Confidence.Certain : Confidence.Doubtful;
                yield return new TableClaim(confidence, Description, InputKind.Ballots, Read)
                {
                    AlsoReads = [.. boxes.Select(box => table.Columns.ElementAtOrDefault(box.Column)).OfType<Column>()],
                };
                yield break;

                void Read(Collector found) => ReadBallots(grid, first, contests, found);
            }
        }
    }

    // The contests that have several candidates and several ranks from 1 on, and a column for nearly every pair.
    private static Box[][] ContestsOf(Grid grid, int header, Regex titles)
    {
        List<Box> boxes = [];
        for (int column = 0; column < grid.Row(header).Length; column++)
        {
            if (titles.Match(grid.Texts[grid[header, column]]) is not { Success: true } title)
                continue;
            string contest = title.Groups["contest"].Success || header == 0
                ? title.Groups["contest"].Value
                : ContestDetails().Replace(grid.Texts[grid[header - 1, column]], "");
            int rank = (int)Digits.Parse(title.Groups["rank"].ValueSpan)!;
            boxes.Add(new Box(column, contest.Trim(), title.Groups["name"].Value.Trim(), rank));
        }

        static bool IsRanked(Box[] contest) => contest.DistinctBy(box => box.Rank).Count() is > 1 and int ranks
            && contest.DistinctBy(box => box.Candidate).Count() is > 1 and int candidates
            && contest[0].Rank == 1 && contest.Length >= 0.75 * ranks * candidates;
        return [.. boxes.GroupBy(box => box.Contest)
            .Select(contest => contest.OrderBy(box => box.Rank).ToArray()).Where(IsRanked)];
    }

    // Nearly all rows have only marks, and most voters mark no rank twice, unless a title proves the file a scanner's.
    private static bool HoldsMarks(Grid grid, int first, Box[][] contests)
    {
        int rows = Math.Min(grid.RowCount - first, 1000), unreadable = 0, voted = 0, overvoted = 0;
        for (int row = first; row < first + rows; row++)
        {
            int? Mark(Box box) => MarkOf(grid.Texts[grid[row, box.Column]]);
            int[][] ranks =
                [.. contests.Select(boxes => boxes.Where(box => Mark(box) == 1).Select(box => box.Rank).ToArray())];
            unreadable += contests.Any(boxes => boxes.Any(box => Mark(box) is null)) ? 1 : 0;
            voted += ranks.Any(marked => marked.Length > 0) ? 1 : 0;
            overvoted += ranks.Any(marked => marked.Distinct().Count() < marked.Length) ? 1 : 0;
        }

        return 2 * unreadable < rows && (2 * overvoted <= voted || grid.Find("CvrNumber") > 0);
    }

    private static void ReadBallots(Grid grid, int first, Box[][] contests, Collector into)
    {
        int?[] markOf = [.. grid.Texts.Select(MarkOf)];
        foreach (Box[] boxes in contests)
        {
            string group = contests.Length > 1 ? boxes[0].Contest : "";
            if (group.Length > 0 && !into.Wants(group))
                continue;

            ProfileDraft draft = into.Draft(group);
            int[] itemOf = [.. boxes.Select(box => draft.Item(box.Candidate))];
            long overvotes = 0;
            for (int row = first; row < grid.RowCount && !into.HasEnough; row++)
            {
                int? Mark(int box) => markOf[grid[row, boxes[box].Column]];
                int[] marked = [.. Enumerable.Range(0, boxes.Length).Where(box => Mark(box) is 1 or null)];
                if (marked.Any(box => Mark(box) is null))
                {
                    into.Log.Warn(grid.Path, grid.LineOf(row),
                        "a mark is neither 0 nor 1, as where ballots are redacted", "The row is skipped");
                }
                else if (Enumerable.Range(0, boxes.Length).Any(box => Mark(box) >= 0))
                {
                    // Voters often mark one candidate at several ranks. That is no fault of the file.
                    marked = [.. marked.DistinctBy(box => itemOf[box])];
                    Array.ForEach(marked, box => draft.Add(itemOf[box], boxes[box].Rank));
                    draft.EndRanking(grid.Path, grid.LineOf(row));
                    overvotes += marked.DistinctBy(box => boxes[box].Rank).Count() < marked.Length ? 1 : 0;
                }
            }

            if (overvotes > 0)
                into.Log.Note($"Several marks at one rank are read as a tie, on {Wording.Count(overvotes, "ballot")}.");
        }

        BallotFile.SetRules(into);
    }

    // 0, 1, -1 for a blank (the contest is not on that ballot), or null. Dominion may write ="1" or 1 (97%).
    private static int? MarkOf(string text) => text.AsSpan().Trim("=\"") switch
    {
        [] => -1,
        ['0' or '1'] or ['0' or '1', ' ', '(', ..] or ['0' or '1', '.', '0'] => text.AsSpan().Trim("=\"")[0] - '0',
        _ => null,
    };

    [GeneratedRegex(@"^(?:Choice_\w+:(?<contest>[^:]*):(?<rank>[0-9]{1,3}):[^:]*:(?<name>[^:]+)(?::.*)?"
        + @"|(?<name>.+)\((?<rank>[0-9]{1,3})\))$")]
    private static partial Regex ScannerTitle();

    // "Rank 2: Name" or "Name_2". Answers to "tick all that apply" look the same, so these are only offered.
    [GeneratedRegex(@"^(?:(?:rank|choice)[ _]?(?<rank>[0-9]{1,3})[ _:.-]+(?<name>.+)"
        + @"|(?<name>.*?[^ _:.-])[ _:.-]{1,3}(?:(?:rank|choice)[ _]?)?(?<rank>[0-9]{1,3}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherTitle();

    [GeneratedRegex(@"\((?:Number of|Vote For).*")]
    private static partial Regex ContestDetails();

    /// <summary>The column of the box that a voter marks to give a candidate a rank.</summary>
    private sealed record Box(int Column, string Contest, string Candidate, int Rank);
}
