using Ulam.Distances;
using Ulam.Searching;

namespace Ulam;

/// <summary>Where a ranking belongs.</summary>
/// <param name="Center">The index of its nearest center; the lowest, where several are as near.</param>
/// <param name="Distance">The number of its entries that must move for it to agree with that center.</param>
public readonly record struct Assignment(int Center, int Distance);

/// <summary>The best centers found, and what is proved about them. It never changes, so threads may share it.</summary>
public sealed class Solution
{
    private KeptChain? _spareChain;

    internal Solution(Profile profile, Bounds bounds, ImmutableArray<SolveProgress> history, TimeSpan elapsed)
    {
        (Profile, History, Elapsed) = (profile, history, elapsed);
        (Objective, K, Budget) = (bounds.Problem.Objective, bounds.Problem.K, bounds.Problem.Budget);
        (Status, Cost, LowerBound) = (bounds.Status, bounds.Cost, bounds.LowerBound);
        (FoundBy, ProvedBy) = (bounds.FoundBy, bounds.ProvedBy);
        (Centers, Assignments) = Solving.Clusters.Arrange(bounds.Problem, bounds.Centers);
    }

    /// <summary>Centers and clusters that were found another way, measured as a median. Nothing is proved.</summary>
    internal Solution(
        Profile profile, int k, ImmutableArray<Order> centers, ImmutableArray<Assignment> assignments, string foundBy,
        TimeSpan elapsed)
    {
        (Profile, K, Centers, Assignments, Elapsed) = (profile, k, centers, assignments, elapsed);
        for (int ranking = 0; ranking < assignments.Length; ranking++)
            Cost += profile.Table.WeightOf(ranking) * assignments[ranking].Distance;
        (Objective, Status) = (Objective.Median, Cost == 0 ? SolveStatus.Optimal : SolveStatus.Feasible);
        (FoundBy, ProvedBy, History) = (foundBy, "trivial", [new(Cost, 0, elapsed)]);
    }

    /// <summary>The rankings that were solved.</summary>
    public Profile Profile { get; }

    /// <summary>What was minimized.</summary>
    public Objective Objective { get; }

    /// <summary>The most centers that were allowed.</summary>
    public int K { get; }

    /// <summary>The budget that was asked about, if any.</summary>
    public long? Budget { get; }

    /// <summary>What is proved.</summary>
    public SolveStatus Status { get; }

    /// <summary>The objective's value for <see cref="Centers"/>.</summary>
    public long Cost { get; }

    /// <summary>Proved: no choice of <see cref="K"/> centers costs less, however early the run stopped.</summary>
    public long LowerBound { get; }

    /// <summary>The most by which <see cref="Cost"/> can be above the optimum.</summary>
    public long Gap => Cost - LowerBound;

    /// <summary>From one to <see cref="K"/> orders, the heaviest cluster's first. No cluster is empty.</summary>
    public ImmutableArray<Order> Centers { get; }

    /// <summary>Each ranking's center and distance, in the profile's order.</summary>
    public ImmutableArray<Assignment> Assignments { get; }

    /// <summary>The cost and the lower bound as they improved. The last one is the answer's.</summary>
    public ImmutableArray<SolveProgress> History { get; }

    /// <summary>
    /// The name of the method that reached the cost. Where presolve split the profile, it is the last to lower it.
    /// </summary>
    public string FoundBy { get; internal init; }

    /// <summary>The same for the lower bound. It is "trivial" for the bound 0.</summary>
    public string ProvedBy { get; internal init; }

    /// <summary>A proof of a lower bound, where <see cref="SolveOptions.Certify"/> asked for one.</summary>
    public Certificate? Certificate { get; internal init; }

    /// <summary>What each method that ran spent and gained.</summary>
    public ImmutableArray<MethodStatistics> Statistics { get; internal init; } = [];

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>A shortest list of moves that takes a ranking to its center. O(L log L) for L entries.</summary>
    /// <param name="ranking">An index into the profile's rankings.</param>
    public ImmutableArray<Move<int>> MovesOf(int ranking)
    {
        (int center, int distance) = Assignments[ranking];
        if (distance == 0)
            return [];

        // One scratch space serves a caller that asks for every ranking. A second thread makes its own.
        KeptChain chain = Interlocked.Exchange(ref _spareChain, null) ?? new KeptChain(Profile.Table);
        ImmutableArray<Move<int>> moves = chain.MovesTo(Centers[center], ranking);
        _spareChain = chain;
        return moves;
    }
}
