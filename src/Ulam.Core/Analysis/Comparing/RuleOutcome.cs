namespace Ulam;

/// <summary>How one rule does on a profile.</summary>
public sealed class RuleOutcome
{
    internal RuleOutcome(Aggregation aggregation, OverruledMajorities overruled, double? splitHalfAgreement) =>
        (Aggregation, Overruled, SplitHalfAgreement) = (aggregation, overruled, splitHalfAgreement);

    /// <summary>The rule's order, with its moves and swaps.</summary>
    public Aggregation Aggregation { get; }

    /// <summary>The strong majorities that the order goes against.</summary>
    public OverruledMajorities Overruled { get; }

    /// <summary>
    /// The share of pairs that the rule orders alike on two random halves of the rankings, among the items that both
    /// halves list. Chance gives 0.5. Null where the halves share no pair, or the time ran out.
    /// </summary>
    public double? SplitHalfAgreement { get; }
}
