using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Ulam.Benchmarks;

/// <summary>
/// Publishes programs of this repository and runs them as users do, for figures that include the process.
/// </summary>
internal static class Programs
{
    private static readonly Lazy<string> PublishedTool = new(() => Publish("src/Ulam.Cli", "ulam"));

    private static readonly Lazy<string> PublishedNativeTool = new(() => Publish("src/Ulam.Cli", "ulam", true));

    public static string Tool => PublishedTool.Value;

    public static string NativeTool => PublishedNativeTool.Value;

    /// <summary>A folder for generated files, under the build's own.</summary>
    public static string Scratch => Directory.CreateDirectory(Path.Combine(Root(), "artifacts", "benchmarks")).FullName;

    public static string Publish(string project, string program, bool isNative = false)
    {
        string folder = Path.Combine(Scratch, isNative ? $"{program}-native" : program);
        string[] how = isNative ? ["-p:PublishAot=true"] : [];
        Run("dotnet", ["publish", Path.Combine(Root(), project), "-c", "Release", "-o", folder, .. how]);
        return Path.Combine(folder, program);
    }

    /// <summary>Runs a program to its end, discarding what it prints. The peak memory is sampled every 50 ms.</summary>
    public static (double Seconds, long PeakBytes) Run(string program, params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp(), peak = 0;
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        while (!process.WaitForExit(50))
            peak = Math.Max(peak, PeakOf(process));
        return process.ExitCode == 0
            ? (Stopwatch.GetElapsedTime(start).TotalSeconds, peak)
            : throw new InvalidOperationException($"{program} failed: {errors.Result}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just ended.
        }
    }

    private static string Root([CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(thisFile, "../../.."));
}
