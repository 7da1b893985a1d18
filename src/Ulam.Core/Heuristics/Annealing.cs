using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>
/// Simulated annealing as a series of runs, each from hot to frozen. The first is short, so that a good answer comes
/// early. Each is longer than the one before, and the last is fitted to the work that is left.
/// </summary>
/// <param name="walks">Chooses each run's walk.</param>
/// <param name="growth">How much longer each run is than the one before.</param>
/// <param name="firstRun">The number of the first run, which chooses its start.</param>
/// <param name="random">Its own random numbers.</param>
internal sealed class Annealing(Walks walks, double growth, int firstRun, RandomSource random) : ISearch
{
    private const int MinSweeps = 32;

    // The last run aims to end this far into the work that is left, since that is an estimate.
    private const double Margin = 0.92;

    // Several centers have traps that no one run from the best centers leaves. So most runs go on from the last result
    // that cost at most this many times the best (record-to-record travel: Dueck, 1993), and some from the best itself.
    private const double Tolerance = 1.01;
    private const int RunsBetweenReturns = 6;

    private (ImmutableArray<Order> Centers, long Cost) _recent = ([], long.MaxValue);
    private IWalk? _walk;
    private int _run = firstRun;
    private int _repeats;
    private long _runWork = 200_000;
    private bool _isLastRun;
    private double _cold;

    /// <summary>
    /// Where run after run ends on the best cost, that cost is likely the optimum, and proofs need the effort more.
    /// </summary>
    public double Share => Math.Max(walks.MinShare, 1 / (1 + Math.Max(0, _repeats) / 2.0));

    /// <summary>A walk's advance cannot be split, and turns that overrun keep the other threads waiting.</summary>
    public long MinQuota { get; private set; }

    public void Run(Turn turn)
    {
        do
        {
            IWalk walk = _walk ??= Begin(turn);
            long before = turn.Spent;
            walk.Advance(_cold, turn);
            bool isFrozen = _cold >= 1;

            // A walk on a sample knows only the sample's cost, so it is heard once, at its end.
            if (isFrozen || (walk.Problem == turn.Bounds.Problem && walk.BestCost < turn.Bounds.Cost))
                Offer(walk, isFrozen, turn);

            double pace = _isLastRun ? (1 - _cold) / Math.Max(1, Margin * (turn.Horizon - before)) : 1.0 / _runWork;
            MinQuota = turn.Spent - before;
            _cold = Math.Min(1, _cold + pace * MinQuota);
            if (isFrozen)
                (_walk, _runWork) = (null, (long)Math.Min(growth * _runWork, 1e17));
        }
        while (!turn.IsOver && turn.Remaining > MinQuota / 2);
    }

    private IWalk Begin(Turn turn)
    {
        long workLeft = turn.Horizon - turn.Spent;
        bool LeavesNoRoom() => (1 + growth) * _runWork > workLeft;

        IWalk walk = walks.For(LeavesNoRoom() ? workLeft : _runWork, turn);
        _runWork = Math.Max(_runWork, MinSweeps * walk.SweepWork);
        _isLastRun = LeavesNoRoom();
        walk.Start(Starts.For(walk.Problem, Basis(turn.Bounds), _run++, random, turn));
        _cold = 0;
        return walk;
    }

    private ImmutableArray<Order> Basis(Bounds bounds) =>
        bounds.Problem.K > 1 && _recent.Cost <= Tolerance * bounds.Cost && _run % RunsBetweenReturns != 0 && !_isLastRun
            ? _recent.Centers
            : bounds.Centers;

    private void Offer(IWalk walk, bool isFrozen, Turn turn)
    {
        long best = turn.Bounds.Cost, cost = turn.Offer(walk.Best);
        if (isFrozen && cost <= Tolerance * best)
            _recent = (walk.Best, cost);
        if (cost < best)
            _repeats = -1;
        if (isFrozen && cost <= best && Starts.IsIndependent(walk.Problem, _run - 1))
            _repeats++;
    }
}
