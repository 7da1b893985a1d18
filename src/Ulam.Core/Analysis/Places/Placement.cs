namespace Ulam;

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
public readonly record struct Placement(int Item, long Support, long RankedBy, PositionRange Range, PositionRange Open)
{
    /// <summary>
    /// The best and the worst position that it has in the equally good orders that were found. It includes
    /// <see cref="Range"/>. Orders that were not found may widen it: see <see cref="Cluster.HasSearchedSpreads"/>.
    /// </summary>
    public PositionRange Spread { get; init; }

    /// <summary>The weight of the cluster's rankings that list it, as opposed to leaving it in a last tier.</summary>
    public long ListedBy { get; init; }

    /// <summary>The weight of the cluster's rankings that list it and keep it.</summary>
    public long ListedSupport { get; init; }
}
