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
    private const long TryWork = 2_000_000, MostWastedWork = 20_000_000;

    private long _workToWaste = Math.Min(MostWastedWork, limits.Work / 4);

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
        long spent = 0;
        foreach (ISearch search in Portfolio.Openers(bounds.Problem, context))
        {
            var turn = new Turn(bounds, Math.Min(TryWork, _workToWaste - spent), limits.Stop);
            search.Run(turn);
            spent += turn.Spent;
            if (bounds.IsSettled)
                return;
        }

        _workToWaste -= spent;
    }
}
