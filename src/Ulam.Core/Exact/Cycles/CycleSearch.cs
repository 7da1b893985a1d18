using System.Diagnostics;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// One center by lazy constraints: solve the <see cref="CycleModel"/> as it stands, take its optimum as a lower bound,
/// turn its values into an order, rule out the cycles that they keep, and solve again.
/// </summary>
/// <remarks>
/// A back end cannot pause, so a solve that runs out of work is lost, and the next one gets several times as much.
/// </remarks>
internal sealed class CycleSearch(Problem problem, SearchContext context, ExactBackend backend) : ISearch
{
    /// <summary>
    /// The most entries. With four times as many, the back end took over a second to stop when told to.
    /// </summary>
    public const int MaxEntries = 50_000;

    // Past this size the back end spends seconds on reading a program, and has proved none.
    private const int MaxConstraints = 150_000;

    // Where some item is in more rankings than this, the model by pairs of items proves a center sooner. A median
    // always needs the tight relaxation of the other model.
    private const int MaxFrequencyForRankingPairs = 16;

    // The work for the first solve. Loading the back end takes about as long, so the other searches each get this much
    // first.
    private const long FirstWorkLimit = 40_000_000;

    private const int Perturbations = 8;
    private const double MaxShare = 3, Overrun = 4, UsualConstraints = 20_000;

    private readonly bool _isAlone = context.IsAlone;
    private readonly RandomSource _random = context.Random(0);
    private CycleModel? _model;
    private IEnumerator<long>? _building;
    private long _workLimit = FirstWorkLimit;
    private bool _hasSolved;

    public double Share { get; private set; } = 1;

    public long MinQuota { get; private set; } = FirstWorkLimit;

    public void Run(Turn turn)
    {
        if (!IsDue(turn) || !Build(turn))
            return;
        for (bool isSolved = true; isSolved && Share > 0 && !turn.IsOver;)
            isSolved = SolveOnce(_model!, turn);
        MinQuota = Share < 1 ? 0 : QuotaWithin(turn);
    }

    private long QuotaWithin(Turn turn) => Math.Clamp(turn.Horizon - turn.Spent, FirstWorkLimit, _workLimit);

    // A solve cannot be paused, and on noisy rankings it takes several times its work limit. So where a proof is
    // unlikely, the search passes short turns until the gap narrows, or until its share of the whole run covers a
    // solve.
    private bool IsDue(Turn turn)
    {
        double before = Share;
        if (MinQuota == 0 || _model is null)
            Share = ShareAt(turn.Bounds);
        bool isAffordable = Share >= 1 || turn.Horizon * Share / before >= Overrun * _workLimit;
        if (isAffordable && MinQuota > 0)
            return true;
        if (!isAffordable)
            turn.Pass();
        MinQuota = isAffordable ? QuotaWithin(turn) : 0;
        return false;
    }

    // Says whether the model is ready.
    private bool Build(Turn turn)
    {
        if (_model is null)
        {
            bool byItems = problem.Objective == Objective.Center
                && problem.Entries.MaxFrequency > MaxFrequencyForRankingPairs
                && ItemPairModel.LinkCount(problem.Table) <= MaxConstraints / 2;
            _model = byItems ? new ItemPairModel(problem) : new RankingPairModel(problem);
            _building = _model.Build().GetEnumerator();
            turn.Spend(20L * problem.Table.EntryCount);
        }

        while (_building is not null && !turn.IsOver)
        {
            // Constraints that do not fit are added later, when some values violate them. That is too slow to compete
            // with other searches.
            bool isFull = _model.Program.ConstraintCount > MaxConstraints;
            if (isFull && !_isAlone)
                Share = 0;
            if (isFull || !_building.MoveNext())
                _building = null;
            else
                turn.Spend(_building.Current);
        }

        return _building is null;
    }

    // Says whether the back end came to an end.
    private bool SolveOnce(CycleModel model, Turn turn)
    {
        Bounds bounds = turn.Bounds;
        if (problem.Known is { } known && !model.Program.Allows(model.ValuesOf(known.Centers[0])))
            throw new UnreachableException("A constraint of the cycle model excludes the known optimum.");
        if (problem.IsChecked && !model.Program.Allows(model.ValuesOf(bounds.Centers[0])))
            throw new UnreachableException("A constraint of the cycle model excludes the best order so far.");

        // If the optimum is below the cutoff, its values cost from the lower bound up to the cutoff less one.
        long work = Math.Min(_workLimit, Math.Max(turn.Remaining, turn.Horizon - turn.Spent));
        var request = new ProgramRequest(model.Program, bounds.LowerBound, bounds.Cutoff - 1, work)
        {
            Hint = model.ValuesOf(bounds.Centers[0]),
            UsesRelaxation = model.UsesRelaxation,
            Seed = _random.Next(int.MaxValue),
        };
        if (backend.Solve(request, turn.Stop) is not { } answer)
        {
            Share = 0;
            return false;
        }

        turn.Spend(answer.Work);
        bounds.Prove(answer.LowerBound);
        if (answer.Values is { } isMoved)
        {
            turn.Spend(300L * problem.Table.EntryCount);
            turn.Offer(KeptOrder.Of(problem.Table, isMoved, bounds.Centers[0]));
            ForbidCycles(model, isMoved, turn);
            _hasSolved |= answer.IsComplete;
        }

        if (!answer.IsComplete)
            RaiseWorkLimit(bounds);
        return answer.IsComplete;
    }

    private void RaiseWorkLimit(Bounds bounds)
    {
        // Near a proof, one long solve is worth more than several that are cut short.
        bool isNear = (_isAlone || ChanceOfProof(bounds) > 0.7) && context.Depth == 0 && _workLimit > FirstWorkLimit;
        _workLimit = (long)Math.Min((isNear ? 64.0 : 4.0) * _workLimit, long.MaxValue / 4);
        Share = ShareAt(bounds);
    }

    private double ShareAt(Bounds bounds) =>
        _isAlone || (_model is null && MovesFewEntries(bounds)) ? 1 : Math.Max(0.01, MaxShare * ChanceOfProof(bounds));

    // Where few entries move, annealing may be far off and the gap says little. The first solve often settles those.
    private bool MovesFewEntries(Bounds bounds) => 10.0 * bounds.LowerBound * problem.Table.Count
        < (double)problem.Table.EntryCount * (problem.Objective == Objective.Median ? problem.Table.TotalWeight : 1);

    // The next solve would break each cycle by moving one more entry, and then meet other cycles. Moving a few entries
    // at random here finds many of those, at a small part of the cost of a solve.
    private void ForbidCycles(CycleModel model, bool[] isMoved, Turn turn)
    {
        for (int round = 0; round <= Perturbations && !turn.MustStop; round++)
        {
            List<Arc[]> cycles = KeptCycles.Find(problem, isMoved, turn);
            if (cycles.Count == 0)
                break;
            cycles.ForEach(model.Forbid);
            Arc[] cycle = cycles[_random.Next(cycles.Count)];
            Arc arc = cycle[_random.Next(cycle.Length)];
            isMoved[problem.Table.StartOf(arc.Ranking) + (_random.Next(2) == 0 ? arc.Above : arc.Below)] = true;
        }
    }

    // A rough estimate of the chance that the back end closes the gap. As measured, a solve that takes long closes a
    // gap of a few moves at most, or of a few tens where an earlier solve of the model came to an end.
    private double ChanceOfProof(Bounds bounds)
    {
        const int LowFrequency = 5, SmallRadius = 4;
        bool isMedian = problem.Objective == Objective.Median;
        double move = isMedian ? (double)problem.Table.TotalWeight / problem.Table.Count : 0.5;
        double fewMoves = _hasSolved ? 30 : 3;
        double chance = Math.Pow(Math.Min(1, fewMoves * move / (bounds.Cutoff - bounds.LowerBound)), 2);

        // A center's gap is always a few moves, yet it closes only where the rankings are few or the radius is small.
        bool isLikely = isMedian || _hasSolved
            || problem.Entries.MaxFrequency <= LowFrequency || bounds.Cutoff <= SmallRadius;
        return (isLikely ? chance : chance / 20) / (1 + (_model?.Program.ConstraintCount ?? 0) / UsualConstraints);
    }
}
