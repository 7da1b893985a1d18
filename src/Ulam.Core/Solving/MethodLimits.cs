using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// The sizes that a method takes. They count distinct rankings, and items in conflict after presolve.
/// </summary>
internal sealed class MethodLimits
{
    public static MethodLimits None { get; } = new();

    public int MinK { get; init; } = 1;

    public int MaxK { get; init; } = int.MaxValue;

    public int MaxItems { get; init; } = int.MaxValue;

    public int MaxRankings { get; init; } = int.MaxValue;

    public int MaxEntries { get; init; } = int.MaxValue;

    /// <summary>The most entries in one ranking.</summary>
    public int MaxLength { get; init; } = int.MaxValue;

    /// <summary>The most for the number of items times the number of rankings.</summary>
    public long MaxCells { get; init; } = long.MaxValue;

    public bool TakesK(int k) => k >= MinK && k <= MaxK;

    /// <summary>The first limit that the problem passes, as a clause after a method's name, or null.</summary>
    public string? Objection(Problem problem)
    {
        RankingTable table = problem.Table;
        string centers = problem.K == 1 ? "one center" : "several centers";
        long maxRankings = Math.Min(MaxRankings, MaxCells / Math.Max(1, table.ItemCount));
        return problem.K < MinK ? "is for several centers"
            : problem.K > MaxK ? MaxK == 1 ? "finds one center only" : $"finds up to {MaxK} centers"
            : table.ItemCount > MaxItems
                ? $"finds {centers} for up to {MaxItems} items in conflict, and there are {table.ItemCount}"
            : table.Count > maxRankings
                ? $"takes up to {maxRankings} distinct rankings here, and there are {table.Count}"
            : table.EntryCount > MaxEntries ? $"takes up to {MaxEntries} entries in conflict"
            : table.LongestLength > MaxLength ? $"takes rankings of up to {MaxLength} items"
            : null;
    }
}
