using Ulam.Distances;

namespace Ulam;

/// <summary>
/// Kendall's distance: the number of swaps, which are the pairs of items that a ranking orders strictly and an order
/// reverses. A tie makes no swap. Under <see cref="MissingRule.Last"/>, a listed item is above every unlisted one.
/// </summary>
public static class KendallDistance
{
    /// <summary>The swaps of each ranking of the profile. A ranking of L entries takes O(L log n).</summary>
    /// <exception cref="ArgumentException">The order is not one of the profile's items.</exception>
    public static ImmutableArray<long> To(Profile profile, Order order)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentNullException.ThrowIfNull(order);
        if (order.Count != profile.ItemCount)
            throw new ArgumentException("Give an order of this profile's items.", nameof(order));

        var counter = new SwapCounter(profile.Table);
        return [.. Enumerable.Range(0, profile.Table.Count).Select(ranking => counter.Between(ranking, order))];
    }
}
