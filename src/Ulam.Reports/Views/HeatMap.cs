namespace Ulam.Reports.Views;

/// <summary>A row of the heat map: one ranking, or all that are about as far from the center.</summary>
internal sealed record HeatRow(string Label, string? Weight, bool IsOutlier, HeatCell[] Cells, string Moves);

/// <summary>A cell's style and its tooltip. A cell with a tooltip holds moved entries.</summary>
internal sealed record HeatCell(string Style, string? Title);

/// <summary>
/// A cluster's rankings against its center's items, with the moved entries marked. Too many rankings are pooled by
/// their distance, and too many items by their place.
/// </summary>
internal sealed class HeatMap
{
    private const int Shades = 4;

    private readonly Explanation _explanation;
    private readonly int _itemsPerColumn;
    private bool _isSampled;

    public HeatMap(Explanation explanation, int index, PageLimits limits)
    {
        _explanation = explanation;
        Cluster cluster = explanation.Clusters[index];

        // Where the cells are too many, the rankings lose their names before the items do.
        int cells = limits.HeatCells / Math.Min(explanation.Clusters.Length, limits.Clusters);
        int maxColumns = Math.Clamp(
            cells / Math.Clamp(cluster.Rankings.Length, 1, limits.PooledRows), 1, PageLimits.MaxNamedInHeatMap);
        _itemsPerColumn = Profile.ItemCount <= maxColumns ? 1 : (Profile.ItemCount - 1) / limits.PooledColumns + 1;
        var names = new ShortNames(Profile);
        Columns = [.. cluster.Center.Items.Chunk(_itemsPerColumn).Select((items, column) => _itemsPerColumn == 1
            ? names.Of(items[0])
            : Words.Between(column * _itemsPerColumn + 1, column * _itemsPerColumn + items.Length))];

        bool poolsRankings = cluster.Rankings.Length
            > Math.Clamp(cells / Math.Max(1, Columns.Length), limits.PooledRows, PageLimits.MaxNamedInHeatMap);
        int distancesPerRow = cluster.Radius / limits.PooledRows + 1;
        int[][] rows = poolsRankings
            ? [.. cluster.Rankings.GroupBy(ranking => DistanceOf(ranking) / distancesPerRow)
                .OrderBy(row => row.Key).Select(row => row.ToArray())]
            : [.. cluster.Rankings.OrderBy(DistanceOf).Select(ranking => new[] { ranking })];
        Tally[][] tallies = Array.ConvertAll(rows, row => TallyOf(row, limits.HeatEntries / rows.Length));
        double darkest = tallies.SelectMany(row => row).Select(tally => tally.Share).DefaultIfEmpty().Max();

        IsPooled = poolsRankings || _itemsPerColumn > 1;
        Rows = [.. rows.Select((row, at) =>
            RowOf(row, poolsRankings, Array.ConvertAll(tallies[at], tally => CellOf(tally, darkest))))];
        LeftOut = !IsPooled ? null
            : (poolsRankings ? "A row pools the rankings by their distance. " : "")
            + (_itemsPerColumn > 1 ? $"A column pools {Words.Number(_itemsPerColumn)} places. " : "")
            + (_isSampled ? "Large rows are sampled. " : "")
            + (darkest > 0 ? $"In the strongest cell, {Words.Percent(darkest, 1)} of the entries are moved." : "");
    }

    public string[] Columns { get; }

    public HeatRow[] Rows { get; }

    public bool IsPooled { get; }

    public string? LeftOut { get; }

    private Profile Profile => _explanation.Solution.Profile;

    private int DistanceOf(int ranking) => _explanation.Solution.Assignments[ranking].Distance;

    private Tally[] TallyOf(int[] rankings, int maxEntries)
    {
        long entries = rankings.Sum(ranking => (long)Profile.Rankings[ranking].Count);
        int stride = (int)Math.Min(rankings.Length, entries / (maxEntries + 1) + 1);
        _isSampled |= stride > 1;

        var tallies = new Tally[Columns.Length];
        double total = 0;
        for (int at = 0; at < rankings.Length; at += stride)
        {
            double weight = Profile.Rankings[rankings[at]].Weight;
            total += weight;
            foreach (AlignedEntry entry in Alignment.Of(_explanation.Solution, rankings[at]))
            {
                ref Tally tally = ref tallies[entry.Position / _itemsPerColumn];
                tally.Ranked += weight;
                tally.Higher += entry.Side == Side.Higher ? weight : 0;
                tally.Lower += entry.Side == Side.Lower ? weight : 0;
            }
        }

        // Where unlisted items are last, a cell with any entry is measured against all that it could hold.
        for (int column = 0; column < tallies.Length && Profile.Missing == MissingRule.Last; column++)
        {
            int items = Math.Min(_itemsPerColumn, Profile.ItemCount - column * _itemsPerColumn);
            if (tallies[column].Ranked > 0)
                tallies[column].Ranked = total * items;
        }

        return tallies;
    }

    private HeatRow RowOf(int[] rankings, bool isPool, HeatCell[] cells)
    {
        long weight = rankings.Sum(ranking => Profile.Rankings[ranking].Weight);
        return new(
            isPool ? Words.Count(weight, "ranking") : Words.Ranking(Profile, rankings[0]),
            isPool || weight == 1 ? null : Words.Number(weight),
            rankings.All(_explanation.IsOutlier),
            cells,
            Words.Between(rankings.Min(DistanceOf), rankings.Max(DistanceOf)));
    }

    private HeatCell CellOf(Tally tally, double darkest)
    {
        if (tally.Share == 0)
            return new(tally.Ranked > 0 ? "kept" : "absent", null);

        string side = tally.Higher > 2 * tally.Lower ? "higher" : tally.Lower > 2 * tally.Higher ? "lower" : "both";
        string higher = Words.Percent(tally.Higher, tally.Ranked), lower = Words.Percent(tally.Lower, tally.Ranked);
        return new(
            $"{side} shade{(int)Math.Ceiling(tally.Share / darkest * Shades)}",
            IsPooled ? $"{higher} higher, {lower} lower" : $"Ranked {side}");
    }

    // Weights of entries.
    private record struct Tally(double Ranked, double Higher, double Lower)
    {
        public readonly double Share => Ranked > 0 ? (Higher + Lower) / Ranked : 0;
    }
}
