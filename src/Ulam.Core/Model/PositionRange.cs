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

    /// <summary>The smallest range that holds this one and the other.</summary>
    internal PositionRange Including(PositionRange other) =>
        new(Math.Min(First, other.First), Math.Max(Last, other.Last));
}
