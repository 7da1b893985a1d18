using System.Diagnostics;
using System.Text.Json;

namespace Ulam.Cli.Terminals;

/// <summary>
/// The live line that shows how a run stands. A timer draws it, so its clock runs while the search finds nothing new,
/// a search that improves a thousand times a second does not wait for the screen, and a short run shows nothing.
/// </summary>
internal sealed class StatusLine : IProgress<SolveProgress>, IDisposable
{
    private readonly Terminal _terminal;
    private readonly Timer? _timer;
    private readonly Lock _lock = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private string? _activity; // Null once the line is gone.
    private SolveProgress? _progress;

    public StatusLine(Terminal terminal, string activity)
    {
        (_terminal, _activity) = (terminal, activity);
        if (terminal.ShowsStatus || terminal.SendsMessages)
            _timer = new Timer(_ => Draw(), null, dueTime: 400, period: 100);
    }

    /// <summary>Names what the run does from now on.</summary>
    public void Begin(string activity)
    {
        lock (_lock)
            (_activity, _progress) = (activity, null);
    }

    public void Report(SolveProgress value)
    {
        lock (_lock)
            _progress = value;
    }

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_lock)
        {
            _activity = null;
            _terminal.ShowStatus("");
        }
    }

    private void Draw()
    {
        lock (_lock)
        {
            if (_activity is null)
                return;

            double seconds = Stopwatch.GetElapsedTime(_start).TotalSeconds;
            if (_terminal.SendsMessages)
            {
                _terminal.Send(new("progress", _activity, json => WriteFacts(json, seconds)));
                return;
            }

            string status = $"{_activity}  {seconds:0.0} s";
            if (_progress is { } best)
                status += $"  cost {best.Cost:N0}  lower bound {best.LowerBound:N0}";
            if (_terminal.Interrupts.Happened)
                status += "  stopping (Ctrl-C again to quit)";
            else if (_progress is not null)
                status += "  (Ctrl-C takes this answer)";
            _terminal.ShowStatus(status);
        }
    }

    private void WriteFacts(Utf8JsonWriter json, double seconds)
    {
        json.WriteNumber("seconds", Math.Round(seconds, 3));
        if (_progress is not { } best)
            return;
        json.WriteNumber("cost", best.Cost);
        json.WriteNumber("lowerBound", best.LowerBound);
    }
}
