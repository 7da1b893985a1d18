namespace Ulam.Formats.Collecting;

/// <summary>
/// The whole number by which weights with fractions are multiplied, since the solver counts in whole numbers. One scale
/// holds for all the groups of an input, so that their costs can be added.
/// </summary>
/// <param name="Factor">The number.</param>
/// <param name="Rounds">Whether some weight is still not whole, and is rounded.</param>
internal readonly record struct WeightScale(long Factor, bool Rounds)
{
    // Survey weights come with up to fifteen decimals. Keeping them all would use up the range of the costs.
    private const long MinRoundingFactor = 10_000;
    private const long MaxFactor = 1_000_000_000_000;
    private const int MinRoundedWeight = 100;

    /// <summary>The least factor that makes them whole, or else one that changes none by more than 0.5%.</summary>
    /// <param name="fractions">The weights that are not whole. They are above 0.</param>
    public static WeightScale For(IReadOnlyCollection<double> fractions)
    {
        if (fractions.Count == 0)
            return new WeightScale(1, Rounds: false);

        double least = fractions.Min();
        for (long factor = 10; ; factor *= 10)
        {
            if (fractions.All(weight => IsWhole(weight * factor)))
            {
                long divisor = fractions.Aggregate(
                    factor, (common, weight) => GreatestCommonDivisor(common, (long)Math.Round(weight * factor)));
                return new WeightScale(factor / divisor, Rounds: false);
            }

            if (factor == MaxFactor || (factor >= MinRoundingFactor && least * factor >= MinRoundedWeight))
                return new WeightScale(factor, Rounds: true);
        }
    }

    /// <summary>Converting saturates, so a weight that is too large to hold meets the limit on weights.</summary>
    public long Apply(double weight) => Math.Max(1, (long)Math.Round(weight * Factor));

    private static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) <= 1e-12 * number;

    private static long GreatestCommonDivisor(long first, long second) =>
        second == 0 ? first : GreatestCommonDivisor(second, first % second);
}
