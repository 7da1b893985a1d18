namespace Ulam;

/// <summary>
/// The positions from <paramref name="First"/> to <paramref name="Last"/>, both included. The best is 0.
/// </summary>
/// <param name="First">The best position.</param>
/// <param name="Last">The worst position.</param>
public readonly record struct PositionRange(int First, int Last)
{
    /// <summary>The number of positions.</summary>
    public int Count => Last - First + 1;
}

/// <summary>How firmly a center holds one item.</summary>
/// <param name="Item">The item.</param>
/// <param name="Support">The weight of the cluster's rankings that keep it.</param>
/// <param name="RankedBy">
/// The weight of the cluster's rankings that have it: all of them, under <see cref="MissingRule.Last"/>.
/// </param>
/// <param name="Range">
/// How far it can slide, the other items staying in order, before the solution's cost would rise.
/// </param>
/// <param name="Open">
/// The part of <paramref name="Range"/> that the rankings leave open: none of the cluster's orders it against the
/// other items there.
/// </param>
public readonly record struct Placement(int Item, long Support, long RankedBy, PositionRange Range, PositionRange Open);
