using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// The paper's FPT algorithm for the k-median (cor:fpt-median): reduce to the kernel, solve that exactly, and lift.
/// The budget d is the one asked about, or else the best cost so far, so that the kernel has the same optimum.
/// </summary>
internal sealed class KernelSearch(Problem problem, SearchContext context) : ISearch
{
    // Under auto, a kernel must be at most this part of the problem to be worth a second solve beside the first.
    private const double MaxSize = 0.9;

    // The share while there is nothing to do but wait for a better cost, which may give a smaller kernel.
    private const double WaitingShare = 0.05;

    private long _budget = long.MaxValue;
    private Kernelization? _kernel;
    private INestedSolve? _solve;

    public double Share { get; private set; } = 1;

    public long MinQuota { get; } = (long)Math.Min(10.0 * problem.Table.EntryCount * problem.K, 1e9);

    private bool IsAuto => !context.IsAlone;

    public void Run(Turn turn)
    {
        // R1: every ranking but k is at least one move from its center.
        Bounds bounds = turn.Bounds;
        bounds.Prove(problem.Table.Count - problem.K);
        if (bounds.IsSettled)
            return;

        // No run is ever cut where the budget is as large as the rankings are long.
        if (IsAuto && bounds.LowerBound >= MaxSize * problem.Table.ItemCount)
        {
            (Share, _kernel, _solve) = (0, null, null);
            return;
        }

        long budget = Math.Min(bounds.Cost, problem.Budget ?? long.MaxValue);
        if (_solve is null ? budget < MaxSize * _budget : IsAuto && budget < _budget / 2)
            Reduce(budget, turn);
        if (_solve is null)
        {
            Share = WaitingShare;
            turn.Pass();
            return;
        }

        _solve.Advance(turn);
        Bounds found = _solve.Bounds;
        if (found.Cost <= _budget && found.Cost < bounds.Cost)
            turn.Offer(_kernel?.Lift(found.Centers) ?? found.Centers);
        bounds.Prove(Math.Min(found.LowerBound, _budget + 1));
        Share = 1;
    }

    private void Reduce(long budget, Turn turn)
    {
        RankingTable table = problem.Table;
        (_budget, _kernel, _solve) = (budget, null, null);
        if (IsAuto && budget >= MaxSize * table.ItemCount)
            return;

        List<NearComponent>? components = new NearComponents(table, budget, turn).Find(problem.K);
        if (turn.MustStop)
            return;
        if (components is null)
        {
            turn.Bounds.Prove(budget + 1); // Two of k + 1 rankings share a center, and are too far apart for it.
            return;
        }

        // Where the rules shrink nothing, the problem is its own kernel.
        var kernel = new Kernelization(table, components, budget);
        turn.Spend(4L * table.EntryCount + 10L * components.Count * table.ItemCount);
        _kernel = kernel.ItemCount <= MaxSize * table.ItemCount ? kernel : null;
        var reduced = new Problem(_kernel?.Table ?? table, Objective.Median, problem.K) { Budget = problem.Budget };
        if (problem.K > 1 && components.Count == problem.K)
            _solve = new SeparateMedians(reduced, components, budget, context);
        else if (_kernel is not null || !IsAuto)
            _solve = context.Nest(reduced);
    }
}
