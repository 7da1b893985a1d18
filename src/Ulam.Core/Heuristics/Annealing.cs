using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>
/// Simulated annealing as a series of runs, each from hot to frozen. The first is short, so that a good answer comes
/// early. Each is longer than the one before, and the last is fitted to the work that is left.
/// </summary>
internal sealed class Annealing : ISearch
{
    private const int MinSweeps = 32;

    // The last run aims to end this far into the work that is left, since that is an estimate.
    private const double Margin = 0.92;

    // Several centers have traps that no one run from the best centers leaves. So most runs go on from the last result
    // that cost at most this many times the best (record-to-record travel: Dueck, 1993), and some from the best itself.
    private const double Tolerance = 1.01;
    private const int RunsBetweenReturns = 6;

    // Annealing cannot take a center from one cluster to another, so with more centers than this it leaves most of the
    // effort to the search over clusterings.
    private const int FewCenters = 8;

    private readonly RandomSource _random;
    private readonly Walks _walks;
    private readonly double _fullShare = 1;
    private readonly double _growth; // How much longer each run is than the one before.
    private (ImmutableArray<Order> Centers, long Cost) _recent = ([], long.MaxValue);
    private IWalk? _walk;
    private int _run;
    private int _repeats;
    private long _runWork = 200_000;
    private bool _isLastRun;
    private double _progress;

    public Annealing(Problem problem, SearchContext context)
    {
        int chain = context.Copy; // Independent chains start differently, and vary their walks.
        (_random, _run) = (context.Random(100 + chain), chain);
        _walks = new Walks(problem, favoursIntervals: chain % 2 == 0, _random);
        if (problem.K > FewCenters && !context.IsAlone)
            (_fullShare, MinQuota) = ((double)FewCenters / problem.K, (long)problem.K * problem.Table.EntryCount);

        // One long run beats many short ones on a large order. Few items, or a choice of clusters, have separate
        // basins, which only fresh runs find.
        _growth = (problem.K, problem.Table.ItemCount) switch
        {
            (1, > 64) => 3,
            (1, _) or (_, > 200) => 1.3,
            _ => 1.04,
        };
    }

    /// <summary>
    /// Where run after run ends on the best cost, that cost is likely the optimum, and proofs need the effort more.
    /// </summary>
    public double Share => _fullShare * Math.Max(_walks.MinShare, 1 / (1 + Math.Max(0, _repeats) / 2.0));

    /// <summary>A walk's advance cannot be split, and turns that overrun keep the other threads waiting.</summary>
    public long MinQuota { get; private set; }

    public void Run(Turn turn)
    {
        do
        {
            IWalk walk = _walk ??= Begin(turn);
            long before = turn.Spent;
            walk.Advance(_progress, turn);
            bool isFrozen = _progress >= 1;

            // A walk on a sample knows only the sample's cost, so its centers are offered once, at its end.
            if (isFrozen || (walk.Problem == turn.Bounds.Problem && walk.BestCost < turn.Bounds.Cost))
                Offer(walk, isFrozen, turn);

            double pace = _isLastRun ? (1 - _progress) / Math.Max(1, Margin * (turn.Horizon - before)) : 1.0 / _runWork;
            MinQuota = turn.Spent - before;
            _progress = Math.Min(1, _progress + pace * MinQuota);
            if (isFrozen)
                (_walk, _runWork) = (null, (long)Math.Min(_growth * _runWork, 1e17));
        }
        while (!turn.IsOver && turn.Remaining > MinQuota / 2);
    }

    private IWalk Begin(Turn turn)
    {
        long workLeft = turn.Horizon - turn.Spent;
        bool LeavesNoRoom() => (1 + _growth) * _runWork > workLeft;

        IWalk walk = _walks.For(LeavesNoRoom() ? workLeft : _runWork, turn);
        _runWork = Math.Max(_runWork, MinSweeps * walk.SweepWork);
        _isLastRun = LeavesNoRoom();

        // Where even a short run takes many seconds, the first only freezes the best center so far.
        bool isQuench = _run == 0 && walk.Problem.K == 1 && Walks.AreLarge(walk.Problem.Table);
        walk.Start(isQuench ? turn.Bounds.Centers : Starts.For(walk.Problem, Basis(turn.Bounds), _run, _random, turn));
        (_run, _progress) = (_run + 1, isQuench ? 1 : 0);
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
