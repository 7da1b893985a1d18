using System.Runtime.CompilerServices;

namespace Ulam.Parameterized;

/// <summary>
/// What the paper reads off a pair of colourings. The conclusions are true where the pair is consistent and fitting for
/// the center (def:fitting_coloring, def:consistent_coloring). Under any other pair they only add useless branches.
/// An item is known by its index in the candidate.
/// </summary>
/// <param name="redInCandidate">The candidate's colouring, in the candidate's order.</param>
/// <param name="redInGuide">The guide's colouring, in the guide's order.</param>
/// <param name="indexInGuide">Where the guide has each item.</param>
/// <param name="itemInGuideAt">The guide.</param>
internal readonly struct ColouringPair(
    bool[] redInCandidate, bool[] redInGuide, int[] indexInGuide, int[] itemInGuideAt)
{
    /// <summary>
    /// lem:findXfromVertexCover. A cover has more than d items and the guide moves at most d, so a cover made of moved
    /// items has one that is blue in the guide, and that one moves in the candidate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? MovedInCandidateOnly(int[] cover)
    {
        foreach (int item in cover)
        {
            if (redInCandidate[item] && !redInGuide[indexInGuide[item]])
                return item;
        }

        return null;
    }

    /// <summary>
    /// lem:progress_from_witnesses. The item's nearest neighbours in the guide that are blue in both colourings never
    /// move, so the center has it between them. Past the ends stand the phantoms −1 and n.
    /// </summary>
    /// <remarks>
    /// The paper expects each anchor within 2d + 1 places, which can fail (see docs/paper.md), so this has no limit.
    /// </remarks>
    public (int Left, int Right) AnchorsOf(int item) => (Anchor(item, -1), Anchor(item, +1));

    private int Anchor(int item, int direction)
    {
        int index = indexInGuide[item] + direction;
        for (; (uint)index < (uint)itemInGuideAt.Length; index += direction)
        {
            if (!redInGuide[index] && !redInCandidate[itemInGuideAt[index]])
                return itemInGuideAt[index];
        }

        return index;
    }
}
