using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds.Groups;

/// <summary>
/// Bounds one median by splitting the rankings into groups, whose least costs add up to no more than that of all.
/// It starts with small groups, for an early bound, and starts over with larger ones as its work allows.
/// </summary>
internal sealed class MedianChainBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const long FirstWork = 500_000;

    // The last fraction of a unit matters only where it can prove the cost, and that takes a single group.
    private const int MaxSteps = 400, MaxStepsAlone = 4000;

    // Rankings are regrouped within windows of this many groups, which keeps that work well below the ascents'.
    private const int GroupsInWindow = 8;

    private readonly RankingTable _table = problem.Table;
    private readonly GroupScratch _scratch = new(random);
    private long _total;

    protected override IEnumerable<long> Steps()
    {
        var planner = new GroupPlanner(_table, random);
        var distance = new PairDistance(_table);
        int[] rankings = RankingOrders.HeaviestFirst(_table, random);
        yield return planner.Work + _table.ItemCount;

        int maxSteps = planner.ForAll(long.MaxValue, MaxSteps).Size == _table.Count ? MaxStepsAlone : MaxSteps;
        GroupPlan last = planner.ForAll(long.MaxValue, maxSteps), done = new(1, 1, 1);
        for (long work = FirstWork; done != last; work = NextWork(work))
        {
            GroupPlan plan = planner.ForAll(work, maxSteps);
            if (plan.Loss >= done.Loss || (plan.Size == 2 && last.Size > 2))
                continue; // Pairs alone are the pair bound's job.

            // A run that is not expected to end goes on slowly, in case the estimate was wrong.
            Share = work > WorkLeft ? 0.1 : 1;
            foreach (long step in Run(plan, rankings, distance))
                yield return step;
            done = plan;

            // Larger groups would not catch up with a bound that is this far ahead.
            if (plan.Size >= 16 && _total < Bounds.LowerBound / 10 * 8)
                break;
        }
    }

    private IEnumerable<long> Run(GroupPlan plan, int[] rankings, PairDistance distance)
    {
        _total = 0;
        long groups = (rankings.Length + plan.Size - 1) / plan.Size;
        for (long first = 0; first < groups; first += GroupsInWindow)
        {
            long end = Math.Min(first + GroupsInWindow, groups);
            int[] window = rankings[(int)(rankings.Length * first / groups)..(int)(rankings.Length * end / groups)];
            IEnumerable<int[]> split = [window];
            if (window.Length > plan.Size)
            {
                var matrix = new DistanceMatrix(_table, window);
                foreach (long work in matrix.Measure(distance))
                    yield return work;
                split = ConflictGrouping.Split(matrix, plan.Size);
                yield return ConflictGrouping.Work(window.Length);
            }

            foreach (int[] members in split)
            {
                var group = new GroupRelaxation(_table, members, Objective.Median, _scratch);
                foreach (long work in group.Ascend(plan.Steps, plan.MaxHolders))
                {
                    Bounds.Prove(_total + group.Bound);
                    yield return work;
                }

                _total += group.Bound;
            }
        }
    }
}
