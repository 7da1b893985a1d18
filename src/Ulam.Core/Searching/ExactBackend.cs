using Ulam.Searching;

namespace Ulam;

/// <summary>An outside solver for the cycle model. The package Ulam.OrTools has one.</summary>
public abstract class ExactBackend
{
    internal ExactBackend()
    {
    }

    /// <summary>
    /// Looks for values of least cost. The same request gets the same answer unless <paramref name="stop"/> is raised,
    /// and threads may call at once.
    /// </summary>
    /// <returns>Null where the solver cannot run on this machine, or cannot hold the program's numbers.</returns>
    internal abstract ProgramAnswer? Solve(ProgramRequest request, StopSignal stop);

    /// <summary>A solver for the program's linear relaxation, or null where none can run on this machine.</summary>
    internal abstract ILinearSolver? Relax(BinaryProgram program);
}

/// <summary>What a back end is asked.</summary>
/// <param name="Program">The variables, constraints and costs.</param>
/// <param name="Least">Values that cost no more than this are good enough, so the search may end with them.</param>
/// <param name="Most">Values that cost more are of no use.</param>
/// <param name="Work">The counted work to give up after.</param>
internal sealed record ProgramRequest(BinaryProgram Program, long Least, long Most, long Work)
{
    /// <summary>Values to search near, or none. They need not meet the request.</summary>
    public bool[] Hint { get; init; } = [];

    /// <summary>The linear relaxation is tight enough to pay for itself.</summary>
    public bool UsesRelaxation { get; init; }

    public int Seed { get; init; }
}

/// <summary>What a back end found.</summary>
/// <param name="Values">The best values that meet the request, if any were found.</param>
/// <param name="LowerBound">No values cost from Least up to less than this. It is at most Most + 1.</param>
/// <param name="IsComplete">The values are the best there are or good enough, or there are none.</param>
/// <param name="Work">The counted work that it took.</param>
internal sealed record ProgramAnswer(bool[]? Values, long LowerBound, bool IsComplete, long Work);
