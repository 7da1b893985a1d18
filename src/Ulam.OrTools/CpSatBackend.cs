using Ulam.Searching;

namespace Ulam.OrTools;

/// <summary>
/// Solves the cycle model with CP-SAT from Google OR-Tools. Set one as <see cref="SolveOptions.Backend"/>; any number
/// of solves may share it. OR-Tools is loaded only when a solve first needs it, and where it cannot be, solves go on
/// without it.
/// </summary>
public sealed class CpSatBackend : ExactBackend
{
    private readonly Action<Exception>? _onUnavailable;
    private readonly Func<ProgramRequest, StopSignal, ProgramAnswer?> _solve;
    private bool _isUnavailable;

    /// <summary>Makes a back end, and loads nothing yet.</summary>
    /// <param name="onUnavailable">Told why OR-Tools could not be loaded: at most once, and on any thread.</param>
    public CpSatBackend(Action<Exception>? onUnavailable = null)
        : this(onUnavailable, (request, stop) => CpSatCall.Solve(request, stop)) // A lambda, so nothing loads here.
    {
    }

    internal CpSatBackend(Action<Exception>? onUnavailable, Func<ProgramRequest, StopSignal, ProgramAnswer?> solve) =>
        (_onUnavailable, _solve) = (onUnavailable, solve);

    internal override ProgramAnswer? Solve(ProgramRequest request, StopSignal stop) =>
        IfAvailable(() => _solve(request, stop));

    internal override ILinearSolver? Relax(BinaryProgram program) =>
        IfAvailable<ILinearSolver>(() => new GlopSolver(program));

    private T? IfAvailable<T>(Func<T?> call)
        where T : class
    {
        try
        {
            return Volatile.Read(ref _isUnavailable) ? null : call();
        }
        catch (Exception failure) when (IsLoadFailure(failure.GetBaseException()))
        {
            if (!Interlocked.Exchange(ref _isUnavailable, true))
                _onUnavailable?.Invoke(failure.GetBaseException());
            return null;
        }
    }

    // The first covers a missing native library or entry point, and the last two a missing assembly.
    private static bool IsLoadFailure(Exception cause) =>
        cause is TypeLoadException or BadImageFormatException or FileNotFoundException or FileLoadException;
}
