using Ulam.Searching;

namespace Ulam.LowerBounds.Groups;

/// <summary>
/// Bounds one center by a single group of rankings that lie far apart, since a center of all is a center of those.
/// Each round keeps the members that carried the most weight in the best group so far, and replaces the others.
/// </summary>
internal sealed class CenterChainBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const long FirstWork = 500_000;

    // Weights settle more slowly than prices, so these ascents are longer than the median's.
    private const int MinSteps = 120, MaxSteps = 400, MaxStepsAlone = 4000;

    // The search ends after this many rounds in a row with the largest groups bring next to nothing.
    private const int MaxStaleRounds = 4;

    private readonly RankingTable _table = problem.Table;
    private readonly GroupScratch _scratch = new(random);
    private (int Ranking, int Gain)[] _best = [];
    private double _bestValue = -1;

    protected override IEnumerable<long> Steps()
    {
        var planner = new GroupPlanner(_table, random);
        var far = new FarRankings(problem, random);
        yield return planner.Work + _table.ItemCount;

        bool fitsOneGroup = planner.ForOne(long.MaxValue, MinSteps, MaxSteps).Size == _table.Count;
        int maxSteps = fitsOneGroup ? MaxStepsAlone : MaxSteps;
        GroupPlan last = planner.ForOne(long.MaxValue, MinSteps, maxSteps);
        long work = FirstWork;
        for (int stale = 0; stale < (fitsOneGroup ? 1 : MaxStaleRounds);)
        {
            GroupPlan plan = planner.ForOne(work, MinSteps, maxSteps);
            List<int> members = Survivors(plan.Size);
            foreach (long step in far.Extend(members, plan.Size, Bounds.Centers, work / 4))
                yield return step;

            members = WithinHolders(members, plan.MaxHolders);
            var group = new GroupRelaxation(_table, [.. members], Objective.Center, _scratch);
            foreach (long step in group.Ascend(plan.Steps, plan.MaxHolders))
            {
                Bounds.Prove(group.Bound);
                yield return step;
            }

            stale = plan == last && (fitsOneGroup || group.Value <= 1.002 * _bestValue) ? stale + 1 : 0;
            if (group.Value > _bestValue)
                (_best, _bestValue) = ([.. members.Zip(group.Gains)], group.Value);

            // Larger groups than this gain only a few percent, and they must pass the bound to raise it.
            if (plan.Size >= Math.Min(last.Size, Math.Max(12, last.Size / 2)) && 1.1 * _bestValue <= Bounds.LowerBound)
                break;

            // Several rounds with other members gain more than one round with a few more.
            work = plan.Size == _table.Count ? NextWork(work)
                : Math.Clamp(WorkLeft / 4, work, Math.Min(3 * work, MaxWork));
        }
    }

    // Far rankings tend to be long, so they may overlap more than the plan allows for.
    private List<int> WithinHolders(List<int> members, int maxHolders)
    {
        var holdersOf = new Dictionary<int, int>();
        for (int count = 0; count < members.Count; count++)
        {
            foreach (int item in _table.ItemsOf(members[count]))
            {
                if ((holdersOf[item] = holdersOf.GetValueOrDefault(item) + 1) > maxHolders)
                    return members[..count];
            }
        }

        return members;
    }

    // A member's weight is a noisy sign of its worth, and the noise added here lets rounds differ.
    private List<int> Survivors(int size) =>
    [
        .. _best.OrderByDescending(member => member.Gain * (1 + random.NextDouble()))
            .Take(Math.Min(_best.Length, size) * 2 / 3)
            .Select(member => member.Ranking),
    ];
}
