using System.Diagnostics;

using Ulam.Exact.Prefixes;
using Ulam.Heuristics;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Gives each part of a problem its first centers, and tries to prove a small part outright with the prefix search.
/// Making and compiling a dozen searches takes far longer than such a proof does.
/// </summary>
internal sealed class Initialization(SearchContext context, RunLimits limits, SolveStatistics statistics)
{
    // The work for choosing a start among the rankings, in a solve of its own and in a nested one.
    private const long ChoosingWork = 30_000_000, NestedChoosingWork = 300_000;

    // With several centers and more rankings than this, the search over clusterings gains faster than further tries.
    private const int ManyRankings = 500;

    // The work for one try at a proof, and for the failed tries of all parts together.
    private const long TryWork = 2_000_000, MaxWastedWork = 20_000_000;

    // Past these, one short turn seldom proves anything.
    private const int MaxItemsToProve = 24, MaxRankingsToProve = 256;

    private long _workToWaste = Math.Min(MaxWastedWork, limits.Work / 4);
    private long _workLeft = limits.Work / 2;

    /// <param name="part">A problem with distinct rankings.</param>
    /// <param name="start">Centers to start from, if any.</param>
    public Bounds Of(Problem part, ImmutableArray<Order> start)
    {
        long began = Stopwatch.GetTimestamp();
        long work = context.Method == SolveMethod.BestInput ? limits.Work
            : limits.IsNested ? NestedChoosingWork
            : part is { K: > 1, Table.Count: > ManyRankings }
                ? Math.Min(ChoosingWork, BestInput.WorkFor(part, tries: 2))
            : ChoosingWork;
        var bounds = new Bounds(part, BestInput.Choose(part, work, context.Random(0), limits.Stop), Sources.BestInput);
        statistics.Add(Sources.BestInput, 0, Stopwatch.GetElapsedTime(began), 0, 0);

        if (!start.IsEmpty)
            Step(bounds, Sources.Start, 0, turn => turn.Offer(start));
        if (!start.IsEmpty && start.Length < part.K && part.Objective == Objective.Median && !bounds.IsSettled)
            Step(bounds, Sources.SpareCenters, 0, turn => turn.Offer(SpareCenters.Use(part, start, limits.Stop)));
        if (context.Method is SolveMethod.Auto or SolveMethod.Anneal && !bounds.IsSettled)
            Step(bounds, Sources.Borda, 0, turn => turn.Offer(Borda.Of(part.Table)));
        if (!bounds.IsSettled)
            TryToProve(bounds);
        return bounds;
    }

    private void TryToProve(Bounds bounds)
    {
        Problem part = bounds.Problem;
        long quota = Math.Min(TryWork, Math.Min(_workToWaste, _workLeft));
        bool isSmall = part is { K: 1, Table.HasImplicitLastTier: false }
            && part.Table is { ItemCount: <= MaxItemsToProve, Count: <= MaxRankingsToProve };
        if (!isSmall || quota <= 0 || context.IsAlone || context.LeftOut == PrefixSearch.Name)
            return;

        long spent = Step(bounds, PrefixSearch.Name, quota, new PrefixSearch(part, context).Run);
        _workLeft -= spent;
        _workToWaste -= bounds.IsSettled ? 0 : spent;
    }

    // Runs one turn under a name, and returns its work.
    private long Step(Bounds bounds, string method, long quota, Action<Turn> run)
    {
        (long began, long cost, long lowerBound) = (Stopwatch.GetTimestamp(), bounds.Cost, bounds.LowerBound);
        var turn = new Turn(bounds.Fork(method), quota, limits.Stop);
        run(turn);
        bounds.Merge(turn.Bounds);
        statistics.Add(
            method, turn.Spent, Stopwatch.GetElapsedTime(began), cost - bounds.Cost, bounds.LowerBound - lowerBound);
        return turn.Spent;
    }
}
