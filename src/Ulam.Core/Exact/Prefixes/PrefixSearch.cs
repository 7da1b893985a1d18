using Ulam.Searching;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// One center by passes of the <see cref="PrefixWalk"/>. A pass with a target looks at every order that costs less, so
/// when it ends, the target or the best cost is a lower bound. Its work grows steeply with the target, and is estimated
/// first: a proof that is within reach claims most of the effort, and otherwise the search settles for a lower target.
/// </summary>
internal sealed class PrefixSearch(Problem problem, SearchContext context) : SteppedSearch
{
    public const string Name = "prefix";

    private const double ProofShare = 8, BoundShare = 0.5;

    // A proof's share brings it about this many times the work that a share of 1 would, with the estimate's error.
    private const double Reach = 5;

    // A pass this short costs less than estimating it.
    private const long OpeningWork = 2_000_000;

    // A longer proof gets a cheaper pass before it, for a bound that an interrupted run would keep.
    private const double ShortProof = 3e8;

    // What a run is taken to have where no end is in sight.
    private const double LongestHorizon = 1e13, NestedHorizon = 1e9;

    private readonly bool _isAlone = context.IsAlone;
    private readonly PrefixTeam _team = new(problem, context.Breadth);
    private readonly TreeSize _size = TreeSize.For(problem.Table, context.Random(0));
    private TreeShape _shape = TreeShape.Halves;
    private long _target = long.MaxValue;
    private double _proofWork;
    private double _horizon;

    private long Target => Math.Min(_target, Bounds.Cutoff);

    protected override IEnumerable<long> Steps()
    {
        _horizon = context.Depth > 0 ? NestedHorizon : Math.Min(Turn.Horizon, LongestHorizon);
        foreach (long work in Pass(() => Spent < OpeningWork))
            yield return work;

        MinQuota = _team.MinQuota;
        while (true)
        {
            long cutoff = Bounds.Cutoff;
            foreach (long work in EstimateProof())
                yield return work;
            foreach (long work in _proofWork <= Reach * _horizon || _isAlone ? Prove() : Bound(cutoff))
                yield return work;
        }
    }

    private IEnumerable<long> Prove()
    {
        Share = _isAlone ? 1 : ProofShare;
        double forBound = Math.Min(_proofWork, _horizon) / 12;
        foreach (long work in _proofWork > ShortProof ? BoundWithin(forBound, () => true) : [])
            yield return work;

        // Far past its estimate, the proof is no nearer than a new one would be.
        (_target, long start) = (long.MaxValue, Spent);
        foreach (long work in Pass(() => true))
        {
            Share = _isAlone ? 1 : Faded(ProofShare, Math.Max(0, Spent - start - (long)(4 * _proofWork)), _horizon / 4);
            yield return work;
        }
    }

    // Ends once there are better centers, since they may bring the proof within reach.
    private IEnumerable<long> Bound(long cutoff)
    {
        Share = BoundShare;
        IEnumerable<long> passes = BoundWithin(_horizon / 32, IsCurrent).Concat(BoundWithin(_horizon / 4, IsCurrent));
        return passes.Concat(WaitWhile(IsCurrent));

        bool IsCurrent() => Bounds.Cutoff == cutoff;
    }

    private IEnumerable<long> EstimateProof()
    {
        _target = long.MaxValue;
        PrefixWalk walk = SamplingWalk();
        foreach (long work in _size.ChooseShape(walk, problem.Table.ItemCount, () => Turn))
            yield return work;
        (_proofWork, _shape) = (_size.Work, walk.Shape);
    }

    // Bisects for the highest target that can be afforded, and runs its pass unless another search gets there first.
    private IEnumerable<long> BoundWithin(double affordable, Func<bool> isWanted)
    {
        (long cheap, long dear) = (Bounds.LowerBound, Bounds.Cutoff);
        for (int step = 0; step < 4 && dear - cheap > 1 && isWanted(); step++)
        {
            _target = cheap + (dear - cheap) / 2;
            foreach (long work in _size.Estimate(SamplingWalk(), () => Turn))
                yield return work;
            (cheap, dear) = _size.Work <= affordable ? (_target, dear) : (cheap, _target);
        }

        (_target, long start) = (cheap, Spent);
        foreach (long work in Pass(() => isWanted() && Target > Bounds.LowerBound && Spent - start < 4 * affordable))
            yield return work;
    }

    private PrefixWalk SamplingWalk()
    {
        PrefixWalk walk = _team.WalkAt(0);
        walk.Shape = _shape;
        Aim(walk, Bounds);
        return walk;
    }

    private IEnumerable<long> Pass(Func<bool> isWanted)
    {
        for (_team.Restart(_shape); !_team.IsDone && isWanted();)
        {
            _team.Advance(Turn, (walk, _, bounds) => Aim(walk, bounds));
            if (_team.IsDone)
                Bounds.Prove(Target);
            yield return 0;
        }
    }

    private void Aim(PrefixWalk walk, Bounds bounds)
    {
        long target = Math.Min(_target, bounds.Cutoff);
        if (problem.Objective == Objective.Median)
            (walk.Tariff, walk.Limit) = (walk.Tariff ?? Tariff.Total(problem.Table), target);
        else
            (walk.Tariff, walk.Limit) = (Tariff.Beyond(problem.Table, Math.Max(target - 1, 0)), Math.Min(target, 1));

        walk.Found = (order, turn) =>
        {
            turn.Offer(order);
            Aim(walk, turn.Bounds);
        };
    }
}
