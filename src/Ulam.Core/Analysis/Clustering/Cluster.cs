namespace Ulam;

/// <summary>One center with the rankings that are nearest to it.</summary>
public sealed class Cluster
{
    internal Cluster(Order center) => Center = center;

    /// <summary>The center.</summary>
    public Order Center { get; }

    /// <summary>The rankings, as increasing indexes into the profile's.</summary>
    public ImmutableArray<int> Rankings { get; internal init; }

    /// <summary>The sum of their weights.</summary>
    public long Weight { get; internal init; }

    /// <summary>The weighted sum of their distances to the center, whatever the objective.</summary>
    public long Cost { get; internal init; }

    /// <summary>The largest of their distances to the center.</summary>
    public int Radius { get; internal init; }

    /// <summary>
    /// From −1 to 1: how much nearer its rankings are to each other than to those of the next cluster. Null where
    /// there is one cluster, or more than 100. Large profiles are sampled.
    /// </summary>
    public double? Silhouette { get; internal init; }

    /// <summary>
    /// Whether other equally good orders were searched for. Only then does a <see cref="Placement.Spread"/> of one
    /// position make a place firm. It is false where the profile is too large for that, or the time too short.
    /// </summary>
    public bool HasSearchedSpreads { get; internal init; }

    /// <summary>Every item, in the center's order.</summary>
    public ImmutableArray<Placement> Placements { get; internal init; }
}
