using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Column generation for one <see cref="MasterProblem"/>. It alternates between improving the prices on a pool of
/// candidates, and adding candidates to the pool at those prices.
/// </summary>
internal sealed class Pricing
{
    private const int MaxRounds = 40;

    private readonly PriceAscent _ascent;
    private readonly int _k;
    private int _ascents;

    /// <param name="master">Sets the costs.</param>
    /// <param name="start">The bounds as they stand, whose centers are the first candidates.</param>
    /// <param name="random">Steers the pool.</param>
    public Pricing(MasterProblem master, Bounds start, RandomSource random)
    {
        (Master, _k) = (master, start.Problem.K);
        Pool = new CandidatePool(master, random, start.Centers.Select(master.CandidateOf));
        _ascent = new PriceAscent(master, _k, Pool.Members);
    }

    public MasterProblem Master { get; }

    public CandidatePool Pool { get; }

    public long[] Prices => _ascent.Prices;

    /// <summary>The most that the reduced costs of centers may add up to, for them to keep within the budget.</summary>
    public long MaxTotal(Bounds bounds) => Master.Budget(bounds) - Prices.Sum();

    /// <summary>
    /// Goes on until local search has twice in a row found nothing that lowers the bound by much of the gap, and yields
    /// the work of each step.
    /// </summary>
    /// <param name="turn">Gives the turn under way.</param>
    public IEnumerable<long> Improve(Func<Turn> turn)
    {
        for (int round = 0, stalled = 0; stalled < 2 && round < MaxRounds; round++)
        {
            double step = (Master.IsCover ? 0.2 : 0.02) / (1 + _ascents / 4.0);
            foreach (long work in _ascents++ == 0 ? [] : _ascent.Ascend(Pool.Members, step))
                yield return work;

            long before = Pool.Members.Min(member => member.ReducedCost(Prices));
            foreach (long work in Pool.Refresh(Prices))
                yield return work;

            long after = Pool.Members[0].ReducedCost(Prices), gap = MaxTotal(turn().Bounds) - _k * after;
            stalled = _ascents > 1 && _k * (before - after) <= Math.Abs(gap) / 8 ? stalled + 1 : 0;
        }
    }
}
