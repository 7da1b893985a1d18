using Ulam.Searching;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Finds one center by passes of the <see cref="PrefixTraversal"/>. A pass looks at every order that costs less than a
/// target, so when it ends, the target or the best cost is a lower bound. The work grows steeply with the target, so it
/// is estimated first. Where a proof of optimality is affordable, the search claims most of the effort. Otherwise it
/// proves a lower target.
/// </summary>
internal sealed class PrefixSearch(Problem problem, SearchContext context) : SteppedSearch
{
    public const string Name = "prefix";

    private const double ProofShare = 8, BoundShare = 0.5;

    // A proof is affordable up to this many times the work that a share of 1 would get. That allows for its larger
    // share, and for the error of the estimate.
    private const double ProofWorkFactor = 5;

    // A pass this short costs less than estimating it.
    private const long FirstPassWork = 2_000_000;

    // A proof that takes more work than this comes after a cheaper pass, so that an interrupted run has some bound.
    private const double ShortProof = 3e8;

    // The work that is assumed to be left where a run has no limit, and in a nested solve.
    private const double LongestHorizon = 1e13, NestedHorizon = 1e9;

    private readonly bool _isAlone = context.IsAlone;
    private readonly ParallelTraversal _parallel = new(problem, context.Breadth);
    private readonly TreeSize _size = TreeSize.For(problem.Table, context.Random(0));
    private TreeShape _shape = TreeShape.Halves;
    private long _target = long.MaxValue;
    private double _proofWork;
    private double _horizon;

    private long Target => Math.Min(_target, Bounds.Cutoff);

    protected override IEnumerable<long> Steps()
    {
        _horizon = context.Depth > 0 ? NestedHorizon : Math.Min(Turn.Horizon, LongestHorizon);

        // An easy problem ends with this first pass.
        foreach (long work in Pass(() => Spent < FirstPassWork))
            yield return work;

        MinQuota = _parallel.MinQuota;

        // Each round ends with a proof, or with better centers, which make the tree smaller.
        while (true)
        {
            long cutoff = Bounds.Cutoff;
            foreach (long work in EstimateProof())
                yield return work;
            bool isAffordable = _proofWork <= ProofWorkFactor * _horizon || _isAlone;
            foreach (long work in isAffordable ? ProveOptimum() : ProveLess(cutoff))
                yield return work;
        }
    }

    private IEnumerable<long> ProveOptimum()
    {
        Share = _isAlone ? 1 : ProofShare;
        double forBound = Math.Min(_proofWork, _horizon) / 12;
        foreach (long work in _proofWork > ShortProof ? BoundWithin(forBound, () => true) : [])
            yield return work;

        // Once a pass has run far past its estimate, its end may be arbitrarily far off, so its share fades.
        (_target, long start) = (long.MaxValue, Spent);
        foreach (long work in Pass(() => true))
        {
            Share = _isAlone ? 1 : Faded(ProofShare, Math.Max(0, Spent - start - (long)(4 * _proofWork)), _horizon / 4);
            yield return work;
        }
    }

    // Ends once there are better centers, since they may bring the proof within reach.
    private IEnumerable<long> ProveLess(long cutoff)
    {
        Share = BoundShare;
        IEnumerable<long> passes = BoundWithin(_horizon / 32, IsCurrent).Concat(BoundWithin(_horizon / 4, IsCurrent));
        return passes.Concat(WaitWhile(IsCurrent));

        bool IsCurrent() => Bounds.Cutoff == cutoff;
    }

    private IEnumerable<long> EstimateProof()
    {
        _target = long.MaxValue;
        PrefixTraversal traversal = SamplingTraversal();
        foreach (long work in _size.ChooseShape(traversal, problem.Table.ItemCount, () => Turn))
            yield return work;
        (_proofWork, _shape) = (_size.Work, traversal.Shape);
    }

    // Bisects for the highest target that can be afforded, and runs its pass unless another search gets there first.
    private IEnumerable<long> BoundWithin(double affordable, Func<bool> isWanted)
    {
        (long affordableTarget, long tooHigh) = (Bounds.LowerBound, Bounds.Cutoff);
        for (int step = 0; step < 4 && tooHigh - affordableTarget > 1 && isWanted(); step++)
        {
            _target = affordableTarget + (tooHigh - affordableTarget) / 2;
            foreach (long work in _size.Estimate(SamplingTraversal(), () => Turn))
                yield return work;
            (affordableTarget, tooHigh) = _size.Work <= affordable ? (_target, tooHigh) : (affordableTarget, _target);
        }

        (_target, long start) = (affordableTarget, Spent);
        foreach (long work in Pass(() => isWanted() && Target > Bounds.LowerBound && Spent - start < 4 * affordable))
            yield return work;
    }

    private PrefixTraversal SamplingTraversal()
    {
        PrefixTraversal traversal = _parallel.TraversalAt(0);
        traversal.Shape = _shape;
        Configure(traversal, Bounds);
        return traversal;
    }

    private IEnumerable<long> Pass(Func<bool> isWanted)
    {
        for (_parallel.Restart(_shape); !_parallel.IsDone && isWanted();)
        {
            _parallel.Advance(Turn, (traversal, _, bounds) => Configure(traversal, bounds));
            if (_parallel.IsDone)
                EndPass();
            yield return 0;
        }
    }

    // The checker walks the tree again, so the proof only says how it was cut.
    private void EndPass()
    {
        (long target, int maxAhead) = (Target, _shape.MaxAhead);
        Bounds.Prove(target);
        if (!problem.IsCertified)
            return;

        int[] items = _parallel.TraversalAt(0).BranchingOrder;
        Bounds.Certify(new(target, writer => writer.Line("prefixes").Numbers(target, maxAhead).List(items)));
    }

    private void Configure(PrefixTraversal traversal, Bounds bounds)
    {
        long target = Math.Min(_target, bounds.Cutoff);
        if (problem.Objective == Objective.Median)
        {
            traversal.CostFunction ??= CostFunction.Total(problem.Table);
            traversal.Limit = target;
        }
        else
        {
            // An order is below the target where no ranking is beyond the target less one, so that it scores 0.
            traversal.CostFunction = CostFunction.Beyond(problem.Table, Math.Max(target - 1, 0));
            traversal.Limit = Math.Min(target, 1);
        }

        traversal.Found = (order, turn) =>
        {
            turn.Offer(order);
            Configure(traversal, turn.Bounds);
        };
    }
}
