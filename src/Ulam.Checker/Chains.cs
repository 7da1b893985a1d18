namespace Ulam.Checker;

/// <summary>An item's prices for being kept by just two of the rankings A, B and C, and by all three.</summary>
internal readonly record struct TriplePrices(int Item, long AB, long AC, long BC, long All)
{
    /// <summary>Whether some price concerns A (0), B (1) or C (2). The prices overlook any other's entry.</summary>
    public bool Concern(int ranking) => All > 0 || (ranking == 0 ? AB + AC : ranking == 1 ? AB + BC : AC + BC) > 0;
}

/// <summary>The most that two or three rankings can collect with entries that agree with one order.</summary>
internal static class Chains
{
    /// <summary>The highest total price of items that the two rankings never order oppositely.</summary>
    /// <param name="first">It ranks all the items.</param>
    /// <param name="second">So does this.</param>
    /// <param name="items">Distinct items, with prices from 0 up.</param>
    public static long Heaviest(Ranking first, Ranking second, IEnumerable<(int Item, long Price)> items)
    {
        // In this order, a set is free of opposite pairs exactly where its tiers in the second ranking never fall.
        (int? First, int? Second, long Price)[] sorted =
            [.. items.Select(each => (first.TierOf(each.Item), second.TierOf(each.Item), each.Price)).Order()];
        int?[] tiers = [.. sorted.Select(each => each.Second).Distinct().Order()];

        // A Fenwick tree of the heaviest chain so far that ends at each tier or a better one.
        long[] tree = new long[tiers.Length + 1];
        foreach ((_, int? tier, long price) in sorted)
        {
            int place = Array.BinarySearch(tiers, tier) + 1;
            long before = 0;
            for (int node = place; node > 0; node -= node & -node)
                before = Math.Max(before, tree[node]);
            for (int node = place; node < tree.Length; node += node & -node)
                tree[node] = Math.Max(tree[node], before + price);
        }

        return tree.Max();
    }

    /// <summary>
    /// A sequence that holds, as a subsequence, every order of the items that agrees with the ranking. A tier of s
    /// items is written s − 1 times by rising number, and then its first item once more. Each pass holds one rising run
    /// of the order, and only the falling order has s runs, of which the last is that first item.
    /// </summary>
    public static IEnumerable<TriplePrices> Spell(Ranking ranking, IEnumerable<TriplePrices> items) => items
        .OrderBy(each => (ranking.TierOf(each.Item), each.Item))
        .GroupBy(each => ranking.TierOf(each.Item))
        .SelectMany(tier => Enumerable.Repeat(tier, tier.Count() - 1).SelectMany(pass => pass).Append(tier.First()));

    /// <summary>
    /// The highest total price of an alignment of three sequences: a series of matches, each of the same item in two or
    /// all three of them, that goes forward in every sequence.
    /// </summary>
    public static long HeaviestAlignment(TriplePrices[] a, TriplePrices[] b, TriplePrices[] c)
    {
        // now[j][k] is the best for the first i items of a, j of b and k of c. before[j][k] is that for i − 1.
        long[][] NewPlane() => [.. Enumerable.Range(0, b.Length + 1).Select(_ => new long[c.Length + 1])];
        long[][] before = NewPlane(), now = NewPlane();
        for (int i = 0; i <= a.Length; i++, (before, now) = (now, before))
        {
            for (int j = 0; j <= b.Length; j++)
            {
                (int x, int y) = (i > 0 ? a[i - 1].Item : -1, j > 0 ? b[j - 1].Item : -2);
                for (int k = 0; k <= c.Length; k++)
                {
                    int z = k > 0 ? c[k - 1].Item : -3;
                    long best = Math.Max(before[j][k], Math.Max(j > 0 ? now[j - 1][k] : 0, k > 0 ? now[j][k - 1] : 0));
                    if (x == y)
                        best = Math.Max(best, before[j - 1][k] + a[i - 1].AB);
                    if (x == z)
                        best = Math.Max(best, before[j][k - 1] + a[i - 1].AC);
                    if (y == z)
                        best = Math.Max(best, now[j - 1][k - 1] + b[j - 1].BC);
                    if (x == y && y == z)
                        best = Math.Max(best, before[j - 1][k - 1] + a[i - 1].All);
                    now[j][k] = best;
                }
            }
        }

        return before[b.Length][c.Length];
    }
}
