using Ulam.Certificates;
using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// Bounds one median by splitting the rankings into subprofiles, whose least costs add up to no more than that of all.
/// It starts with small subprofiles, for an early bound, and starts over with larger ones as its work allows.
/// </summary>
internal sealed class MedianChainBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const long FirstWork = 500_000;

    // A long ascent gains a fraction of a move. That matters only where it can prove the cost, which takes a single
    // subprofile of all the rankings.
    private const int MaxSteps = 400, MaxStepsAlone = 4000;

    // Rankings are swapped only among this many subprofiles at a time, which keeps that work well below that of the
    // ascents.
    private const int SubprofilesInWindow = 8;

    private readonly RankingTable _table = problem.Table;
    private readonly Subproblems _subproblems = new(random, problem.IsChecked);
    private long _total;

    protected override IEnumerable<long> Steps()
    {
        var planner = new SubprofilePlanner(_table, random);
        var distance = new PairDistance(_table);
        int[] rankings = RankingOrders.HeaviestFirst(_table, random);
        yield return planner.Work + _table.ItemCount;

        int maxSteps = planner.ForAll(long.MaxValue, MaxSteps).Size == _table.Count ? MaxStepsAlone : MaxSteps;
        SubprofilePlan last = planner.ForAll(long.MaxValue, maxSteps), done = new(1, 1, 1);
        for (long work = FirstWork; done != last; work = NextWork(work))
        {
            SubprofilePlan plan = planner.ForAll(work, maxSteps);
            if (plan.Loss >= done.Loss || (plan.Size == 2 && last.Size > 2))
                continue; // Pairs alone are the pair bound's job.

            // A run that is not expected to end goes on slowly, in case the estimate was wrong.
            Share = work > WorkLeft ? 0.1 : 1;
            foreach (long step in Run(plan, rankings, distance))
                yield return step;
            done = plan;

            // Larger subprofiles would not catch up with a bound that is this far ahead.
            if (plan.Size >= 16 && _total < Bounds.LowerBound / 10 * 8)
                break;
        }
    }

    private IEnumerable<long> Run(SubprofilePlan plan, int[] rankings, PairDistance distance)
    {
        _total = 0;
        Shares shares = Shares.None;
        long subprofiles = (rankings.Length + plan.Size - 1) / plan.Size;
        for (long first = 0; first < subprofiles; first += SubprofilesInWindow)
        {
            long end = Math.Min(first + SubprofilesInWindow, subprofiles);
            int[] window =
                rankings[(int)(rankings.Length * first / subprofiles)..(int)(rankings.Length * end / subprofiles)];
            IEnumerable<int[]> split = [window];
            if (window.Length > plan.Size)
            {
                var matrix = new DistanceMatrix(_table, window);
                foreach (long work in matrix.Measure(distance))
                    yield return work;
                split = Subprofiles.Split(matrix, plan.Size);
                yield return Subprofiles.Work(window.Length);
            }

            foreach (int[] members in split)
            {
                var subprofile = new ChainRelaxation(_table, members, Objective.Median, _subproblems)
                {
                    IsCertified = problem.IsCertified,
                };
                foreach (long work in subprofile.Ascend(plan.Steps, plan.MaxFrequency))
                {
                    Bounds.Prove(_total + subprofile.Bound);
                    Bounds.Certify(shares.With(subprofile.Share).Proof);
                    yield return work;
                }

                (_total, shares) = (_total + subprofile.Bound, shares.With(subprofile.Share));
            }
        }
    }
}
