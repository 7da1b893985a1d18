namespace Ulam.Searching;

/// <summary>What searches are made with, besides their problem.</summary>
internal sealed record SearchContext
{
    /// <summary>
    /// Starts a solve of another problem. The driver supplies it, so searches need not know the driver.
    /// </summary>
    public required Func<Problem, SearchContext, ImmutableArray<Order>, INestedSolve> Nesting { private get; init; }

    public SolveMethod Method { get; init; }

    /// <summary>One method was asked for by name, so it has no others to leave the effort to.</summary>
    public bool IsAlone => Method != SolveMethod.Auto;

    /// <summary>Good centers are all that is wanted, so methods that prove bounds do not run.</summary>
    public bool IsHeuristic { get; init; }

    /// <summary>The name of a method that must not run, for measuring what it contributes.</summary>
    public string? LeftOut { get; init; }

    /// <summary>Sets <see cref="Problem.IsChecked"/> on every problem that is solved under this context.</summary>
    public bool IsChecked { get; init; }

    /// <summary>Only the methods that leave proofs may run.</summary>
    public bool NeedsProofs { get; init; }

    public ulong Seed { get; init; }

    public ExactBackend? Backend { get; init; }

    /// <summary>
    /// How many copies of a search can run side by side. It is fixed where the run must be reproducible, and follows
    /// the thread count under a time limit.
    /// </summary>
    public int Breadth { get; init; } = 1;

    /// <summary>Which of those copies a search is, from 0.</summary>
    public int Copy { get; init; }

    /// <summary>
    /// How many solves this one is nested in. A search that nests reads it, to keep from nesting for ever.
    /// </summary>
    public int Depth { get; init; }

    /// <summary>Random numbers of a search's own. Equal streams give equal numbers.</summary>
    public RandomSource Random(int stream) => new(RandomSource.Mix(Seed) + (ulong)stream);

    /// <summary>Starts solving another problem with every method that fits it, presolve included.</summary>
    /// <param name="problem">Any problem. Its rankings need not be distinct.</param>
    /// <param name="start">Centers to start from, if any are known.</param>
    public INestedSolve Nest(Problem problem, params ImmutableArray<Order> start) =>
        Nesting(problem, this with { Method = SolveMethod.Auto, Breadth = 1, Copy = 0, Depth = Depth + 1 }, start);

    /// <summary>The same with only the methods that look for centers and prove nothing.</summary>
    public INestedSolve NestHeuristics(Problem problem) => (this with { IsHeuristic = true }).Nest(problem);
}

/// <summary>A solve inside a search, which runs on that search's turns.</summary>
internal interface INestedSolve
{
    /// <summary>The bounds of the nested problem as they stand.</summary>
    Bounds Bounds { get; }

    /// <summary>
    /// Works until the nested problem is settled or the turn is over, and counts that work on the turn.
    /// </summary>
    void Advance(Turn turn);
}
