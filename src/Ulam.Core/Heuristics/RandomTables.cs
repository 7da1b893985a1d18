namespace Ulam.Heuristics;

/// <summary>
/// Random numbers made ahead, which a hot loop reads a vector at a time from a random offset. Each table holds evenly
/// spaced quantiles in random order, so its distribution is right however short it is.
/// </summary>
internal sealed class RandomTables
{
    /// <summary>Offsets run from 0 to one less than this power of two.</summary>
    public const int Offsets = 2048;

    private const int WidestVector = 16;

    /// <param name="itemCount">A read takes one vector, or a value for each item.</param>
    /// <param name="random">Shuffles the tables.</param>
    public RandomTables(int itemCount, RandomSource random)
    {
        Uniform = new float[Offsets + Math.Max(itemCount, WidestVector)];
        Gumbel = new float[Uniform.Length];
        for (int index = 0; index < Uniform.Length; index++)
        {
            Uniform[index] = (float)((index + 0.5) / Uniform.Length);
            Gumbel[index] = -(float)Math.Log(-Math.Log((index + 0.5) / Uniform.Length));
        }

        random.Shuffle<float>(Uniform);
        random.Shuffle<float>(Gumbel);
    }

    /// <summary>Between 0 and 1.</summary>
    public float[] Uniform { get; }

    /// <summary>
    /// Add one of these to each score, and the largest sum falls on a score with probability proportional to its
    /// exponential. That draws from a heat bath without computing an exponential.
    /// </summary>
    public float[] Gumbel { get; }
}
