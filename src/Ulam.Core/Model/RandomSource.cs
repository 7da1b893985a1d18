namespace Ulam;

/// <summary>
/// Seeded random numbers by SplitMix64 (Steele, Lea and Flood, 2014). Unlike <see cref="Random"/> it takes 64-bit
/// seeds, inlines into hot loops, and gives the same numbers on every version of .NET.
/// </summary>
internal sealed class RandomSource(ulong seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15;

    private ulong _state = Mix(seed);

    /// <summary>Scrambles a number one to one, so that near inputs give unrelated outputs.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public ulong NextBits() => Mix(_state += Step);

    /// <summary>One of 0 … <paramref name="count"/> − 1.</summary>
    public int Next(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>At least 0 and below 1.</summary>
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>A standard normal variable, by the Box-Muller transform.</summary>
    public double NextNormal() => Math.Sqrt(-2 * Math.Log(1 - NextDouble())) * Math.Cos(Math.Tau * NextDouble());

    /// <summary>An index drawn in proportion to weights, given their running totals.</summary>
    public int Draw(ReadOnlySpan<double> runningTotals)
    {
        int found = runningTotals.BinarySearch(NextDouble() * runningTotals[^1]);
        return Math.Min(found < 0 ? ~found : found, runningTotals.Length - 1);
    }

    public void Shuffle<T>(Span<T> values)
    {
        for (int last = values.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (values[last], values[other]) = (values[other], values[last]);
        }
    }

    /// <summary>A source of its own for another task, so that threads never share one.</summary>
    public RandomSource Split() => new(NextBits());
}
