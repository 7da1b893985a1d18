using Ulam.Heuristics;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Gives each part of a problem its first centers, and tries to settle a small part outright. Making and compiling a
/// dozen searches takes far longer than such a proof does.
/// </summary>
internal sealed class Opening(SearchContext context, RunLimits limits)
{
    // The work for choosing a start among the rankings, in a solve of its own and in a nested one.
    private const long ChoosingWork = 30_000_000, NestedChoosingWork = 300_000;

    // The work for one try at a proof, and for the failed tries of all parts together.
    private const long TryWork = 2_000_000, MaxWastedWork = 20_000_000;

    private long _workToWaste = Math.Min(MaxWastedWork, limits.Work / 4);
    private long _workLeft = limits.Work / 2;

    /// <param name="part">A problem with distinct rankings.</param>
    /// <param name="start">Centers to start from, if any.</param>
    public Bounds Of(Problem part, ImmutableArray<Order> start)
    {
        long work = context.Method == SolveMethod.BestInput ? limits.Work
            : limits.IsNested ? NestedChoosingWork
            : ChoosingWork;
        var bounds = new Bounds(part, BestInput.Choose(part, work, context.Random(0), limits.Stop));
        if (context.Method is SolveMethod.Auto or SolveMethod.Anneal && !bounds.IsSettled)
            bounds.Offer([Borda.Of(part.Table)]);
        if (!start.IsEmpty)
            bounds.Offer(start);
        if (!bounds.IsSettled)
            TryToSettle(bounds);
        return bounds;
    }

    private void TryToSettle(Bounds bounds)
    {
        long quota = Math.Min(TryWork, Math.Min(_workToWaste, _workLeft));
        if (quota <= 0 || Portfolio.Opener(bounds.Problem, context) is not { } search)
            return;
        var turn = new Turn(bounds, quota, limits.Stop);
        search.Run(turn);
        _workLeft -= turn.Spent;
        _workToWaste -= bounds.IsSettled ? 0 : turn.Spent;
    }
}
