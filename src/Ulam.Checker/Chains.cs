namespace Ulam.Checker;

/// <summary>The most that two rankings can collect with entries that agree with one order.</summary>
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
}
