using Ulam.Searching;

namespace Ulam.OrTools;

/// <summary>Passes a stop signal on to a native solver, which cannot poll it.</summary>
internal static class Watcher
{
    private static readonly TimeSpan BetweenPolls = TimeSpan.FromMilliseconds(5);

    /// <summary>
    /// Runs a solve, and calls <paramref name="interrupt"/> on another thread once the signal is raised.
    /// </summary>
    public static T Run<T>(Func<T> solve, Action interrupt, StopSignal stop)
    {
        using var done = new ManualResetEventSlim();
        var watcher = new Thread(() =>
        {
            // A request to stop that comes before the solve starts is lost, so it is repeated.
            while (!done.Wait(BetweenPolls))
            {
                if (stop.IsRaised)
                    interrupt();
            }
        });
        watcher.Start();
        try
        {
            return solve();
        }
        finally
        {
            done.Set();
            watcher.Join();
        }
    }
}
