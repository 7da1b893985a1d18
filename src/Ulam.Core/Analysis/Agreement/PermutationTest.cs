using Ulam.Distances;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Analysis.Agreement;

/// <summary>
/// Tests whether rankings agree more than they would by chance. It takes a weighted sample of pairs of rankings that
/// share a cluster, and compares them with copies whose items are shuffled. Under <see cref="MissingRule.Last"/>, which
/// items a ranking lists is part of its opinion, so there a copy draws its items from all the items.
/// </summary>
internal sealed class PermutationTest
{
    private const double MaxWork = 40e6, WorkPerEntry = 200;
    private const int MinPairs = 32, MaxPairs = 1000;

    private readonly RankingTable _table;
    private readonly List<int> _rankings = []; // Pair i is 2i and 2i + 1, here and among the shuffled copies.
    private readonly RankingTable _shuffled;
    private readonly double _differentPairs;

    public PermutationTest(RankingTable table, ImmutableArray<int>[] members, double workShare)
    {
        _table = table;
        double affordable = MaxWork * workShare / (WorkPerEntry * (1.0 + (double)table.EntryCount / table.Count));
        double pairs = Math.Clamp(affordable, Math.Min(2 * table.Count, MinPairs), MaxPairs);
        var random = new RandomSource(0);
        foreach (ImmutableArray<int> cluster in members)
        {
            double weight = ClusterMembers.WeightOf(table, cluster);
            int count = Math.Max(1, (int)(pairs * weight / table.TotalWeight));
            int[] drawn = ClusterMembers.Draw(table, cluster, 2 * count, random);
            random.Shuffle(drawn.AsSpan());
            _rankings.AddRange(drawn);
            _differentPairs += weight * (weight - 1) / 2;
        }

        _shuffled = ShuffledCopies(random);
    }

    public double MeanDistanceTo(ImmutableArray<Order> centers) =>
        (double)Problem.ToMeasureOnce(_shuffled, Objective.Median, centers.Length).CostOf(centers.AsSpan())
        / _shuffled.Count;

    /// <summary>The shuffled copies' swaps against an order, divided by their moves to it.</summary>
    public double SwapsPerMove(Order order) => (double)SwapCounter.Total(_shuffled, order)
        / Math.Max(1, Problem.ToMeasureOnce(_shuffled, Objective.Median, 1).CostOf(order));

    /// <summary>
    /// How much less the real pairs differ than their copies do, by some measure between two rankings.
    /// </summary>
    /// <returns>
    /// The copies' mean, the amount by which the real mean is below it, and that amount's standard error.
    /// </returns>
    public (double Expected, double Effect, double Error) Compare(Func<RankingTable, Func<int, int, double>> measureOn)
    {
        Func<int, int, double> real = measureOn(_table), shuffled = measureOn(_shuffled);
        double count = 0, realSum = 0, shuffledSum = 0, shuffledSquares = 0;
        for (int first = 0; first < _rankings.Count; first += 2)
        {
            if (_rankings[first] == _rankings[first + 1] && _table.WeightOf(_rankings[first]) == 1)
                continue; // A ranking of weight 1 that was drawn twice is not a pair of two opinions.
            double value = shuffled(first, first + 1);
            count++;
            shuffledSum += value;
            shuffledSquares += value * value;
            realSum += real(_rankings[first], _rankings[first + 1]);
        }

        if (count == 0)
            return default;

        // The error has three sources: the finite number of pairs in the profile, and the sampling of each mean.
        double mean = shuffledSum / count, variance = Math.Max(0, shuffledSquares / count - mean * mean);
        return (mean, mean - realSum / count, Math.Sqrt(variance * (1 / _differentPairs + 2 / count)));
    }

    private RankingTable ShuffledCopies(RandomSource random)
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
