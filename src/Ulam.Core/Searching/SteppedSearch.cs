namespace Ulam.Searching;

/// <summary>
/// A search written as one iterator, so that it reads from top to bottom although it pauses between turns. It yields
/// the work of each short step that it has not charged to the turn itself, and ends when the iterator does.
/// </summary>
/// <param name="firstShare">Its share from before its first turn.</param>
internal abstract class SteppedSearch(double firstShare = 1) : ISearch
{
    /// <summary>A step should do about this much work: enough to hide the pause, and soon over.</summary>
    public const long StepWork = 50_000;

    /// <summary>More work than any run needs, and far from overflow.</summary>
    protected const long MaxWork = long.MaxValue / 64;

    private const double WaitingShare = 0.01;

    private IEnumerator<long>? _steps;
    private Turn? _turn;
    private long _spentBefore;

    public double Share { get; protected set; } = firstShare;

    public virtual long MinQuota { get; protected set; }

    /// <summary>The turn under way. It may be another after any step, so never keep it or its bounds.</summary>
    protected Turn Turn => _turn ?? throw new InvalidOperationException("No turn is under way.");

    protected Bounds Bounds => Turn.Bounds;

    /// <summary>The work of all turns so far.</summary>
    protected long Spent => _spentBefore + (_turn?.Spent ?? 0);

    /// <summary>An estimate of the work that this search has yet to get.</summary>
    protected long WorkLeft => Math.Max(0, Turn.Horizon - Turn.Spent);

    public void Run(Turn turn)
    {
        _turn = turn;
        _steps ??= Steps().GetEnumerator();
        while (Share > 0 && !turn.IsOver)
        {
            if (_steps.MoveNext())
                turn.Spend(_steps.Current);
            else
                Share = 0;
        }

        (_spentBefore, _turn) = (Spent, null);
    }

    /// <summary>A share that halves as the work without progress reaches the patience, and goes on falling.</summary>
    protected static double Faded(double share, long workWithoutProgress, double patience) =>
        share / (1 + workWithoutProgress / patience);

    protected abstract IEnumerable<long> Steps();

    /// <summary>Passes turn after turn, for as long as a condition holds.</summary>
    protected IEnumerable<long> WaitWhile(Func<bool> isWaiting)
    {
        double share = Share;
        for (Share = WaitingShare; isWaiting();)
        {
            Turn.Pass();
            yield return 0;
        }

        Share = share;
    }

    /// <summary>
    /// The work for the next of a series of ever larger runs. A run that is cut off proves little, so the last one is
    /// fitted to the work that is left, and the one before it is not far smaller.
    /// </summary>
    protected long NextWork(long last) => Math.Min(
        WorkLeft / 16 > last ? Math.Min(6 * last, WorkLeft / 8) : Math.Max(WorkLeft / 3 * 2, 2 * last), MaxWork);
}
