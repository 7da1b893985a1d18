using Ulam.Solving;

namespace Ulam.Analysis.Resampling;

/// <summary>Draws and solves bootstrap samples of one cluster. Threads may share it.</summary>
internal sealed class Resampler(Solution solution, int center, ImmutableArray<int> rankings)
{
    /// <summary>Stands for the position of an item that no ranking of the sample has.</summary>
    public const int Unranked = -1;

    // Up to this total weight, a sample is made by that many single draws.
    private const long MaxDraws = 2_000;

    private readonly long[] _weights = [.. rankings.Select(solution.Profile.Table.WeightOf)];

    /// <summary>
    /// How often each ranking is drawn. For a large total the counts are independent Poisson variables with the weights
    /// as their means, which is the limit of drawing with replacement and takes no time for a weight of 10^12.
    /// </summary>
    public static long[] Draw(long[] weights, RandomSource random)
    {
        long total = weights.Sum();
        if (total > MaxDraws)
            return Array.ConvertAll(weights, weight => Poisson(weight, random));

        double passed = 0;
        double[] runningTotals = Array.ConvertAll(weights, weight => passed += weight);
        long[] counts = new long[weights.Length];
        for (int draw = 0; draw < total; draw++)
            counts[random.Draw(runningTotals)]++;
        return counts;
    }

    /// <summary>For each position of the center, where its item stands in the center of a new sample.</summary>
    public int[] Solve(RandomSource random, SolveOptions limits, CancellationToken cancellationToken)
    {
        long[] counts = Draw(_weights, random);
        RankingTable sample = solution.Profile.Table
            .Select(rankings.Where((_, member) => counts[member] > 0))
            .WithWeights(Array.FindAll(counts, count => count > 0));

        // Items that the sample lacks stay where they are, and the others share out the remaining positions.
        Order order = solution.Centers[center];
        int[] slots = RankedPositions(sample, order);
        sample = sample.Restrict(Array.ConvertAll(slots, position => order.Items[position]));
        var options = new SolveOptions
        {
            Effort = limits.Effort,
            TimeLimit = limits.TimeLimit,
            Backend = limits.Backend,
            Seed = (long)random.NextBits(),
            Threads = 1,
            Start = [new Order([.. Enumerable.Range(0, slots.Length)])],
        };
        Order found =
            ProfileSolve.Run(Profile.Unnamed(sample), solution.Objective, options, cancellationToken).Centers[0];

        int[] positions = new int[order.Count];
        Array.Fill(positions, Unranked);
        for (int item = 0; item < slots.Length; item++)
            positions[slots[item]] = slots[found.PositionOf(item)];
        return positions;
    }

    private static int[] RankedPositions(RankingTable sample, Order order)
    {
        bool[] isRanked = new bool[order.Count];
        for (int ranking = 0; ranking < sample.Count; ranking++)
        {
            foreach (int item in sample.ItemsOf(ranking))
                isRanked[order.PositionOf(item)] = true;
        }

        return [.. Enumerable.Range(0, order.Count).Where(at => isRanked[at] || sample.HasImplicitLastTier)];
    }

    // A Poisson variable: by Knuth's product of uniform variables where the mean is small, and otherwise by the normal
    // approximation.
    private static long Poisson(long mean, RandomSource random)
    {
        if (mean > 30)
            return Math.Max(0, mean + (long)Math.Round(random.NextNormal() * Math.Sqrt(mean)));

        long count = 0;
        double floor = Math.Exp(-mean);
        for (double product = random.NextDouble(); product > floor; product *= random.NextDouble())
            count++;
        return count;
    }
}
