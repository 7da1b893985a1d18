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

        var terminal = new Terminal(Console.OpenStandardInput(), OpenOutput(), Console.OpenStandardError())
        {
            OutputIsScreen = outputIsScreen,
            ShowsStatus = errorIsScreen && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ReadAnswer = errorIsScreen && !Console.IsInputRedirected ? Console.ReadLine : null,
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
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!stream.CanSeek)
                return stream;
        }

        return Console.OpenStandardOutput();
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
