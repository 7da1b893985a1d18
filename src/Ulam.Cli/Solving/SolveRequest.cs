namespace Ulam.Cli.Solving;

/// <summary>Whether to explain the answer.</summary>
internal enum ExplainRule
{
    /// <summary>Where that is quick, and ends within the time limit.</summary>
    Auto,
    Always,
    Never,
}

/// <summary>What a line of <c>median</c>, <c>center</c> or <c>consensus</c> asks for.</summary>
/// <param name="Objective">What to minimize.</param>
/// <param name="Options">How to search. The time limit is that of the whole process.</param>
internal sealed record SolveRequest(Objective Objective, SolveOptions Options)
{
    /// <summary>Where set, try each k from this to the options' own, and take the one that is suggested.</summary>
    public int? MinK { get; init; }

    /// <summary>How many bootstrap samples to solve.</summary>
    public int Samples { get; init; }

    public ExplainRule Explain { get; init; }

    /// <summary>Where set, the rule that orders each cluster of the median, or all the rankings for k = 1.</summary>
    public AggregationOptions? Rule { get; init; }

    /// <summary>Whether the answer needs a certificate. The solves that resample or explain it never do.</summary>
    public bool Certifies { get; init; }

    /// <summary>Whether to write a <see cref="SearchLog"/>.</summary>
    public bool Logs { get; init; }
}
