using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Column generation for one <see cref="Clustering.MasterProblem"/>: prices climb on a pool of candidates, and the pool is
/// refreshed at those prices, in turn.
/// </summary>
internal sealed class Pricing
{
    private const int MaxRounds = 40;

    private readonly PriceAscent _ascent;
    private readonly int _k;
    private int _climbs;

    /// <param name="market">Sets the charges.</param>
    /// <param name="start">The bounds as they stand, whose centers are the first candidates.</param>
    /// <param name="random">Steers the pool.</param>
    public Pricing(MasterProblem market, Bounds start, RandomSource random)
    {
        (MasterProblem, _k) = (market, start.Problem.K);
        Pool = new CandidatePool(market, random, start.Centers.Select(market.CandidateOf));
        _ascent = new PriceAscent(market, _k, Pool.Members);
    }

    public MasterProblem MasterProblem { get; }

    public CandidatePool Pool { get; }

    public long[] Prices => _ascent.Prices;

    /// <summary>What centers must save together, to keep within the allowance.</summary>
    public long Lacking(Bounds bounds) => Prices.Sum() - MasterProblem.Allowance(bounds);

    /// <summary>
    /// Climbs until local search has twice in a row found nothing that lowers the bound by much of the gap, and yields
    /// the work of each step.
    /// </summary>
    /// <param name="turn">Gives the turn under way.</param>
    public IEnumerable<long> Improve(Func<Turn> turn)
    {
        for (int round = 0, calm = 0; calm < 2 && round < MaxRounds; round++)
        {
            double step = (MasterProblem.IsCover ? 0.2 : 0.02) / (1 + _climbs / 4.0);
            foreach (long work in _climbs++ == 0 ? [] : _ascent.Climb(Pool.Members, step))
                yield return work;

            long before = Pool.Members.Max(member => member.Saving(Prices));
            foreach (long work in Pool.Refresh(Prices))
                yield return work;

            long after = Pool.Members[0].Saving(Prices), gap = _k * after - Lacking(turn().Bounds);
            calm = _climbs > 1 && _k * (after - before) <= Math.Abs(gap) / 8 ? calm + 1 : 0;
        }
    }
}
