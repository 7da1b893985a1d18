using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// Bounds one center by a single subprofile of rankings that lie far apart, since a center of all is a center of those.
/// Each round keeps the members that carried the most weight in the best subprofile so far, and replaces the others.
/// </summary>
internal sealed class CenterChainBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const long FirstWork = 500_000;

    // Weights settle more slowly than prices, so these ascents are longer than the median's.
    private const int MinSteps = 120, MaxSteps = 400, MaxStepsAlone = 4000;

    // The search ends after this many rounds in a row with the largest subprofiles bring next to nothing.
    private const int MaxStaleRounds = 4;

    private readonly RankingTable _table = problem.Table;
    private readonly Subproblems _subproblems = new(random, problem.IsChecked);
    private (int Ranking, int Weight)[] _best = [];
    private double _bestValue = -1;

    protected override IEnumerable<long> Steps()
    {
        var planner = new SubprofilePlanner(_table, random);
        var far = new FarRankings(problem, random);
        yield return planner.Work + _table.ItemCount;

        bool fitsOne = planner.ForOne(long.MaxValue, MinSteps, MaxSteps).Size == _table.Count;
        int maxSteps = fitsOne ? MaxStepsAlone : MaxSteps;
        SubprofilePlan last = planner.ForOne(long.MaxValue, MinSteps, maxSteps);
        long work = FirstWork;
        for (int stale = 0; stale < (fitsOne ? 1 : MaxStaleRounds);)
        {
            SubprofilePlan plan = planner.ForOne(work, MinSteps, maxSteps);

            // Choose the members, and bound them.
            List<int> members = MembersToKeep(plan.Size);
            foreach (long step in far.Extend(members, plan.Size, Bounds.Centers, work / 4))
                yield return step;

            members = WithinFrequency(members, plan.MaxFrequency);
            var subprofile = new ChainRelaxation(_table, [.. members], Objective.Center, _subproblems)
            {
                IsCertified = problem.IsCertified,
            };
            foreach (long step in subprofile.Ascend(plan.Steps, plan.MaxFrequency))
            {
                Bounds.Prove(subprofile.Bound);
                Bounds.Certify(Shares.None.With(subprofile.Share).Proof);
                yield return step;
            }

            // Note whether the round gained anything, and plan the next.
            stale = plan == last && (fitsOne || subprofile.Value <= 1.002 * _bestValue) ? stale + 1 : 0;
            if (subprofile.Value > _bestValue)
                (_best, _bestValue) = ([.. members.Zip(subprofile.Scaled)], subprofile.Value);

            // From this size on, larger subprofiles add only a few percent, which is no use a tenth below the best
            // bound.
            if (plan.Size >= Math.Min(last.Size, Math.Max(12, last.Size / 2)) && 1.1 * _bestValue <= Bounds.LowerBound)
                break;

            // Several rounds with other members gain more than one round with a few more.
            work = plan.Size == _table.Count ? NextWork(work)
                : Math.Clamp(WorkLeft / 4, work, Math.Min(3 * work, MaxWork));
        }
    }

    // Cuts the list off where some item would be in more members than planned. Far rankings tend to be long, so they
    // overlap more than the sample did.
    private List<int> WithinFrequency(List<int> members, int maxFrequency)
    {
        var frequencyOf = new Dictionary<int, int>();
        for (int count = 0; count < members.Count; count++)
        {
            foreach (int item in _table.ItemsOf(members[count]))
            {
                if ((frequencyOf[item] = frequencyOf.GetValueOrDefault(item) + 1) > maxFrequency)
                    return members[..count];
            }
        }

        return members;
    }

    // Keeps two thirds of the best subprofile so far, mostly its heaviest members. The noise makes the rounds differ.
    private List<int> MembersToKeep(int size) =>
    [
        .. _best.OrderByDescending(member => member.Weight * (1 + random.NextDouble()))
            .Take(Math.Min(_best.Length, size) * 2 / 3)
            .Select(member => member.Ranking),
    ];
}
