namespace Ulam.Checker;

/// <summary>One ranking as the checker is given it.</summary>
/// <param name="Items">The items that it lists, each once.</param>
/// <param name="Tiers">The tier of each of them. A lower tier is better, and tied items share one.</param>
/// <param name="Weight">How often it counts, at least once.</param>
public sealed record RankedItems(IReadOnlyList<int> Items, IReadOnlyList<int> Tiers, long Weight);

/// <summary>
/// What a bound is about: some rankings and an objective. It comes from the caller, never from the certificate.
/// </summary>
/// <param name="ItemCount">The items are numbered from 0 up to this.</param>
/// <param name="Rankings">The rankings, in the order in which the solver was given them.</param>
public sealed record Question(int ItemCount, IEnumerable<RankedItems> Rankings)
{
    /// <summary>The cost is the largest distance. Otherwise it is the weighted total, as for a median.</summary>
    public bool IsCenter { get; init; }

    /// <summary>The most centers.</summary>
    public int K { get; init; } = 1;

    /// <summary>The items that a ranking leaves out are tied last in it. Otherwise it says nothing of them.</summary>
    public bool UnrankedAreLast { get; init; }

    /// <summary>What a moved entry costs for each unit of weight. It is 0 for Kemeny's rule.</summary>
    public int MoveCost { get; init; } = 1;

    /// <summary>
    /// What a pair costs that a ranking orders strictly and the order reverses, for each unit of weight.
    /// </summary>
    public int SwapCost { get; init; }
}
