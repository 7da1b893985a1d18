namespace Ulam.Exact.Prefixes;

/// <summary>
/// What the prefix search minimizes. A ranking costs its slope for every move past the free ones, up to its cap, and
/// the sum over the rankings is the order's score. It never falls as a distance grows, so lower bounds on the distances
/// give a lower bound on the score.
/// </summary>
/// <param name="Slopes">By ranking.</param>
/// <param name="FreeMoves">The same for every ranking.</param>
/// <param name="Caps">By ranking, or null for none.</param>
internal sealed record CostFunction(long[] Slopes, int FreeMoves, long[]? Caps = null)
{
    /// <summary>The score is the median's cost.</summary>
    public static CostFunction Total(RankingTable table) => new(table.Weights.ToArray(), FreeMoves: 0);

    /// <summary>The score is zero just where no ranking is farther than the radius.</summary>
    public static CostFunction Beyond(RankingTable table, long radius) =>
        new([.. Enumerable.Repeat(1L, table.Count)], (int)Math.Min(radius, table.LongestLength));

    public long CostOf(int ranking, int distance) =>
        Math.Min(Slopes[ranking] * Math.Max(0, distance - FreeMoves), Caps?[ranking] ?? long.MaxValue);
}
