using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>
/// Searches a profile whose last tier is too large to list. A ranking with L listed entries reaches any order
/// by moving just those. Keeping an entry that stands below position 2L would take more moves, so only the head of a
/// center matters. This solves the profile cut down to the items most often ranked high, with the last tier listed, and
/// puts the other items after them in Borda order.
/// </summary>
internal sealed class HeadSearch(Problem problem, SearchContext context) : ISearch
{
    private INestedSolve? _head;
    private Order? _borda;
    private long _offeredCost = long.MaxValue;

    public double Share => _head?.Bounds.IsSettled == true ? 0 : 2;

    public void Run(Turn turn)
    {
        Order borda = _borda ??= Borda.Of(problem.Table);
        _head ??= context.Nest(new Problem(HeadOf(problem.Table, borda), problem.Objective, problem.K));
        _head.Advance(turn);
        Bounds head = _head.Bounds;
        if (head.Cost >= _offeredCost)
            return;
        _offeredCost = head.Cost;
        turn.Offer([.. head.Centers.Select(center =>
            new Order([.. center.Items.Select(item => borda.Items[item]), .. borda.ItemAt[center.Count..]]))]);
    }

    private RankingTable HeadOf(RankingTable table, Order borda)
    {
        long affordable = table.MaxEntriesListed / table.Count;
        long size = Math.Min(Math.Min(4L * table.LongestLength * problem.K, affordable), table.ItemCount);
        return table.Restrict(borda.ItemAt[..(int)size]).WithLastTierListed();
    }
}
