using Ulam.Distances;

namespace Ulam.Analysis.Comparing;

/// <summary>
/// Split-half reliability: a profile's rankings are dealt at random into two halves, a weight counting as that many
/// copies. A rule that gives both halves much the same order depends little on who happened to be asked.
/// </summary>
internal sealed class SplitHalves
{
    // Up to this weight, a ranking's copies are dealt one at a time.
    private const int MaxDealtSingly = 64;

    // For each half, the profile's item behind each of its own.
    private readonly int[][] _itemsOf = new int[2][];

    /// <param name="table">Rankings with a total weight of at least 2.</param>
    /// <param name="random">Deals them.</param>
    public SplitHalves(RankingTable table, RandomSource random)
    {
        long[] first = DealHalf(table, random);
        long[] second = [.. first.Select((weight, ranking) => table.WeightOf(ranking) - weight)];
        Halves = [.. new[] { first, second }.Select((weights, half) =>
        {
            RankingTable own = table
                .Select(Enumerable.Range(0, table.Count).Where(ranking => weights[ranking] > 0))
                .WithWeights(Array.FindAll(weights, weight => weight > 0));

            // Rules break ties by the items' numbers. Shuffling the numbers keeps that from looking like agreement.
            _itemsOf[half] = [.. own.ListedWeights().Index().Where(item => item.Item > 0).Select(item => item.Index)];
            random.Shuffle<int>(_itemsOf[half]);
            return Profile.Unnamed(own.Restrict(_itemsOf[half]));
        })];
    }

    public Profile[] Halves { get; }

    /// <summary>Of the pairs of items that both halves list: how many the halves' orders put alike, and all.</summary>
    public (long Alike, long Pairs) Compare(Order first, Order second)
    {
        Dictionary<int, int> inSecond = _itemsOf[1].Index().ToDictionary(item => item.Item, item => item.Index);
        int[] shared =
            [.. first.Items.Select(item => inSecond.GetValueOrDefault(_itemsOf[0][item], -1)).Where(item => item >= 0)];
        var ranking = new RankingTableBuilder();
        ranking.Add(shared, [], 1);
        long pairs = (long)shared.Length * (shared.Length - 1) / 2;
        return (pairs - new SwapCounter(ranking.Build(second.Count)).Between(0, second), pairs);
    }

    // Selection sampling: each copy is taken with the chance that leaves the half exactly full. For a large weight,
    // the number of copies taken is drawn from the normal approximation to that hypergeometric distribution.
    private static long[] DealHalf(RankingTable table, RandomSource random)
    {
        long[] taken = new long[table.Count];
        long left = table.TotalWeight, wanted = left / 2;
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            long weight = table.WeightOf(ranking), count = 0;
            if (weight <= MaxDealtSingly)
            {
                for (long copy = 0; copy < weight; copy++)
                    count += random.NextDouble() * (left - copy) < wanted - count ? 1 : 0;
            }
            else
            {
                double chance = (double)wanted / left;
                double deviation = Math.Sqrt(weight * chance * (1 - chance) * (left - weight) / (left - 1));
                count = (long)Math.Round(weight * chance + deviation * random.NextNormal());
            }

            taken[ranking] = Math.Clamp(count, Math.Max(0, wanted - (left - weight)), Math.Min(weight, wanted));
            (left, wanted) = (left - weight, wanted - taken[ranking]);
        }

        return taken;
    }
}
