using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Polishing;
using Ulam.Presolve;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Rules;

/// <summary>
/// The steps around the solver that find the Kemeny or blend order of one cluster. Where the pairs are too many to
/// list, the solver gets only the head of a good first order, and the other items follow as that order has them.
/// </summary>
internal sealed class PairSearch
{
    // What one profile alone may have: pairs for the solver, and entries read in counting their votes.
    private const double MaxPairs = 500_000, MaxCountingWork = 2e9;

    // The head has at least the first number of items, however many profiles share the work. Where the others are
    // tied last it has at most the second, since few rankings list the items further down.
    private const int MinHead = 100, MaxHeadBeforeLastTier = 300;

    private const double ImprovingWork = 1e9, StartingWork = 2e8, PolishingWork = 3e8;
    private const int MaxPolishingSweeps = 8;

    // Where an item is in more rankings than this, on average, the first orders are made from this many.
    private const int SampleSize = 5000;

    private readonly RankingTable _table;
    private readonly CostWeights _weights;
    private readonly double _share;
    private readonly int _headSize;
    private readonly Order _byMedianPlace;
    private readonly SwapProof _proof;
    private Order _best;
    private Int128 _bestCost = Int128.MaxValue;
    private Int128 _lowerBound;
    private Solution? _solved;

    /// <param name="table">The cluster's rankings.</param>
    /// <param name="weights">The cost to minimize.</param>
    /// <param name="share">This cluster's part of the work, where there are others.</param>
    public PairSearch(RankingTable table, CostWeights weights, double share)
    {
        (_table, _weights, _share) = (EqualRankings.Merge(table, out List<int> firsts), weights, share);
        _proof = new SwapProof(_table, firsts, weights);
        _headSize = HeadSize();
        RankingTable sample = table.EntryCount > (long)SampleSize * table.ItemCount ? Sample(table) : table;
        _best = _byMedianPlace = PositionalRules.Apply(ConsensusRule.MedianPlace, sample).Order;
        if (NeedsGoodStart)
        {
            Offer(_byMedianPlace);
            Offer(PositionalRules.Apply(ConsensusRule.Borda, sample).Order);
        }
    }

    /// <summary>Whether the pairs are too many for the solver to get all the items.</summary>
    public bool CoversOnlyHead => _headSize < _table.ItemCount;

    /// <summary>
    /// The rankings, where their Ulam median should be a candidate for the first order. Places alone interleave long
    /// rankings of different items badly, and are shifted by every far move.
    /// </summary>
    public Profile? MedianToTry => CoversOnlyHead && !_table.HasImplicitLastTier ? Profile.Unnamed(_table) : null;

    /// <summary>The problem for the solver, once <see cref="Prepare"/> has had time to make it.</summary>
    public PairReduction? Reduction { get; private set; }

    /// <summary>The best order so far, as a start for the solver on the reduction.</summary>
    public Order Start => Reduction!.Project(_best);

    public ClusterOrder Result => new(_best)
    {
        LowerBound = _lowerBound,
        Reduction = Reduction,
        Solved = _solved,
        Certificate = _proof.Certificate,
    };

    /// <summary>On few items the solver does well from any start, and seeking one would only take its time.</summary>
    public bool NeedsGoodStart => CoversOnlyHead || _table.ItemCount > MinHead;

    /// <summary>Takes the solution of <see cref="MedianToTry"/>. Its bound holds for the moves of any order.</summary>
    public void TakeMedian(Solution median)
    {
        Offer(median.Centers[0]);
        _lowerBound = _weights.CostOf(median.LowerBound, swaps: 0);
        if (median.Certificate is { } certificate)
            _proof.TakeMoves(certificate);
    }

    public void Prepare(StopSignal stop)
    {
        if (NeedsGoodStart)
        {
            double work = (CoversOnlyHead ? ImprovingWork : StartingWork) * _share;
            Offer(new LocalKemenization(_table).Improve(_best, work, stop));
        }

        Reduction = PairReduction.Of(_table, [.. _best.Items.Take(_headSize).Order()], _weights, stop);
    }

    /// <summary>Takes an order of the reduction's items as the start, if it is the best so far.</summary>
    public void OfferStart(Order covered) => Offer(Reduction!.Lift(covered, _best));

    /// <summary>Takes the solution of the reduction.</summary>
    public void Finish(Solution solution, StopSignal stop)
    {
        PairReduction reduction = Reduction!;
        _solved = solution;
        _lowerBound = Int128.Max(_lowerBound, reduction.LowerBoundFrom(solution.LowerBound));
        if (solution.Certificate is { } certificate)
            _proof.TakeReduced(reduction, certificate);

        // Among equally good orders, the solver prefers one by the places in its own profile, which for pairs mean
        // little. So each item is moved as near to its median place in the real rankings as it can go at no cost.
        var problem = new Problem(reduction.Profile.Table, Objective.Median, 1);
        double sweepWork = (double)PatienceScorer.WorkOf(problem.Table) * _headSize;
        int sweeps = (int)Math.Min(MaxPolishingSweeps, PolishingWork * _share / sweepWork);
        var polish = new InsertionPolish(problem, solution.Centers[0], reduction.Project(_byMedianPlace), int.MaxValue);
        Order found = reduction.Lift(polish.Run(sweeps, stop), _best);
        if (NeedsGoodStart)
            Offer(found);
        else
            _best = found;
    }

    private static RankingTable Sample(RankingTable table)
    {
        (int[] rankings, long[] weights) =
            ClusterMembers.AtMost(SampleSize, table, [.. Enumerable.Range(0, table.Count)]);
        return table.Select(rankings).WithWeights(weights);
    }

    private void Offer(Order order)
    {
        Int128 cost = _weights.CostOf(_table, order);
        if (cost < _bestCost)
            (_best, _bestCost) = (order, cost);
    }

    private int HeadSize()
    {
        double items = _table.ItemCount, squaredLengths = 0;
        for (int ranking = 0; ranking < _table.Count; ranking++)
            squaredLengths += Math.Pow(_table.LengthOf(ranking), 2);

        // The blend lists the last tier, so there the head is also limited by memory.
        bool listsLastTier = _table.HasImplicitLastTier && _weights.Move > 0;
        double listable = listsLastTier ? (double)_table.MaxEntriesListed / _table.Count : items;
        double pairs = Math.Min(items * items, _table.HasImplicitLastTier ? double.MaxValue : squaredLengths) / 2;
        if (pairs <= MaxPairs * _share && squaredLengths <= MaxCountingWork * _share && items <= listable)
            return _table.ItemCount;

        double affordable = Math.Sqrt(_share * Math.Min(2 * MaxPairs, MaxCountingWork / _table.Count));
        if (_table.HasImplicitLastTier)
            affordable = Math.Min(affordable, MaxHeadBeforeLastTier);
        return (int)Math.Min(Math.Max(affordable, MinHead), Math.Min(items, listable));
    }
}
