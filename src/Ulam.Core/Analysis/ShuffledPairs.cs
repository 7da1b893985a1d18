using Ulam.Searching;

namespace Ulam.Analysis;

/// <summary>
/// The yardstick of chance: a weighted sample of pairs of rankings that share a cluster, and a twin of each ranking
/// with its items shuffled. Under <see cref="MissingRule.Last"/> the choice of items is an opinion too, so there a twin
/// draws its items from all.
/// </summary>
internal sealed class ShuffledPairs
{
    private const double MaxWork = 40e6, WorkAnEntry = 200;
    private const int MaxPairs = 1000;

    private readonly RankingTable _table;
    private readonly List<int> _rankings = []; // Pair i is 2i and 2i + 1, here and among the twins.
    private readonly RankingTable _twins;
    private readonly double _differentPairs;

    public ShuffledPairs(RankingTable table, ImmutableArray<int>[] members, double workShare)
    {
        _table = table;
        double affordable = MaxWork * workShare / (WorkAnEntry * (1.0 + (double)table.EntryCount / table.Count));
        double pairs = Math.Clamp(affordable, Math.Min(table.Count / 2, 8), MaxPairs);
        var random = new RandomSource(0);
        foreach (ImmutableArray<int> cluster in members)
        {
            double weight = Members.WeightOf(table, cluster);
            int count = Math.Max(1, (int)(pairs * weight / table.TotalWeight));
            int[] drawn = Members.Draw(table, cluster, 2 * count, random);
            random.Shuffle(drawn.AsSpan());
            _rankings.AddRange(drawn);
            _differentPairs += weight * (weight - 1) / 2;
        }

        _twins = Twins(random);
    }

    public double MeanDistanceTo(ImmutableArray<Order> centers) =>
        (double)Problem.ToMeasureOnce(_twins, Objective.Median, centers.Length).CostOf(centers.AsSpan()) / _twins.Count;

    /// <summary>
    /// How much less the real pairs differ than their twins do, by some measure between two rankings.
    /// </summary>
    /// <returns>
    /// The twins' mean, the amount by which the real mean is below it, and that amount's standard error.
    /// </returns>
    public (double Chance, double Lead, double Error) Compare(Func<RankingTable, Func<int, int, double>> measureOn)
    {
        Func<int, int, double> real = measureOn(_table), twins = measureOn(_twins);
        double count = 0, realSum = 0, twinSum = 0, twinSquares = 0;
        for (int first = 0; first < _rankings.Count; first += 2)
        {
            if (_rankings[first] == _rankings[first + 1] && _table.WeightOf(_rankings[first]) == 1)
                continue; // One ranking drawn twice is no pair.
            double value = twins(first, first + 1);
            (count, twinSum, twinSquares) = (count + 1, twinSum + value, twinSquares + value * value);
            realSum += real(_rankings[first], _rankings[first + 1]);
        }

        if (count == 0)
            return default;

        // The lead varies with the profile, which has only so many pairs, and with both sides of the sample.
        double mean = twinSum / count, variance = Math.Max(0, twinSquares / count - mean * mean);
        return (mean, mean - realSum / count, Math.Sqrt(variance * (1 / _differentPairs + 2 / count)));
    }

    private RankingTable Twins(RandomSource random)
    {
        var builder = new RankingTableBuilder();
        int[] all = _table.HasImplicitLastTier ? [.. Enumerable.Range(0, _table.ItemCount)] : [];
        foreach (int ranking in _rankings)
        {
            int length = _table.LengthOf(ranking);
            int[] pool = _table.HasImplicitLastTier ? all : _table.ItemsOf(ranking).ToArray();
            for (int entry = 0; entry < length; entry++)
            {
                int other = entry + random.Next(pool.Length - entry);
                (pool[entry], pool[other]) = (pool[other], pool[entry]);
            }

            builder.Add(pool.AsSpan(0, length), _table.TiersOf(ranking), 1);
        }

        return builder.Build(_table.ItemCount, _table.Missing);
    }
}
