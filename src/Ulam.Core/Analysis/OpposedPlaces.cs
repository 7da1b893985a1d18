namespace Ulam.Analysis;

/// <summary>
/// How far two rankings put items at opposite ends: minus the sum of the products of their scores for each item, as in
/// Spearman's correlation. It holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class OpposedPlaces(RankingTable table)
{
    private readonly double[] _scoreOf = new double[table.ItemCount];

    public double Between(int first, int second)
    {
        double product = 0;
        ForEachScore(first, (item, score) => _scoreOf[item] = score);
        ForEachScore(second, (item, score) => product += score * _scoreOf[item]);
        foreach (int item in table.ItemsOf(first))
            _scoreOf[item] = 0;
        return -product;
    }

    // An item that is left out must score 0, so places count from the middle, or from that of an implicit last tier.
    private void ForEachScore(int ranking, Action<int, double> use)
    {
        ReadOnlySpan<int> items = table.ItemsOf(ranking);
        double scale = table.HasImplicitLastTier ? table.ItemCount : items.Length;
        double origin = table.HasImplicitLastTier ? items.Length + table.ItemCount : items.Length;
        foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
        {
            foreach (int item in items[start..end])
                use(item, (origin - start - end) / scale);
        }
    }
}
