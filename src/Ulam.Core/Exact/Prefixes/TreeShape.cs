namespace Ulam.Exact.Prefixes;

/// <summary>
/// Where a <see cref="PrefixTraversal"/> cuts a block: in the middle, but with at most so many items ahead of the cut.
/// Halves or thirds suit most rankings. Single items suit ballots that tie all but their first few.
/// </summary>
internal readonly record struct TreeShape(int MaxAhead)
{
    // Cutting off single items takes a row of scratch space for every pair of items.
    private const int MaxItemsForSingles = 24;

    public static TreeShape Halves => new(BlockLanes.MaxItems);

    /// <summary>The shapes that are worth comparing.</summary>
    public static TreeShape[] For(int items)
    {
        var thirds = new TreeShape(Math.Max(1, (items + 1) / 3));
        return items <= MaxItemsForSingles ? [Halves, thirds, new(1)] : [Halves, thirds];
    }

    /// <summary>The longest path under any of them. A cut takes fewer decisions than its block has items.</summary>
    public static int MaxDepth(int items)
    {
        int most = 0;
        foreach (TreeShape shape in For(items))
            most = Math.Max(most, shape.DepthOf(items));
        return most;
    }

    /// <summary>How many of a block's items go ahead of the cut.</summary>
    public int AheadOf(int size) => Math.Min(size / 2, MaxAhead);

    private int DepthOf(int size) => size < 2 ? 0 : size - 1 + DepthOf(AheadOf(size)) + DepthOf(size - AheadOf(size));
}
