namespace Ulam.Analysis.Agreement;

/// <summary>
/// Spearman's correlation of two rankings, without its normalization: the sum over the items of the product of their
/// centered places. It holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class PlaceCorrelation(RankingTable table)
{
    private readonly double[] _scoreOf = new double[table.ItemCount];

    /// <summary>Minus the correlation, so that like a distance it is larger where rankings differ more.</summary>
    public double Negated(int first, int second)
    {
        double product = 0;
        ForEachScore(first, (item, score) => _scoreOf[item] = score);
        ForEachScore(second, (item, score) => product += score * _scoreOf[item]);
        foreach (int item in table.ItemsOf(first))
            _scoreOf[item] = 0;
        return -product;
    }

    // An item that is left out must score 0. So places are measured from the middle of the ranking, or, where there is
    // an implicit last tier, from the middle of that tier.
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
