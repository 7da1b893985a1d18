using Ulam.Analysis.Agreement;
using Ulam.Solving;

namespace Ulam;

/// <summary>How rankings mostly differ from their consensus.</summary>
public enum ErrorKind
{
    /// <summary>It cannot be told: the rankings all agree, are too short, or are next to random.</summary>
    Unclear,

    /// <summary>Some items land far from their places, and the rest are in order.</summary>
    FarMoves,

    /// <summary>Some of each.</summary>
    Mixed,

    /// <summary>Many items are a little out of place.</summary>
    Drift,
}

/// <summary>
/// Tells far moves from drift by the swaps per move, which is about how many items a misplaced item has passed. That is
/// 1 where only neighbours are exchanged. Where misplaced items land anywhere, it is as high as in random rankings.
/// </summary>
public sealed class ErrorPattern
{
    // On the scale from 0 for exchanged neighbours to 1 for random rankings.
    private const double MaxDrift = 0.55, MinFarMoves = 0.75;

    // Below this, rankings are so short that every move is a near one.
    private const double MinRandomSwapsPerMove = 1.75;

    internal ErrorPattern(Aggregation consensus, double workShare)
    {
        if (consensus.Moves == 0)
            return;

        Solution solution = consensus.Solution;
        ImmutableArray<int>[] members = ClusterMembers.Of(solution);
        SwapsPerMove = (double)consensus.Swaps / consensus.Moves;
        RandomSwapsPerMove =
            new PermutationTest(solution.Profile.Table, members, workShare).SwapsPerMove(solution.Centers[0]);
        if (RandomSwapsPerMove < MinRandomSwapsPerMove
            || new Consensus(solution, members, workShare, countsOnlyMoves: false).IsWeak)
        {
            return;
        }

        Kind = ((SwapsPerMove - 1) / (RandomSwapsPerMove - 1)) switch
        {
            <= MaxDrift => ErrorKind.Drift,
            >= MinFarMoves => ErrorKind.FarMoves,
            _ => ErrorKind.Mixed,
        };
    }

    /// <summary>The verdict.</summary>
    public ErrorKind Kind { get; }

    /// <summary>The rankings' swaps divided by their moves, against the blend's order. Null for no moves.</summary>
    public double? SwapsPerMove { get; }

    /// <summary>The same for random rankings with the same lengths and ties.</summary>
    public double? RandomSwapsPerMove { get; }
}
