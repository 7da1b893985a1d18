using Ulam.Searching;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Traverses one tree on several threads. At each turn the open branches are given out in rotation, so that every
/// traversal gets large ones and small ones, and those left unfinished are gathered for the next turn. The result does
/// not depend on the threads.
/// </summary>
/// <param name="problem">As for a <see cref="PrefixTraversal"/>.</param>
/// <param name="breadth">The most traversals.</param>
/// <param name="maxCost">As for a <see cref="PrefixTraversal"/>.</param>
internal sealed class ParallelTraversal(Problem problem, int breadth, long maxCost = 0)
{
    /// <summary>The most items times rankings, over all the traversals. Each takes some tens of bytes.</summary>
    public const int MaxCells = 4_000_000;

    private readonly List<PrefixTraversal> _traversals = [];
    private List<Branch> _branches = [];
    private TreeShape _shape;

    /// <summary>The most traversals that it uses.</summary>
    public int Size { get; } = Math.Clamp(MaxCells / (problem.Table.Count * problem.Table.ItemCount), 1, breadth);

    /// <summary>
    /// A turn begins by retracing its branches, and should be long enough for that to be a small part of it.
    /// </summary>
    public long MinQuota => Math.Min(2_000L * problem.Table.Count, 50_000_000);

    public bool IsDone => _branches.Count == 0;

    /// <summary>One of the traversals. Between turns it is free for other use.</summary>
    public PrefixTraversal TraversalAt(int number)
    {
        while (_traversals.Count <= number)
            _traversals.Add(new PrefixTraversal(problem, maxCost));
        return _traversals[number];
    }

    public void Restart(TreeShape shape) => (_shape, _branches) = (shape, [Branch.Root]);

    /// <summary>
    /// Works until the tree is done, the turn is over, or the traversals have finished the branches that they were
    /// given.
    /// </summary>
    /// <param name="turn">Is shared out among the traversals.</param>
    /// <param name="configure">
    /// Sets up each traversal. It gets the traversal's number and its own bounds, on the traversal's thread.
    /// </param>
    public void Advance(Turn turn, Action<PrefixTraversal, int, Bounds> configure)
    {
        // A second traversal is not worth setting up, or starting a thread for, in a short turn.
        const long MinWorkEach = 1_000_000;
        int count = (int)Math.Clamp(turn.Remaining / MinWorkEach, 1, Math.Min(Size, _branches.Count));
        List<Branch>[] workloads = [.. Enumerable.Range(0, count)
            .Select(worker => _branches.Where((_, index) => index % count == worker).ToList())];
        TraversalAt(count - 1);
        turn.InParallel(count, (worker, own) =>
        {
            _traversals[worker].Shape = _shape;
            configure(_traversals[worker], worker, own.Bounds);
            _traversals[worker].ExploreAll(workloads[worker], own);
        });
        _branches = [.. workloads.SelectMany(worker => worker).OrderBy(branch => branch.Path.Length)];
        turn.Spend(100L * _branches.Count);
    }
}
