using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// A search's place in the <see cref="Schedule"/>. Effort is shared by stride scheduling (Waldspurger and Weihl, 1995):
/// a turn moves its seat's clock on by its cost over the seat's share, and the seat whose clock is earliest is due.
/// </summary>
/// <param name="search">The search.</param>
/// <param name="bounds">The bounds of its part.</param>
/// <param name="partShare">The part's claim on the effort, up to 1.</param>
/// <param name="number">Breaks ties between seats.</param>
internal sealed class Seat(ISearch search, Bounds bounds, double partShare, int number)
{
    private const double MaxFavour = 1.5;

    // A search's first turns go mostly on compiling it, so its speed starts from this much work at the nominal rate.
    private const double AssumedWork = 1e8;

    private double _favour = 1;
    private long _work;
    private double _nanoseconds;

    /// <summary>The seat whose turn is due first comes first.</summary>
    public static IComparer<Seat> ByTurn { get; } = Comparer<Seat>.Create((first, second) =>
        first.Clock != second.Clock ? first.Clock.CompareTo(second.Clock) : first.Number - second.Number);

    public ISearch Search { get; } = search;

    public Bounds Bounds { get; } = bounds;

    public int Number { get; } = number;

    public double Share { get; private set; } = search.Share * partShare;

    /// <summary>When its next turn is due.</summary>
    public double Clock { get; private set; } = search.Share > 0 ? search.MinQuota / search.Share : 0;

    /// <summary>The work that it does in a nanosecond, as measured. Only a run with a time limit may use it.</summary>
    public double Speed => (_work + AssumedWork) / (_nanoseconds + AssumedWork);

    /// <summary>Merges a finished turn, and favours the search for a while if it narrowed the gap.</summary>
    /// <param name="turn">The turn.</param>
    /// <param name="start">The time on the schedule's clock at which it began.</param>
    /// <param name="took">How long it really ran, where the run need not be reproducible.</param>
    public void Finish(Turn turn, double start, TimeSpan? took)
    {
        _work += turn.Spent;
        _nanoseconds += took?.TotalNanoseconds ?? 0;
        double cost = (took?.TotalNanoseconds ?? Schedule.Charge(turn)) + (turn.HasPassed ? turn.Remaining : 0);
        Clock = start + cost / Share;
        _favour = Bounds.Merge(turn.Bounds) ? MaxFavour : Math.Max(1, 0.95 * _favour);
        Share = Search.Share * partShare * _favour;
    }
}
