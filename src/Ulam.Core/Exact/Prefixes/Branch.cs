namespace Ulam.Exact.Prefixes;

/// <summary>A subtree that a <see cref="PrefixTraversal"/> has left for later.</summary>
/// <param name="Path">The decisions that lead to it: true for each item that went ahead of its cut.</param>
/// <param name="Level">The number of cuts that are complete.</param>
/// <param name="AheadCount">The items ahead of the cut under way.</param>
/// <param name="Score">The last score on the path.</param>
internal sealed record Branch(bool[] Path, int Level, int AheadCount, long Score)
{
    public static Branch Root { get; } = new([], 0, 0, 0);
}
