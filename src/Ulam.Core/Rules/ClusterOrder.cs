namespace Ulam.Rules;

/// <summary>What a rule makes of the rankings of one cluster.</summary>
internal sealed record ClusterOrder(Order Order)
{
    /// <summary>For a rule that minimizes: no order costs less, in the units of <see cref="CostWeights"/>.</summary>
    public Int128 LowerBound { get; init; }

    /// <summary>For Kemeny and the blend: the median problem that was solved, unless the time ran out before.</summary>
    public PairReduction? Reduction { get; init; }

    /// <summary>The solver's answer to that problem.</summary>
    public Solution? Solved { get; init; }

    /// <summary>For Kemeny and the blend: the proof of a bound, which is 0 unless one was asked for.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>For a rule that sorts: by position, the positions of all the items with the same score.</summary>
    public PositionRange[]? Ties { get; init; }
}
