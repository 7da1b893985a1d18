using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Leaderboards;

/// <summary>A table with a match in each row.</summary>
/// <param name="Table">The table.</param>
/// <param name="Columns">
/// The winner and the loser; or the two sides and the outcome; or the two sides and the score of each.
/// </param>
/// <param name="Counts">How often each result came about, if the table says so.</param>
internal sealed record PairTable(Table Table, Column[] Columns, Column? Counts)
{
    /// <summary>Whether nearly every row tells who won, and not every one is a draw.</summary>
    public bool IsDecided
    {
        get
        {
            // It is asked of every column, so it stops as soon as over a fifth of the rows have told nothing.
            int rows = Math.Min(Table.RowCount, 1000), untold = 0;
            bool hasWinner = false;
            for (int row = 0; row < rows && 5 * untold <= rows; row++)
            {
                int? outcome = OutcomeOf(row);
                untold += outcome is null ? 1 : 0;
                hasWinner |= outcome is 1 or -1;
            }

            return 5 * untold <= rows && hasWinner;
        }
    }

    /// <summary>The words of the title in the header's last row. Those above it may be the table's own title.</summary>
    public static string[] WordsOf(Column column) => Hints.Words(column.Titles.LastOrDefault(""));

    public TableClaim Claim(Confidence confidence) => new(confidence, Describe(), InputKind.Contests, Read)
    {
        Columns = Columns,
        AlsoReads = Counts is null ? [] : [Counts],
    };

    private string Describe() => "a ranking of two in each row, " + Columns switch
    {
        [Column winner, Column loser] => $"in which {winner} beats {loser}",
        [Column first, Column second, Column outcome] => $"of {first} and {second}, decided by {outcome}",
        _ => $"of {Columns[0]} and {Columns[1]}, decided by the higher of {Columns[2]} and {Columns[3]}",
    } + (Counts is null ? "" : $", weighted by {Counts}");

    private void Read(Collector into)
    {
        ProfileDraft draft = into.Draft();
        into.UsedOptions.Add(nameof(ReadOptions.Weights));
        for (int row = 0; row < Table.RowCount && !into.HasEnough; row++)
        {
            if (OutcomeOf(row) is not { } outcome || Table[row, Columns[0]] == Table[row, Columns[1]]
                || !Table.ValueAt(row, Columns[0]).IsName || !Table.ValueAt(row, Columns[1]).IsName)
            {
                into.Log.Warn(Table.Grid.Path, Table.LineOf(row), "the row does not name two items and who won",
                    "The row is skipped");
                continue;
            }

            (Column better, Column worse) = outcome < 0 ? (Columns[1], Columns[0]) : (Columns[0], Columns[1]);
            draft.Add(draft.Item(Table.TextAt(row, better)), 0);
            draft.Add(draft.Item(Table.TextAt(row, worse)), Math.Abs(outcome));
            draft.EndRanking(Table.Grid.Path, Table.LineOf(row), WeightOf(row));
        }

        into.Missing ??= MissingRule.Ignore;
    }

    private double WeightOf(int row) => Counts is null ? 1
        : Table.ValueAt(row, Counts) is { IsNumber: true, Number: >= 0 and var weight } ? weight
        : throw Table.Error($"the count {Wording.Quote(Table.TextAt(row, Counts))} is not a number of 0 or more",
            "Correct it, or give --weights none", Table.LineOf(row));

    // 1 where the first side won, -1 where the second did, 0 for a draw, and null where the row does not say.
    private int? OutcomeOf(int row)
    {
        if (Columns.Length == 2)
            return 1;
        if (Columns.Length > 3)
        {
            (Value first, Value second) = (Table.ValueAt(row, Columns[2]), Table.ValueAt(row, Columns[3]));
            return first.IsNumber && second.IsNumber ? first.Number.CompareTo(second.Number) : null;
        }

        // A small number may be an id or stand for a side, so among ids only a column of many different ones names
        // them.
        int text = Table[row, Columns[2]];
        bool mayName = text > 0 && (Columns[2].IsText || Columns[2].Distinct > 3);
        string outcome = Table.Grid.Texts[text].ToLowerInvariant();
        return mayName && text == Table[row, Columns[0]] ? 1
            : mayName && text == Table[row, Columns[1]] ? -1
            : outcome is "1-0" || NamesSide(outcome, Columns[0], Columns[1]) ? 1
            : outcome is "0-1" || NamesSide(outcome, Columns[1], Columns[0]) ? -1
            : Hints.Words(outcome) is ["tie" or "tied" or "draw" or "d" or "both" or "neither" or "equal", ..]
                or ["1", "2", "1", "2"] || outcome is "½-½" or "0.5-0.5" ? 0
            : null;
    }

    // The side's title, the word that tells it from the other's, or that word's first letter: model_a, a, or h for
    // home.
    private bool NamesSide(string outcome, Column side, Column other)
    {
        // In a column of 0 and 1, a 1 could say "the first" or "the second, counted from 0".
        if (Columns[2].IsNumeric && (Columns[2].Least < 1 || Columns[2].Most > 2))
            return false;
        string[] words = Hints.Words(outcome), own = WordsOf(side);
        return words.Length > 0 && (words.SequenceEqual(own) || (own.Except(WordsOf(other)).ToArray()
            is [string word] && (words[^1] == word || outcome == word[..1] || outcome == $"{word} win")));
    }
}
