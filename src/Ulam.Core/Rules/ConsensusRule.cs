namespace Ulam;

/// <summary>A way to make one order out of many rankings.</summary>
public enum ConsensusRule
{
    /// <summary>The order with the least moves plus <see cref="AggregationOptions.SwapWeight"/> times swaps.</summary>
    Blend,

    /// <summary>The Ulam median: the order with the fewest moves.</summary>
    Ulam,

    /// <summary>
    /// The order with the fewest swaps, a swap being a pair that a ranking orders strictly and the order reverses.
    /// </summary>
    Kemeny,

    /// <summary>The items by their mean place.</summary>
    Borda,

    /// <summary>The items by their sum of 1 / (60 + place), over the rankings that list them.</summary>
    ReciprocalRankFusion,

    /// <summary>The items by their median place, and by their mean place where the medians are equal.</summary>
    MedianPlace,
}

/// <summary>The rules' names.</summary>
public static class ConsensusRules
{
    /// <summary>The word for the rule on the command line and in results, such as <c>median-place</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such rule.</exception>
    public static string Name(this ConsensusRule rule) => rule switch
    {
        ConsensusRule.Blend => "blend",
        ConsensusRule.Ulam => "ulam",
        ConsensusRule.Kemeny => "kemeny",
        ConsensusRule.Borda => "borda",
        ConsensusRule.ReciprocalRankFusion => "rrf",
        ConsensusRule.MedianPlace => "median-place",
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };

    /// <summary>The rule as a sentence names it, such as "reciprocal rank fusion".</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such rule.</exception>
    public static string Title(this ConsensusRule rule) => rule switch
    {
        ConsensusRule.Blend => "the blend of moves and swaps",
        ConsensusRule.Ulam => "the Ulam median",
        ConsensusRule.Kemeny => "Kemeny's rule",
        ConsensusRule.Borda => "Borda's rule",
        ConsensusRule.ReciprocalRankFusion => "reciprocal rank fusion",
        ConsensusRule.MedianPlace => "the median place",
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };
}
