namespace Ulam.Heuristics.Insertion;

/// <summary>What is gained by bringing each ranking one move nearer to the center that is being swept.</summary>
internal sealed class MoveGains(int rankings)
{
    /// <summary>Each ranking's weight in the search. They add up to less than 2^31.</summary>
    public int[] Weights { get; } = new int[rankings];

    /// <summary>
    /// Each ranking's distance to its nearest other center. While this center is farther than that, a move toward the
    /// ranking gains nothing.
    /// </summary>
    public int[] OtherDistances { get; } = new int[rankings];

    /// <summary>
    /// The radius that the center objective aims for, and -1 for the median. The first move within it gains a quarter
    /// of the weight and the second a sixteenth, which keeps rankings a little inside the radius where that is cheap.
    /// </summary>
    public int Target { get; set; } = -1;

    /// <summary>The gain of going from <paramref name="distance"/> to one less.</summary>
    public int Gain(int ranking, int distance) =>
        distance > OtherDistances[ranking] || distance < Target - 1
            ? 0
            : Weights[ranking] >> (2 * Math.Max(0, Target + 1 - distance));
}
