using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

using Microsoft.Win32.SafeHandles;

namespace Ulam.Cli.Terminals;

/// <summary>Connects a <see cref="Terminal"/> to the real process: its streams, its clock and its signals.</summary>
internal static class ProcessTerminal
{
    // A registration ends when it is collected, and these must last as long as the process.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static Terminal Open()
    {
        long started = Stopwatch.GetTimestamp();
        TimeSpan? beforeMain = null;
        bool outputIsScreen = !Console.IsOutputRedirected, errorIsScreen = !Console.IsErrorRedirected;
        if (OperatingSystem.IsWindows() && (outputIsScreen || errorIsScreen))
            Console.OutputEncoding = Encoding.UTF8;

        bool sendsMessages = Environment.GetEnvironmentVariable("ULAM_MESSAGES") == "json";
        Stream output = (outputIsScreen ? null : OpenPipe(1)) ?? Console.OpenStandardOutput();
        Stream error = (sendsMessages && !errorIsScreen ? OpenPipe(2) : null) ?? Console.OpenStandardError();
        var terminal = new Terminal(Console.OpenStandardInput(), output, error)
        {
            SendsMessages = sendsMessages,
            OnAbandoned = sendsMessages ? () => Environment.Exit((int)ExitCode.Interrupted) : null,
            OutputIsScreen = outputIsScreen,
            ShowsStatus = errorIsScreen && !sendsMessages && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ReadAnswer = errorIsScreen && !sendsMessages && !Console.IsInputRedirected ? Console.ReadLine : null,
            Width = outputIsScreen || errorIsScreen ? ScreenWidth() : 100,
            Clock = () => (beforeMain ??= TimeBefore(started)) + Stopwatch.GetElapsedTime(started),
        };
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));
        return terminal;

        void OnSignal(PosixSignalContext signal)
        {
            signal.Cancel = true;
            if (terminal.Interrupts.Absorb())
                return;
            terminal.ShowStatus("");
            Environment.Exit((int)ExitCode.Interrupted);
        }
    }

    // The console's stream hides a closed pipe, so `ulam distance huge.soc | head` would go on to the end. A file
    // stream reports it, but keeps a position of its own, which is wrong for a file that the shell writes to as well.
    private static FileStream? OpenPipe(int descriptor)
    {
        if (OperatingSystem.IsWindows())
            return null;
        var stream = new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? null : stream;
    }

    private static int ScreenWidth()
    {
        try
        {
            return Console.WindowWidth is > 0 and int width ? Math.Clamp(width, 40, 160) : 80;
        }
        catch (IOException)
        {
            return 80;
        }
    }

    // The system dates a process by the wall clock, which can jump, so an implausible figure is cut short.
    private static TimeSpan TimeBefore(long timestamp)
    {
        using var process = Process.GetCurrentProcess();
        DateTime startTime = process.StartTime.ToUniversalTime();
        TimeSpan before = DateTime.UtcNow - startTime - Stopwatch.GetElapsedTime(timestamp);
        return TimeSpan.FromSeconds(Math.Clamp(before.TotalSeconds, 0, 1));
    }
}
