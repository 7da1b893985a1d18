using Ulam.Searching;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Walks one tree on several threads. At each turn the open branches are dealt out like cards, so that every walk gets
/// large ones and small ones, and what the walks leave is gathered for the next. Threads decide nothing in that.
/// </summary>
/// <param name="problem">As for a <see cref="PrefixWalk"/>.</param>
/// <param name="breadth">The most walks.</param>
/// <param name="maxCharged">As for a <see cref="PrefixWalk"/>.</param>
internal sealed class PrefixTeam(Problem problem, int breadth, long maxCharged = 0)
{
    /// <summary>The most items times rankings, over all the walks. Each takes some tens of bytes.</summary>
    public const int MaxCells = 4_000_000;

    private readonly List<PrefixWalk> _walks = [];
    private List<Branch> _branches = [];
    private TreeShape _shape;

    /// <summary>The most walks that it uses.</summary>
    public int Size { get; } = Math.Clamp(MaxCells / (problem.Table.Count * problem.Table.ItemCount), 1, breadth);

    /// <summary>
    /// A turn begins by retracing its branches, and should be long enough for that to be a small part of it.
    /// </summary>
    public long MinQuota => Math.Min(2_000L * problem.Table.Count, 50_000_000);

    public bool IsDone => _branches.Count == 0;

    /// <summary>One of the walks. Between turns it is free for other use.</summary>
    public PrefixWalk WalkAt(int number)
    {
        while (_walks.Count <= number)
            _walks.Add(new PrefixWalk(problem, maxCharged));
        return _walks[number];
    }

    public void Restart(TreeShape shape) => (_shape, _branches) = (shape, [Branch.Root]);

    /// <summary>
    /// Walks until the tree is done, the turn is over, or the walks have finished what they were dealt.
    /// </summary>
    /// <param name="turn">Is shared out among the walks.</param>
    /// <param name="aim">Sets up each walk. It gets the walk's number and its own bounds, on the walk's thread.</param>
    public void Advance(Turn turn, Action<PrefixWalk, int, Bounds> aim)
    {
        // A second walk is not worth its making, or a thread, for a short turn.
        const long MinWorkAWalk = 1_000_000;
        int count = (int)Math.Clamp(turn.Remaining / MinWorkAWalk, 1, Math.Min(Size, _branches.Count));
        List<Branch>[] hands = [.. Enumerable.Range(0, count)
            .Select(hand => _branches.Where((_, index) => index % count == hand).ToList())];
        WalkAt(count - 1);
        turn.InParallel(count, (hand, own) =>
        {
            _walks[hand].Shape = _shape;
            aim(_walks[hand], hand, own.Bounds);
            _walks[hand].ExploreAll(hands[hand], own);
        });
        _branches = [.. hands.SelectMany(hand => hand).OrderBy(branch => branch.Path.Length)];
        turn.Spend(100L * _branches.Count);
    }
}
