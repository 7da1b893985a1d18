namespace Ulam;

/// <summary>How a search stood at one moment.</summary>
/// <param name="Cost">The cost of the best centers found.</param>
/// <param name="LowerBound">No centers cost less.</param>
/// <param name="Elapsed">The time since the solve began.</param>
public readonly record struct SolveProgress(long Cost, long LowerBound, TimeSpan Elapsed)
{
    /// <summary>The name of the method that last lowered the cost.</summary>
    public string FoundBy { get => field ?? ""; init; }

    /// <summary>The name of the method that last raised the lower bound.</summary>
    public string ProvedBy { get => field ?? ""; init; }
}
