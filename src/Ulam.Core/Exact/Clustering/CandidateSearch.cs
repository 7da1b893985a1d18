using System.Diagnostics;

using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Several centers for few items, with all n! orders as the candidates of a <see cref="MasterProblem"/>. They are never
/// listed. Column generation finds good prices, and one <see cref="PrefixWalk"/> then finds the orders that save the
/// most. The greatest saving gives a lower bound, and rules out every order that falls short of it by more than the
/// gap. The <see cref="Combinations"/> of the rest are tried. For the center, each radius is a market of its own.
/// </summary>
internal sealed class CandidateSearch(Problem problem, SearchContext context) : SteppedSearch
{
    /// <summary>With more, one walk takes minutes.</summary>
    public const int MaxItems = 16;

    public const int MaxRankings = 20_000;

    private const int MaxRounds = 40;
    private const long MaxCandidateBytes = 256L << 20;
    private const double FullShare = 4, IdleShare = 0.02, Patience = 1e10;

    // The full share brings about this many times the work that a share of 1 would.
    private const double Reach = 4;

    private readonly RandomSource _random = context.Random(0);
    private PrefixTeam? _team;
    private double _share = 1;
    private double _horizon;

    protected override IEnumerable<long> Steps()
    {
        _horizon = Turn.Horizon;
        MasterProblem market;
        do
        {
            market = new MasterProblem(problem, problem.Budget is null ? Bounds.LowerBound : Bounds.Cutoff - 1);
            _share = 1;
            foreach (long work in Solve(new Pricing(market, Bounds, _random)).TakeWhile(_ => !IsOutgrown(market)))
            {
                Share = context.IsAlone ? 1 : Faded(_share, Spent, Patience);
                yield return work;
            }
        }
        while (IsOutgrown(market) && !Bounds.IsSettled);
    }

    private bool IsOutgrown(MasterProblem market) => market.IsCover && Bounds.LowerBound > market.Tariff.FreeMoves;

    private IEnumerable<long> Solve(Pricing pricing)
    {
        (MasterProblem market, CandidatePool pool) = (pricing.MasterProblem, pricing.Pool);

        // The list starts short, since it may be the prices that are at fault where it overflows.
        long maxRoom = MaxCandidateBytes / (300 + 8L * problem.Table.Count);
        for (long room = Math.Min(1_000, maxRoom), round = 0; round < MaxRounds; round++)
        {
            foreach (long work in pricing.Improve(() => Turn))
                yield return work;

            // Better centers narrow the gap, and so the list.
            foreach (long work in Combine(pricing, pool.Members, maxWork: 20_000_000 + Spent / 8))
                yield return work;

            // A center must make up for what the others cannot save. The margin is for savings that the pool missed.
            long inPool = pool.Members[0].Saving(pricing.Prices);
            long least = pricing.Lacking(Bounds) - (problem.K - 1) * (inPool + inPool / 128 * round);
            var list = new Shortlist(market, pricing.Prices, Math.Min(least, inPool), room);
            foreach (long work in Fill(list, market))
                yield return work;

            Bounds.Prove(market.BoundFrom(pricing.Prices.Sum() - problem.K * list.GreatestSaving));
            yield return 0;
            if (list.MinSaving <= pricing.Lacking(Bounds) - (problem.K - 1) * list.GreatestSaving)
            {
                CheckKnown(list, market);
                _share = list.Members.Count > pool.Room ? Math.Min(_share, 1) : _share; // It may take for ever.
                foreach (long work in Combine(pricing, list.Members, long.MaxValue))
                    yield return work;
                Bounds.Prove(market.BoundFrom(market.Allowance(Bounds) + 1));
                yield break;
            }

            if (list.HasOverflowed && room == maxRoom && list.GreatestSaving == inPool)
                yield break;
            room = list.HasOverflowed ? Math.Min(16 * room, maxRoom) : room;
            pool.Add(list.Members, pricing.Prices);
        }
    }

    private IEnumerable<long> Fill(Shortlist list, MasterProblem market)
    {
        _team ??= new PrefixTeam(problem, context.Breadth, market.MaxCharged);
        MinQuota = _team.MinQuota;
        var size = TreeSize.For(problem.Table, _random);
        PrefixWalk walk = list.Aim(_team.WalkAt(0));
        foreach (long work in size.ChooseShape(walk, problem.Table.ItemCount, () => Turn))
            yield return work;
        _share = size.Work <= Reach * _horizon ? FullShare : IdleShare;
        foreach (long work in list.Fill(_team, walk.Shape, () => Turn))
            yield return work;
    }

    private IEnumerable<long> Combine(Pricing pricing, IEnumerable<Candidate> candidates, long maxWork) =>
        new Combinations(pricing.MasterProblem, () => Turn).Search(candidates, pricing.Prices, problem.K)
            .TakeWhile(work => (maxWork -= work) > 0);

    private void CheckKnown(Shortlist list, MasterProblem market)
    {
        if (problem.Known is { } known && known.Cost < market.BoundFrom(market.Allowance(Bounds) + 1)
            && !known.Centers.All(center => list.Members.Contains(market.CandidateOf(center))))
        {
            throw new UnreachableException("The prices ruled out a center of the known optimum.");
        }
    }
}
