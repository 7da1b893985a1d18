using System.Text;

namespace Ulam.Cli.Terminals;

/// <summary>
/// All that a command sees of its process: three streams, a clock and interrupts. Tests supply their own.
/// Text written through it is made safe, so a command may pass on whatever a file holds.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private readonly Lock _errorLock = new();
    private int _statusWidth;
    private TimeSpan _waited;

    /// <summary>Standard input.</summary>
    public Stream Input { get; } = input;

    /// <summary>Standard output, for data. It is buffered, and flushed when the command returns.</summary>
    public Stream Output { get; } = new BufferedStream(output, 1 << 16);

    /// <summary>Whether a person reads standard output, rather than a file or a program.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Whether standard error is a screen that can redraw a line.</summary>
    public bool ShowsStatus { get; init; }

    /// <summary>Whether a program reads standard error, and takes each message as a line of JSON.</summary>
    public bool SendsMessages { get; init; }

    /// <summary>Called where that program has gone, so that nobody is left to take the answer.</summary>
    public Action? OnAbandoned { get; init; }

    /// <summary>Reads the line that a person types in answer to a question. It is null where nobody is there.</summary>
    public Func<string?>? ReadAnswer { get; init; }

    /// <summary>The columns that a line of text should fit.</summary>
    public int Width { get; init; } = 100;

    /// <summary>Reads the time since the process started, less what it spent waiting for answers.</summary>
    public required Func<TimeSpan> Clock { get; init => field = () => value() - _waited; }

    public Interrupts Interrupts { get; init; } = new();

    /// <summary>Writes one line of the result. A line break inside it is shown as an escape.</summary>
    public void WriteLine(string line = "")
    {
        ShowStatus("");
        Output.Write(Encoding.UTF8.GetBytes(SafeText.Of(line) + "\n"));
    }

    /// <summary>Writes a message, of one line or more, to standard error.</summary>
    public void Note(string message) => Send(new("note", message));

    public void Warn(string message) => Send(new("warning", message), prefix: "warning: ");

    public void Fail(string message) => Send(new("error", message), prefix: "error: ");

    /// <summary>Writes a message to standard error: for a program whole, and for a person its text.</summary>
    public void Send(Message message, string prefix = "")
    {
        if (SendsMessages)
        {
            lock (_errorLock)
                WriteError(message.ToLine());
            return;
        }

        string[] lines = (prefix + message.Text).Split('\n');
        for (int line = 0; line < lines.Length; line++)
            lines[line] = SafeText.Of(lines[line]);

        lock (_errorLock)
        {
            ShowStatus("");
            WriteError(string.Join('\n', lines) + "\n");
        }
    }

    /// <summary>Asks on standard error, and gives the answer, or null where there is none.</summary>
    public string? Ask(string prompt)
    {
        TimeSpan asked = Clock();
        WriteError(SafeText.Of(prompt));
        string? answer = ReadAnswer?.Invoke();
        _waited += Clock() - asked;
        return answer;
    }

    /// <summary>Redraws the line that shows progress. An empty one removes it.</summary>
    public void ShowStatus(string status)
    {
        lock (_errorLock)
        {
            if (!ShowsStatus || (status.Length == 0 && _statusWidth == 0))
                return;

            // Spaces and carriage returns work on every terminal, which escape sequences do not.
            string line = SafeText.Fit(status, Width - 1);
            WriteError($"\r{SafeText.Pad(line, _statusWidth)}\r");
            _statusWidth = SafeText.WidthOf(line);
        }
    }

    private void WriteError(string text) => WriteError(Encoding.UTF8.GetBytes(text));

    private void WriteError(ReadOnlySpan<byte> bytes)
    {
        try
        {
            error.Write(bytes);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the result may still be wanted.
            OnAbandoned?.Invoke();
        }
    }
}
