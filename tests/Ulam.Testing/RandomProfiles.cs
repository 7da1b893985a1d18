using System.Globalization;

namespace Ulam.Testing;

/// <summary>What a random profile may hold.</summary>
[Flags]
public enum Traits
{
    None = 0,
    Ties = 1,
    Gaps = 2,
    Weights = 4,

    /// <summary>Weights up to 10^12.</summary>
    HugeWeights = 8,
    MissingLast = 16,
    All = Ties | Gaps | Weights | HugeWeights | MissingLast,
}

/// <summary>Random profiles for property tests, from near agreement to pure noise.</summary>
public static class RandomProfiles
{
    /// <summary>A profile of random size, with each allowed trait present or not at random.</summary>
    public static Profile Any(Random random, int maxItems, int maxRankings, Traits allowed = Traits.All)
    {
        int items = Math.Max(random.Next(1, maxItems + 1), random.Next(1, maxItems + 1));
        int rankings = Math.Max(random.Next(1, maxRankings + 1), random.Next(1, maxRankings + 1));
        return Make(random, items, rankings, allowed & (Traits)random.Next(32));
    }

    /// <summary>A profile with these traits. With gaps, it may come out with fewer items.</summary>
    public static Profile Make(Random random, int items, int rankings, Traits traits = Traits.None)
    {
        var builder = new ProfileBuilder();
        for (int item = 0; item < items; item++)
            builder.AddItem(item.ToString(CultureInfo.InvariantCulture));

        Order[] camps = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Order(random, items))];
        int maxMoves = random.Next(2) == 0 ? 1 + items / 4 : 3 * items;
        double tieChance = traits.HasFlag(Traits.Ties) ? 0.6 * random.NextDouble() : 0;
        double gapChance = traits.HasFlag(Traits.Gaps) ? 0.6 * random.NextDouble() : 0;
        for (int ranking = 0; ranking < rankings; ranking++)
        {
            Order moved = Moved(random, camps[random.Next(camps.Length)], random.Next(maxMoves + 1));
            int sure = random.Next(items), tier = 0;
            int[] listed = [.. moved.Items.Where(item => item == sure || random.NextDouble() >= gapChance)];
            int[] tiers = [.. listed.Select(_ => random.NextDouble() < tieChance ? tier : ++tier)];
            builder.AddNumbered(listed, tiers, Weight(random, traits));
        }

        return builder.Build().WithMissing(traits.HasFlag(Traits.MissingLast) ? MissingRule.Last : MissingRule.Ignore);
    }

    public static Order Order(Random random, int items)
    {
        int[] order = [.. Enumerable.Range(0, items)];
        random.Shuffle(order);
        return new Order(order);
    }

    /// <summary>The order after some random moves.</summary>
    public static Order Moved(Random random, Order order, int moves)
    {
        List<int> items = [.. order.Items];
        for (int move = 0; move < moves; move++)
        {
            int from = random.Next(items.Count), item = items[from];
            items.RemoveAt(from);
            items.Insert(random.Next(items.Count + 1), item);
        }

        return new Order([.. items]);
    }

    private static long Weight(Random random, Traits traits) =>
        !traits.HasFlag(Traits.Weights) && !traits.HasFlag(Traits.HugeWeights) ? 1
        : traits.HasFlag(Traits.HugeWeights) && random.Next(3) > 0
            ? 1_000_000_000_000 - random.NextInt64(1L << random.Next(39))
        : random.Next(1, 6);
}
