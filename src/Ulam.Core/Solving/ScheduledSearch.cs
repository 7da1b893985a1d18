using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// A search as the <see cref="Schedule"/> sees it. Effort is shared by stride scheduling (Waldspurger and Weihl, 1995):
/// each search has a virtual time, a turn advances it by the turn's work divided by the search's share, and the search
/// with the earliest virtual time goes next.
/// </summary>
/// <param name="method">The name of its method.</param>
/// <param name="search">The search.</param>
/// <param name="bounds">The bounds of the part of the problem that it works on.</param>
/// <param name="partShare">That part's claim on the effort, up to 1.</param>
/// <param name="number">Breaks ties between searches.</param>
internal sealed class ScheduledSearch(string method, ISearch search, Bounds bounds, double partShare, int number)
{
    private const double MaxPriority = 1.5;

    // A search's first turns go mostly on compiling it, so its speed starts from this much work at the nominal rate.
    private const double AssumedWork = 1e8;

    private double _priority = 1;
    private long _work;
    private double _nanoseconds;

    /// <summary>The search whose turn is due first comes first.</summary>
    public static IComparer<ScheduledSearch> ByDueTime { get; } = Comparer<ScheduledSearch>.Create((first, second) =>
        first.DueAt != second.DueAt ? first.DueAt.CompareTo(second.DueAt) : first.Number - second.Number);

    public string Method { get; } = method;

    public ISearch Search { get; } = search;

    public Bounds Bounds { get; } = bounds;

    public int Number { get; } = number;

    public double Share { get; private set; } = search.Share * partShare;

    /// <summary>The virtual time at which its next turn is due.</summary>
    public double DueAt { get; private set; } = search.Share > 0 ? search.MinQuota / search.Share : 0;

    /// <summary>The work that it does in a nanosecond, as measured. Only a run with a time limit may use it.</summary>
    public double Speed => (_work + AssumedWork) / (_nanoseconds + AssumedWork);

    /// <summary>Merges a finished turn, and raises the search's priority for a while if it narrowed the gap.</summary>
    /// <param name="turn">The turn.</param>
    /// <param name="start">The virtual time at which it began.</param>
    /// <param name="took">How long it really ran, where the run need not be reproducible.</param>
    public void Finish(Turn turn, double start, TimeSpan? took)
    {
        _work += turn.Spent;
        _nanoseconds += took?.TotalNanoseconds ?? 0;
        double charge = (took?.TotalNanoseconds ?? Schedule.Charge(turn)) + (turn.HasPassed ? turn.Remaining : 0);
        DueAt = start + charge / Share;
        _priority = Bounds.Merge(turn.Bounds) ? MaxPriority : Math.Max(1, 0.95 * _priority);
        Share = Search.Share * partShare * _priority;
    }
}
