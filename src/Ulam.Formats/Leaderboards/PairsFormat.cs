using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Leaderboards;

/// <summary>
/// The results of matches or comparisons, a row each, as <c>winner,loser</c> or as <c>model_a,model_b,winner</c>. Each
/// is a ranking of two, and a draw is a tie.
/// </summary>
internal sealed class PairsFormat : ITableFormat
{
    private const int MaxHeaderRows = 6;

    /// <summary>Words that tell two titles apart, the first for the better side.</summary>
    private static readonly (string, string)[] Verdicts =
    [
        ("winner", "loser"), ("winners", "losers"), ("winning", "losing"), ("win", "lose"), ("win", "loss"),
        ("won", "lost"), ("top", "bottom"), ("better", "worse"), ("chosen", "rejected"), ("preferred", "other"),
    ];

    /// <summary>Words that tell two titles apart and favour neither.</summary>
    private static readonly (string, string)[] Sides =
    [
        ("a", "b"), ("1", "2"), ("x", "y"), ("i", "j"), ("left", "right"), ("first", "second"), ("home", "away"),
        ("home", "visitor"), ("white", "black"),
    ];

    public FileLayout Layout => FileLayout.Pairs;

    public IEnumerable<TableClaim> Claim(Table table, Collector into)
    {
        // The title model_a comes again in the column of winners, so the header may have been taken for a row of data.
        Grid grid = table.Grid;
        bool IsHeader(int row) => grid.Row(row).Length > 1
            && grid.Row(row).ToArray().Any(text => IsOutcome(Hints.Words(grid.Texts[text])));
        int header = Enumerable.Range(0, Math.Clamp(grid.RowCount - 1, 0, MaxHeaderRows)).FirstOrDefault(IsHeader, -1);
        if (header < 0 || into.Options.HeaderRows is not null || table.Columns.Any(IsTitledOutcome))
            return ClaimsOf(table, into);

        Column[] Own(Column[] columns) =>
            [.. columns.Select(column => table.Columns.ElementAtOrDefault(column.Index) ?? column)];
        return ClaimsOf(new Table(grid, into.Options with { HeaderRows = header + 1 }), into)
            .Select(claim => claim with { Columns = Own(claim.Columns), AlsoReads = Own(claim.AlsoReads) });
    }

    private static IEnumerable<TableClaim> ClaimsOf(Table table, Collector into)
    {
        Column? counts = into.Options.Weights switch
        {
            null => Array.Find(table.Columns, column => column.IsNumeric && column.Role == Hint.Weight),
            "none" => null,
            var named => ColumnList.Parse(table, named, "--weights")[0],
        };
        if (into.Options.Columns is { } list)
        {
            return into.Options.Layout == FileLayout.Pairs
                && ColumnList.Parse(table, list, "--columns") is { Length: > 1 } chosen
                ? [new PairTable(table, chosen, counts).Claim(Confidence.Certain)]
                : [];
        }

        if (ItemColumns(table, Verdicts) is { } winnerAndLoser)
            return [new PairTable(table, winnerAndLoser, counts).Claim(Confidence.Certain)];
        if (ItemColumns(table, Sides) is { } sides)
            return ClaimsOfSides(table, sides, counts);
        return into.Options.Layout == FileLayout.Pairs && table.Columns.Length == 2
            ? [new PairTable(table, table.Columns, null).Claim(Confidence.Likely)]
            : [];
    }

    // The outcome stands in one column, or else in a score or a flag for each side.
    private static IEnumerable<TableClaim> ClaimsOfSides(Table table, Column[] sides, Column? counts)
    {
        PairTable Decided(Column[] outcome) => new(table, [.. sides, .. outcome], counts);
        Column[][] flagsOrScores = [.. Matching(table, Sides).Where(pair => pair.All(column => column.IsNumeric)
            && Words(pair[0]).Any(word => word is "winner" or "score" or "goal" or "goals" or "points" or "pts"))];
        PairTable? named = table.Columns.Except(sides).OrderByDescending(IsTitledOutcome)
            .Select(column => Decided([column])).FirstOrDefault(pairs => pairs.IsDecided);
        if (named is not null && IsTitledOutcome(named.Columns[2]))
            return [named.Claim(Confidence.Certain)];

        // Any other column that names one side, such as the country where they met, is a last resort.
        if (named is not null && flagsOrScores.Length == 0)
            return [named.Claim(Confidence.Doubtful)];
        return flagsOrScores.Where(pair => pair[0] != sides[0]).Select(pair =>
            Decided(pair).Claim(flagsOrScores.Length == 1 ? Confidence.Certain : Confidence.Doubtful));
    }

    // The words of a title, in which "p1" counts as two.
    private static string[] Words(Column column) => [.. PairTable.WordsOf(column)
        .SelectMany(word => word is [>= 'a', '1' or '2'] ? [word[..1], word[1..]] : new[] { word })];

    // Tennis results have winner_id, winner_name and winner_ioc. The names are wanted.
    private static Column[]? ItemColumns(Table table, (string, string)[] opposites) =>
        Matching(table, opposites).Where(pair => ShareItems(table, pair)).MaxBy(pair =>
            (pair[0].IsText, pair[0].Mentions.Has(Hint.Item) || Words(pair[0]).Length == 1, pair[0].Distinct));

    private static bool IsTitledOutcome(Column column) => IsOutcome(Words(column));

    private static bool IsOutcome(string[] words) => words.Any(word =>
        word is "winner" or "result" or "outcome" or "preferred" or "preference" or "choice" or "vote" or "ftr");

    // The pairs of columns whose titles differ only in one of the pairs of words.
    private static IEnumerable<Column[]> Matching(Table table, (string First, string Second)[] opposites)
    {
        ILookup<string, Column> titled = table.Columns.ToLookup(column => string.Join(' ', Words(column)));
        return from column in table.Columns
               let words = Words(column)
               from opposite in opposites
               where words.Contains(opposite.First)
               let otherWords = words.Select(word => word == opposite.First ? opposite.Second : word)
               from other in titled[string.Join(' ', otherWords)].Take(1)
               select new[] { column, other };
    }

    // In all but a short table, some item stands on both sides. Items hardly ever meet themselves, and numbers must be
    // ids, unlike the counts under "won" and "lost".
    private static bool ShareItems(Table table, Column[] pair)
    {
        int[] first = [.. table.Down(pair[0])], second = [.. table.Down(pair[1])];
        string[] words = Words(pair[0]);
        bool areIds = !pair.Any(column => column.HasFractions)
            && !pair[0].Mentions.Has(Hint.Higher | Hint.Lower | Hint.Place)
            && (words is ["winner"] || words.Contains("id") || pair[0].Mentions.Has(Hint.Item));
        return (pair[0].IsText || areIds) && (first.Length < 20 || first.Intersect(second).Any(text => text > 0))
            && 10 * first.Zip(second).Count(cells => cells.First == cells.Second) <= first.Length;
    }
}
