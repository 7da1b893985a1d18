using System.Diagnostics;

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
    /// <summary>With four times as many, the back end went on for over a second after it was told to stop.</summary>
    public const int MaxEntries = 50_000;

    // Past this size the back end spends seconds on reading a program, and has proved none.
    private const int MaxConstraints = 150_000;

    // With more rankings an item, a center is proved sooner by pairs of items. A median needs the tight relaxation.
    private const int MaxHoldersForRankingPairs = 16;

    // Loading a back end takes about as long as the other searches need for this much each.
    private const long FirstAllowance = 40_000_000;

    private const int Dodges = 8;
    private const double MaxShare = 3, Overrun = 4, UsualConstraints = 20_000;

    private readonly bool _isAlone = context.IsAlone;
    private readonly RandomSource _random = context.Random(0);
    private CycleModel? _model;
    private IEnumerator<long>? _building;
    private long _allowance = FirstAllowance;
    private bool _hasSolved;

    public double Share { get; private set; } = 1;

    public long MinQuota { get; private set; } = FirstAllowance;

    public void Run(Turn turn)
    {
        if (!IsDue(turn) || !Build(turn))
            return;
        for (bool isSolved = true; isSolved && Share > 0 && !turn.IsOver;)
            isSolved = SolveOnce(_model!, turn);
        MinQuota = Share < 1 ? 0 : QuotaWithin(turn);
    }

    private long QuotaWithin(Turn turn) => Math.Clamp(turn.Horizon - turn.Spent, FirstAllowance, _allowance);

    // A solve cannot be split, and overruns its work severalfold on noise. So with little hope the search waits, on
    // short turns, until either the gap narrows or its share of the whole run can pay for one.
    private bool IsDue(Turn turn)
    {
        double before = Share;
        if (MinQuota == 0 || _model is null)
            Share = ShareAt(turn.Bounds);
        bool canPay = Share >= 1 || turn.Horizon * Share / before >= Overrun * _allowance;
        if (canPay && MinQuota > 0)
            return true;
        if (!canPay)
            turn.Pass();
        MinQuota = canPay ? QuotaWithin(turn) : 0;
        return false;
    }

    // Says whether the model is ready.
    private bool Build(Turn turn)
    {
        if (_model is null)
        {
            bool byItems = problem.Objective == Objective.Center
                && problem.Entries.MaxFrequency > MaxHoldersForRankingPairs
                && ItemPairModel.LinkCount(problem.Table) <= MaxConstraints / 2;
            _model = byItems ? new ItemPairModel(problem) : new RankingPairModel(problem);
            _building = _model.Build().GetEnumerator();
            turn.Spend(20L * problem.Table.EntryCount);
        }

        while (_building is not null && !turn.IsOver)
        {
            // Whatever is left out here is added when values break it, though too slowly to be worth others' time.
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

        // The order that costs least has values in this range, unless it is no news.
        long work = Math.Min(_allowance, Math.Max(turn.Remaining, turn.Horizon - turn.Spent));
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
            Reconsider(bounds);
        return answer.IsComplete;
    }

    private void Reconsider(Bounds bounds)
    {
        // Near a proof, one long solve is worth more than several that are cut short.
        bool isNear = (_isAlone || HopeAt(bounds) > 0.7) && context.Depth == 0 && _allowance > FirstAllowance;
        _allowance = (long)Math.Min((isNear ? 64.0 : 4.0) * _allowance, long.MaxValue / 4);
        Share = ShareAt(bounds);
    }

    private double ShareAt(Bounds bounds) =>
        _isAlone || (_model is null && IsQuiet(bounds)) ? 1 : Math.Max(0.01, MaxShare * HopeAt(bounds));

    // Where few entries move, annealing may be far off and the gap says little. The first solve often settles those.
    private bool IsQuiet(Bounds bounds) => 10.0 * bounds.LowerBound * problem.Table.Count
        < (double)problem.Table.EntryCount * (problem.Objective == Objective.Median ? problem.Table.TotalWeight : 1);

    // The next solve would dodge each cycle by moving one more entry, and meet the cycles behind it. Dodging at random
    // a few times here finds many of those, at a small part of the cost of a solve.
    private void ForbidCycles(CycleModel model, bool[] isMoved, Turn turn)
    {
        for (int dodge = 0; dodge <= Dodges && !turn.MustStop; dodge++)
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

    // Once a solve takes long, the back end closes a gap of a few moves or none, unless it has solved the model before.
    private double HopeAt(Bounds bounds)
    {
        const int FewHolders = 5, SmallRadius = 4;
        bool isMedian = problem.Objective == Objective.Median;
        double move = isMedian ? (double)problem.Table.TotalWeight / problem.Table.Count : 0.5;
        double fewMoves = _hasSolved ? 30 : 3;
        double hope = Math.Pow(Math.Min(1, fewMoves * move / (bounds.Cutoff - bounds.LowerBound)), 2);

        // A center's gap is always a few moves, yet it closes only where the rankings are few or the radius is small.
        bool isLikely = isMedian || _hasSolved
            || problem.Entries.MaxFrequency <= FewHolders || bounds.Cutoff <= SmallRadius;
        return (isLikely ? hope : hope / 20) / (1 + (_model?.Program.ConstraintCount ?? 0) / UsualConstraints);
    }
}
