namespace Ulam.Exact.Clustering;

/// <summary>
/// Looks for the prices that give the best Lagrangian bound, judged on a pool of candidates. Whatever the prices, a
/// ranking pays at least its price less what the centers save it, so k centers charge at least the sum of the prices
/// less k times the greatest saving. The bound is best where each ranking gains from the best candidate one time in k,
/// so a price falls by a factor when its ranking gains and rises when it does not.
/// </summary>
internal sealed class PriceAscent(MasterProblem market, int k, IEnumerable<Candidate> centers)
{
    private const int Steps = 300;

    /// <summary>The best that the last climb met. At first, a little above what the centers charge.</summary>
    public long[] Prices { get; private set; } = Rounded(market, [.. centers
        .Aggregate(market.Caps, (prices, center) => center.Undercut(prices))
        .Select((charge, ranking) => charge + 1.0 * market.Tariff.Slopes[ranking])]);

    /// <summary>
    /// Climbs from the last prices with steps that shrink from the given size, and yields each step's work.
    /// </summary>
    public IEnumerable<long> Climb(Candidate[] pool, double firstStep)
    {
        double[] levels = Array.ConvertAll(Prices, price => (double)price), drift = new double[levels.Length];
        long best = long.MinValue;
        for (int step = 0; step < Steps; step++)
        {
            long[] prices = Rounded(market, levels);
            (Candidate top, long saving) = Top(pool, prices);
            long bound = prices.Sum() - k * saving;
            if (bound > best)
                (best, Prices) = (bound, prices);

            double size = firstStep * Math.Pow(0.05, (double)step / Steps);
            for (int ranking = 0; ranking < levels.Length; ranking++)
            {
                double wanted = top.Charges[ranking] < prices[ranking] ? 1.0 / k - 1 : 1.0 / k;
                drift[ranking] += 0.5 * (wanted - drift[ranking]); // Damps the zigzag between candidates.
                levels[ranking] *= 1 + size * drift[ranking];
            }

            yield return pool.Length * (5L + levels.Length / 3) + 10L * levels.Length;
        }
    }

    private static (Candidate Top, long Saving) Top(Candidate[] pool, long[] prices)
    {
        (Candidate Top, long Saving) best = (pool[0], -1);
        foreach (Candidate candidate in pool)
        {
            long saving = candidate.Saving(prices);
            if (saving > best.Saving)
                best = (candidate, saving);
        }

        return best;
    }

    // Only the ratios of a cover's prices matter, so their sum is held. No price is 0, so every ranking counts.
    private static long[] Rounded(MasterProblem market, double[] levels)
    {
        long[] caps = market.Caps, prices = new long[levels.Length];
        double factor = market.IsCover ? caps[0] / 2.0 / levels.Sum() : 1;
        for (int ranking = 0; ranking < levels.Length; ranking++)
        {
            levels[ranking] = Math.Clamp(levels[ranking] * factor, 1, caps[ranking]);
            prices[ranking] = Math.Min((long)levels[ranking], caps[ranking]);
        }

        return prices;
    }
}
