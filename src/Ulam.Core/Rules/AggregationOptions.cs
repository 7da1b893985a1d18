namespace Ulam;

/// <summary>
/// Which rule to apply, and how long it may search. A value out of range throws
/// <see cref="ArgumentOutOfRangeException"/> as it is set.
/// </summary>
public sealed record AggregationOptions
{
    /// <summary>The rule. The default is the blend.</summary>
    public ConsensusRule Rule
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Rule));
    }

    /// <summary>
    /// What a swap costs in the blend, where a move costs 1. It is from 0.001 to 1,000, with at most three decimals.
    /// The default is 1.
    /// </summary>
    public decimal SwapWeight
    {
        get;
        init => field = value is > 0 and <= 1000 && value == Math.Round(value, 3)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(SwapWeight));
    } = 1;

    /// <summary>
    /// The number of clusters, the time limit or effort, the seed, the threads and the back end. The others, such as
    /// a start or a method, apply only to the Ulam median, where that is the rule or makes the clusters.
    /// </summary>
    public SolveOptions Search
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Search));
    } = new();
}
