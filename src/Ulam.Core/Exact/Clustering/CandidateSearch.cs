using System.Diagnostics;

using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Finds several centers for few items, with all n! orders as the candidates of a <see cref="MasterProblem"/>. They are
/// never listed. Column generation finds good prices, and one <see cref="PrefixTraversal"/> then finds the orders of
/// least reduced cost. The least gives a lower bound, and rules out every order whose reduced cost is higher by more
/// than the gap. The <see cref="Combinations"/> of the rest are tried. For the center, each radius is a master problem
/// of its own.
/// </summary>
internal sealed class CandidateSearch(Problem problem, SearchContext context) : SteppedSearch
{
    /// <summary>With more, one traversal takes minutes.</summary>
    public const int MaxItems = 16;

    public const int MaxRankings = 20_000;

    private const int MaxRounds = 40;
    private const long MaxCandidateBytes = 256L << 20;
    private const double FullShare = 4, IdleShare = 0.02, FadingWork = 1e10;

    // The full share brings about this many times the work that a share of 1 would.
    private const double ProofWorkFactor = 4;

    private readonly RandomSource _random = context.Random(0);
    private ParallelTraversal? _parallel;
    private double _share = 1;
    private double _horizon;

    protected override IEnumerable<long> Steps()
    {
        _horizon = Turn.Horizon;

        // The median has one master problem. The center has one for each radius, until a radius is not ruled out.
        MasterProblem master;
        do
        {
            master = new MasterProblem(problem, problem.Budget is null ? Bounds.LowerBound : Bounds.Cutoff - 1);
            _share = 1;
            foreach (long work in Solve(new Pricing(master, Bounds, _random)).TakeWhile(_ => !IsRadiusRuledOut(master)))
            {
                Share = context.IsAlone ? 1 : Faded(_share, Spent, FadingWork);
                yield return work;
            }
        }
        while (IsRadiusRuledOut(master) && !Bounds.IsSettled);
    }

    private bool IsRadiusRuledOut(MasterProblem master) =>
        master.IsCover && Bounds.LowerBound > master.CostFunction.FreeMoves;

    private IEnumerable<long> Solve(Pricing pricing)
    {
        (MasterProblem master, CandidatePool pool) = (pricing.Master, pricing.Pool);

        // The list starts short, since an overflow may only mean that the prices are still poor.
        long maxCapacity = MaxCandidateBytes / (300 + 8L * problem.Table.Count);
        for (long capacity = Math.Min(1_000, maxCapacity), round = 0; round < MaxRounds; round++)
        {
            foreach (long work in pricing.Improve(() => Turn))
                yield return work;

            // Better centers narrow the gap, and so the list.
            foreach (long work in Combine(pricing, pool.Members, maxWork: 20_000_000 + Spent / 8))
                yield return work;

            // A center's reduced cost must be low enough for the total, even if the others have the least there is. The
            // margin allows for orders that the pool has missed.
            long inPool = pool.Members[0].ReducedCost(pricing.Prices);
            long limit = pricing.MaxTotal(Bounds) - (problem.K - 1) * (inPool + inPool / 128 * round);
            var list = new Shortlist(master, pricing.Prices, Math.Max(limit, inPool), capacity);
            foreach (long work in Fill(list, master))
                yield return work;

            Bounds.Prove(master.BoundFrom(pricing.Prices.Sum() + problem.K * list.LeastReducedCost));
            yield return 0;
            if (list.MaxReducedCost >= pricing.MaxTotal(Bounds) - (problem.K - 1) * list.LeastReducedCost)
            {
                // The list holds every order that can be a center.
                CheckKnown(list, master);

                // Trying the combinations of a long list may never end.
                _share = list.Members.Count > pool.Capacity ? Math.Min(_share, 1) : _share;
                foreach (long work in Combine(pricing, list.Members, long.MaxValue))
                    yield return work;
                Bounds.Prove(master.BoundFrom(master.Budget(Bounds) + 1));
                yield break;
            }

            // Otherwise the next round has the orders that the pool missed, or a longer list. With neither, it is
            // stuck.
            if (list.HasOverflowed && capacity == maxCapacity && list.LeastReducedCost == inPool)
                yield break;
            capacity = list.HasOverflowed ? Math.Min(16 * capacity, maxCapacity) : capacity;
            pool.Add(list.Members, pricing.Prices);
        }
    }

    private IEnumerable<long> Fill(Shortlist list, MasterProblem master)
    {
        _parallel ??= new ParallelTraversal(problem, context.Breadth, master.MaxLaneCost);
        MinQuota = _parallel.MinQuota;
        var size = TreeSize.For(problem.Table, _random);
        PrefixTraversal traversal = list.Configure(_parallel.TraversalAt(0));
        foreach (long work in size.ChooseShape(traversal, problem.Table.ItemCount, () => Turn))
            yield return work;
        _share = size.Work <= ProofWorkFactor * _horizon ? FullShare : IdleShare;
        foreach (long work in list.Fill(_parallel, traversal.Shape, () => Turn))
            yield return work;
    }

    private IEnumerable<long> Combine(Pricing pricing, IEnumerable<Candidate> candidates, long maxWork) =>
        new Combinations(pricing.Master, () => Turn).Search(candidates, pricing.Prices, problem.K)
            .TakeWhile(work => (maxWork -= work) > 0);

    private void CheckKnown(Shortlist list, MasterProblem master)
    {
        if (problem.Known is { } known && known.Cost < master.BoundFrom(master.Budget(Bounds) + 1)
            && !known.Centers.All(center => list.Members.Contains(master.CandidateOf(center))))
        {
            throw new UnreachableException("The prices ruled out a center of the known optimum.");
        }
    }
}
