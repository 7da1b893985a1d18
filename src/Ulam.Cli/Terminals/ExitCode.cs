namespace Ulam.Cli.Terminals;

/// <summary>How a run ended. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    /// <summary>An answer, which may be that a budget cannot be met.</summary>
    Answered = 0,

    /// <summary>A result does not hold.</summary>
    CheckFailed = 1,

    /// <summary>Bad input or usage, or an output that cannot be written.</summary>
    Refused = 2,

    /// <summary>A fault in the tool itself.</summary>
    Bug = 70,

    /// <summary>Stopped by a signal, after writing the best answer if there was one.</summary>
    Interrupted = 130,
}
