using Ulam.Searching;

namespace Ulam.LowerBounds;

/// <summary>Lists a problem's rankings by some key, at random among equals, in linear time.</summary>
internal static class RankingOrders
{
    public static long Work(RankingTable table) => 30L * table.Count;

    /// <summary>Heaviest first to within a sixteenth, so that neighbours weigh alike.</summary>
    public static int[] HeaviestFirst(RankingTable table, RandomSource random)
    {
        // A float's exponent and first four binary digits.
        int[] keys = new int[table.Count];
        for (int ranking = 0; ranking < keys.Length; ranking++)
            keys[ranking] = BitConverter.SingleToInt32Bits(table.WeightOf(ranking)) >> 19;
        return Descending(keys, random);
    }

    /// <summary>Farthest from its nearest center first. Measuring adds to the <see cref="Work"/>.</summary>
    public static int[] FarthestFirst(Problem problem, ImmutableArray<Order> centers, RandomSource random) =>
        Descending(problem.Assign(centers.AsSpan()).Distances, random);

    /// <summary>Cuts the rankings into runs of at most <paramref name="size"/>, as even as can be.</summary>
    public static IEnumerable<int[]> Runs(int[] rankings, int size)
    {
        long count = (rankings.Length + (long)size - 1) / size;
        for (long run = 0; run < count; run++)
            yield return rankings[(int)(rankings.Length * run / count)..(int)(rankings.Length * (run + 1) / count)];
    }

    private static int[] Descending(int[] keys, RandomSource random)
    {
        int largest = keys.Max();
        int[] next = new int[largest - keys.Min() + 2], rankings = new int[keys.Length];
        foreach (int key in keys)
            next[largest - key + 1]++;
        for (int bucket = 1; bucket < next.Length; bucket++)
            next[bucket] += next[bucket - 1];
        for (int ranking = 0; ranking < keys.Length; ranking++)
            rankings[next[largest - keys[ranking]]++] = ranking;
        for (int bucket = 0, start = 0; bucket < next.Length; start = next[bucket++])
            random.Shuffle(rankings.AsSpan(start..next[bucket]));
        return rankings;
    }
}
