using System.Diagnostics;

namespace Ulam.Cli.Tests;

/// <summary>Runs the real executable, through bash, for what only a whole process shows.</summary>
internal static class Shell
{
    // No test comes near this. It only keeps a hang from stopping the whole run.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static Outcome Run(string folder, string command)
    {
        using Process process = Start(folder, command);
        process.StandardInput.Close();
        return Finish(process);
    }

    public static Process Start(string folder, string command, params string[] arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test needs bash and Linux's devices.");
        var start = new ProcessStartInfo("bash", ["-o", "pipefail", "-c", command, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{Cli.PublishedFolder ?? AppContext.BaseDirectory}:{start.Environment["PATH"]}";
        return Process.Start(start)!;
    }

    public static Outcome Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The command did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
