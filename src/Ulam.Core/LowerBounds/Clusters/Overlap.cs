namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// What the distances within a cluster say about its total distance to any center, after Johnson's bound for codes.
/// </summary>
/// <remarks>
/// Two rankings are no farther apart than the number of items that either moves. Let c rankings move T entries in all,
/// t of them at some item, and let P be the sum of their distances over ordered pairs. Then
/// P ≤ 2(c − 1)T − Σ t(t − 1). For any whole q, (t − q)(t − q − 1) ≥ 0, so over n items
/// P ≤ 2(c − 1 − q)T + nq(q + 1). With q = 0 this is half the mean distance for each ranking. It gains where
/// rankings move so much that they must move the same items.
/// </remarks>
internal static class Overlap
{
    /// <summary>The least T, for a q from 0 to c − 2.</summary>
    public static double Total(long pairSum, int size, long items, int q) =>
        (double)(pairSum - items * q * (q + 1)) / (2 * (size - 1 - q));

    /// <summary>The q that gives the highest bound, for two or more rankings.</summary>
    public static int BestQ(long pairSum, int size, long items)
    {
        int q = 0;
        while (q < size - 2 && Total(pairSum, size, items, q + 1) > Total(pairSum, size, items, q))
            q++;
        return q;
    }

    /// <summary>Whether some one of two or more rankings must be farther than this from any center.</summary>
    public static bool Exceeds(long pairSum, int size, long items, long distance)
    {
        int q = BestQ(pairSum, size, items);
        return pairSum - items * q * (q + 1) > 2 * (size - 1 - q) * size * distance;
    }
}
