namespace Ulam.Cli.Terminals;

/// <summary>
/// Decides what Ctrl-C means. Until a search starts there is nothing to save, so it ends the process. From then on
/// it asks the search for its best answer, and only a second one ends the process.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "It has no timer to release.")]
internal sealed class Interrupts
{
    // Programs such as timeout signal the process and then its group, which is one request and not two.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource _source = new();
    private volatile bool _isDeferred;
    private long _firstAt;

    /// <summary>Whether the search was asked to stop.</summary>
    public bool Happened => _source.IsCancellationRequested;

    /// <summary>From now on an interrupt cancels the token that this returns.</summary>
    public CancellationToken Defer()
    {
        _isDeferred = true;
        return _source.Token;
    }

    /// <summary>Takes a signal, and returns whether the process may go on to write its answer.</summary>
    public bool Absorb()
    {
        if (!_isDeferred)
            return false;

        long now = Environment.TickCount64;
        long firstAt = Interlocked.CompareExchange(ref _firstAt, now, 0);
        _source.Cancel();
        return firstAt == 0 || now - firstAt < EchoMilliseconds;
    }
}
