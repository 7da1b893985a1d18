using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Layouts;

/// <summary>
/// Each row is an entry: the ranking, the item, and a place or a score. With no number, earlier rows are better.
/// </summary>
internal sealed record LongReading(Table Table, CellKind? Cells, Column[] Columns)
    : TableReading(Table, FileLayout.Long, Cells, Columns)
{
    /// <summary>The column of queries, each of which is a problem of its own.</summary>
    public Column? Groups { get; init; }

    /// <summary>The column of the rankings' names, where the first column only numbers them.</summary>
    public Column? RankingNames { get; init; }

    public override string Describe() =>
        $"a long table, in which each {Columns[0]} ranks {Columns[1]} "
        + (Columns.Length > 2 ? $"by the {NumbersAre} in {Columns[2]}" : "in the order of the rows")
        + (Groups is null ? "" : $", for each {Groups}");

    public override IEnumerable<Column?> Labels() => [Groups, RankingNames];

    /// <summary>The rows of each ranking, in the order in which the rankings first come.</summary>
    public List<List<int>> Rankings()
    {
        // Spellings of one name are one ranking, as they would be one item.
        var firstSpelled = new Dictionary<string, int>();
        var sameAs = new Dictionary<int, int>();
        var rowsOf = new Dictionary<(int Group, int Ranking), List<int>>();
        for (int row = 0; row < Table.RowCount; row++)
        {
            int text = Table[row, Columns[0]];
            if (!sameAs.TryGetValue(text, out int ranking))
            {
                string key = Names.Caseless(Table.Grid.Texts[text]);
                sameAs[text] = ranking = firstSpelled.TryAdd(key, text) ? text : firstSpelled[key];
            }

            (int, int) owner = (Groups is null ? 0 : Table[row, Groups], ranking);
            if (!rowsOf.TryGetValue(owner, out List<int>? rows))
                rowsOf[owner] = rows = [];
            rows.Add(row);
        }

        return [.. rowsOf.Values];
    }

    /// <summary>The sorted numbers that some of the rankings have in a column.</summary>
    public double[][] Sample(List<List<int>> rankings, Column column) =>
    [
        .. rankings.Take(RowFacts.Sample)
            .Select(rows => Table.SortedNumbers(rows.Select(row => Table[row, column])))
            .Where(numbers => numbers.Length > 0),
    ];

    public override void Read(Collector into)
    {
        List<List<int>> rankings = Rankings();
        Func<double, bool> isUnranked = ZeroRule.Settle(this, () => Sample(rankings, Columns[2]), into.Options);
        var cells = new CellReader(Table, into, isUnranked);
        string path = Table.Grid.Path;
        List<(double, int)> entries = [];
        foreach (List<int> rows in rankings.TakeWhile(_ => !into.HasEnough))
        {
            string group = Groups is null ? "" : Table.TextAt(rows[0], Groups);
            if (Groups is not null && !into.Wants(group))
                continue;

            ProfileDraft draft = into.Draft(group);
            entries.Clear();
            foreach (int row in rows)
            {
                double? key = Columns.Length > 2 ? cells.Key(Table[row, Columns[2]], Cells, Table.LineOf(row)) : row;
                if (key is not null && (Table[row, Columns[0]] == 0 || Table[row, Columns[1]] == 0))
                    into.Log.Warn(path, Table.LineOf(row), "the ranking or the item is blank", "The row is skipped");
                else if (key is not null)
                    entries.Add((key.Value, cells.Item(Table[row, Columns[1]], draft)));
                else if (RankingNames is not null && Table[row, Columns[1]] != 0)
                    cells.Item(Table[row, Columns[1]], draft); // Our own format lists the names that nobody ranks.
            }

            draft.AddSorted(entries);
            if (Table[rows[0], Columns[0]] != 0)
                draft.EndRanking(path, Table.LineOf(rows[0]), WeightOf(rows),
                    NameOf(rows[0], RankingNames ?? Columns[0]));
        }

        into.HasIdentifiers |= RankingNames is not null;
        cells.NoteUnranked();
    }

    private long WeightOf(List<int> rows)
    {
        long weight = WeightOf(rows[0]);
        int other = Weights is null ? -1 : rows.FindIndex(row => WeightOf(row) != weight);
        return other < 0 ? weight : throw Table.Error($"the rows of one ranking differ in {Weights}",
            "Give them one count, or give --weights none", Table.LineOf(rows[other]));
    }
}
