namespace Ulam;

/// <summary>
/// The strict rankings of two items in a table that has many of them, as pairwise results and Kemeny's rule give. Such
/// a ranking is one move from an order that reverses it, so their median is the linear ordering problem, and is
/// searched and bounded on a matrix with a cell for every two items.
/// </summary>
internal sealed class PairRankings
{
    // Past these, the matrix is too large or too empty to pay.
    private const int MaxItems = 2048, MaxCellsAPair = 32;

    private readonly RankingTable _table;

    private PairRankings(RankingTable table)
    {
        _table = table;
        Pairs = [.. Enumerable.Range(0, table.Count).Where(ranking => IsPair(table, ranking))];
        OtherRankings = [.. Enumerable.Range(0, table.Count).Where(ranking => !IsPair(table, ranking))];
        Others = table.Select(OtherRankings);
    }

    /// <summary>The numbers of the rankings of two items.</summary>
    public int[] Pairs { get; }

    /// <summary>The numbers of the other rankings.</summary>
    public int[] OtherRankings { get; }

    /// <summary>Those other rankings, as a table over the same items. It may have none.</summary>
    public RankingTable Others { get; }

    /// <summary>
    /// Null unless the pairs are at least a quarter of the rankings, and fill a fair part of the matrix.
    /// </summary>
    public static PairRankings? Of(RankingTable table)
    {
        if (table.HasImplicitLastTier || table.ItemCount > MaxItems)
            return null;
        long pairs = 0, items = table.ItemCount;
        for (int ranking = 0; ranking < table.Count; ranking++)
            pairs += IsPair(table, ranking) ? 1 : 0;
        return pairs >= Math.Max(items, table.Count / 4) && pairs * MaxCellsAPair >= items * items ? new(table) : null;
    }

    /// <summary>At <c>a × items + b</c>, the weight of the pairs that put a above b.</summary>
    public long[] Weights()
    {
        long[] weights = new long[_table.ItemCount * _table.ItemCount];
        foreach (int ranking in Pairs)
        {
            ReadOnlySpan<int> items = _table.ItemsOf(ranking);
            weights[items[0] * _table.ItemCount + items[1]] += _table.WeightOf(ranking);
        }

        return weights;
    }

    private static bool IsPair(RankingTable table, int ranking) => table.TiersOf(ranking) is [0, 1];
}
