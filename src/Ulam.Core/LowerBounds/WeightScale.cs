namespace Ulam.LowerBounds;

/// <summary>
/// Scales weights of any size so that they fit a lane. Rounding a weight down can only lower a cost.
/// </summary>
/// <param name="Heaviest">The largest weight.</param>
/// <param name="Unit">What it is scaled to.</param>
internal readonly record struct WeightScale(long Heaviest, int Unit)
{
    /// <summary>Where it can, the unit is a multiple of the heaviest weight, and no weight is rounded.</summary>
    public static WeightScale Fit(long heaviest, int largestUnit) =>
        new(heaviest, heaviest <= largestUnit ? largestUnit - largestUnit % (int)heaviest : largestUnit);

    public int Scaled(long weight) => (int)((Int128)weight * Unit / Heaviest);

    /// <summary>The least cost of moving entries with this much scaled weight in all.</summary>
    public long CostOf(long scaledWeight) => Rounding.Up(scaledWeight, Heaviest, Unit);
}
