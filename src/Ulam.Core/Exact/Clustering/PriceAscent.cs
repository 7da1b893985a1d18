namespace Ulam.Exact.Clustering;

/// <summary>
/// Looks for the prices that give the best Lagrangian bound, judged on a pool of candidates. Whatever the prices, k
/// centers cost at least the sum of the prices plus k times the least reduced cost. The bound is best where each
/// ranking costs less than its price at the best candidate one time in k. So a price falls by a factor when that
/// happens, and rises when it does not.
/// </summary>
internal sealed class PriceAscent(MasterProblem master, int k, IEnumerable<Candidate> centers)
{
    private const int Steps = 300;

    /// <summary>
    /// The best that the last ascent met. At first, a little above what the rankings cost with the centers.
    /// </summary>
    public long[] Prices { get; private set; } = Rounded(master, [.. centers
        .Aggregate(master.Caps, (prices, center) => center.Lower(prices))
        .Select((cost, ranking) => cost + 1.0 * master.CostFunction.Slopes[ranking])]);

    /// <summary>
    /// Ascends from the last prices with steps that shrink from the given size, and yields each step's work.
    /// </summary>
    public IEnumerable<long> Ascend(Candidate[] pool, double firstStep)
    {
        double[] levels = Array.ConvertAll(Prices, price => (double)price), momentum = new double[levels.Length];
        long best = long.MinValue;
        for (int step = 0; step < Steps; step++)
        {
            long[] prices = Rounded(master, levels);
            (Candidate top, long reducedCost) = Best(pool, prices);
            long bound = prices.Sum() + k * reducedCost;
            if (bound > best)
                (best, Prices) = (bound, prices);

            double size = firstStep * Math.Pow(0.05, (double)step / Steps);
            for (int ranking = 0; ranking < levels.Length; ranking++)
            {
                double wanted = top.Costs[ranking] < prices[ranking] ? 1.0 / k - 1 : 1.0 / k;
                momentum[ranking] += 0.5 * (wanted - momentum[ranking]); // Damps the zigzag between candidates.
                levels[ranking] *= 1 + size * momentum[ranking];
            }

            yield return pool.Length * (5L + levels.Length / 3) + 10L * levels.Length;
        }
    }

    private static (Candidate Candidate, long ReducedCost) Best(Candidate[] pool, long[] prices)
    {
        (Candidate Candidate, long ReducedCost) best = (pool[0], 1);
        foreach (Candidate candidate in pool)
        {
            long reducedCost = candidate.ReducedCost(prices);
            if (reducedCost < best.ReducedCost)
                best = (candidate, reducedCost);
        }

        return best;
    }

    // Only the ratios of a cover's prices matter, so their sum is held. No price is 0, so every ranking counts.
    private static long[] Rounded(MasterProblem master, double[] levels)
    {
        long[] caps = master.Caps, prices = new long[levels.Length];
        double factor = master.IsCover ? caps[0] / 2.0 / levels.Sum() : 1;
        for (int ranking = 0; ranking < levels.Length; ranking++)
        {
            levels[ranking] = Math.Clamp(levels[ranking] * factor, 1, caps[ranking]);
            prices[ranking] = Math.Min((long)levels[ranking], caps[ranking]);
        }

        return prices;
    }
}
