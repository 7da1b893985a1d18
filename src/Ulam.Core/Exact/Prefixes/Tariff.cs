namespace Ulam.Exact.Prefixes;

/// <summary>
/// What the prefix search charges for an order: each ranking pays its slope for every move past the free ones, up to
/// its cap. The sum is the order's score. It never falls as a distance grows, so lower bounds on distances bound it.
/// </summary>
/// <param name="Slopes">By ranking.</param>
/// <param name="FreeMoves">The same for every ranking.</param>
/// <param name="Caps">By ranking, or null for none.</param>
internal sealed record Tariff(long[] Slopes, int FreeMoves, long[]? Caps = null)
{
    /// <summary>The score is the median's cost.</summary>
    public static Tariff Total(RankingTable table) => new(table.Weights.ToArray(), FreeMoves: 0);

    /// <summary>The score is zero just where no ranking is farther than the radius.</summary>
    public static Tariff Beyond(RankingTable table, long radius) =>
        new([.. Enumerable.Repeat(1L, table.Count)], (int)Math.Min(radius, table.LongestLength));

    public long ChargeOf(int ranking, int distance) =>
        Math.Min(Slopes[ranking] * Math.Max(0, distance - FreeMoves), Caps?[ranking] ?? long.MaxValue);
}
