namespace Ulam;

/// <summary>The largest profile that can be built.</summary>
public static class ProfileLimits
{
    /// <summary>The most items.</summary>
    public static int Items => 2_000_000;

    /// <summary>The most rankings, each counted once whatever its weight.</summary>
    public static int Rankings => 20_000_000;

    /// <summary>The most entries, an entry being one item in one ranking.</summary>
    public static int Entries => 400_000_000;

    /// <summary>The largest weight of one ranking.</summary>
    public static long Weight => 1_000_000_000_000_000;

    /// <summary>The largest sum of weight times length over the rankings. No cost is above that sum.</summary>
    public static long WeightedEntries => 4_000_000_000_000_000_000;

    /// <exception cref="ProfileLimitException">The value is above the limit.</exception>
    internal static void Require(long value, long limit, string what)
    {
        if (value > limit)
            throw new ProfileLimitException(what, limit);
    }

    /// <summary>Adds one ranking to a sum of weight times length. An empty ranking counts as one entry.</summary>
    /// <exception cref="ProfileLimitException">The weight or the sum is above its limit.</exception>
    internal static long AddWeightedEntries(long sum, long weight, int length)
    {
        Require(weight, Weight, "the weight");
        length = Math.Max(length, 1);
        return weight <= (WeightedEntries - sum) / length
            ? sum + weight * length
            : throw new ProfileLimitException("the sum of each ranking's weight times its length", WeightedEntries);
    }
}
