namespace Ulam.Checker;

/// <summary>One item in one ranking.</summary>
internal readonly record struct Entry(int Ranking, int Item);

/// <summary>
/// What a proof is about. A solution is at most K orders and, for each ranking, a set of kept entries that agrees with
/// one of the orders. The ranking's other entries are moved. A proof shows that no solution costs less than its bound.
/// </summary>
/// <param name="ItemCount">The number of items.</param>
/// <param name="Rankings">By number.</param>
/// <param name="Weights">
/// The weight of each ranking that counts. Any other ranking may move everything for free.
/// </param>
/// <param name="IsCenter">The cost is the most entries that one ranking moves, and not their total weight.</param>
/// <param name="K">The most orders.</param>
internal sealed record Problem(int ItemCount, Ranking[] Rankings, Dictionary<int, long> Weights, bool IsCenter, int K)
{
    /// <summary>Only solutions count that keep (true) or move (false) these entries.</summary>
    public ImmutableDictionary<Entry, bool> Fixed { get; init; } = ImmutableDictionary<Entry, bool>.Empty;

    /// <inheritdoc cref="Question.MoveCost"/>
    public int MoveCost { get; init; } = 1;

    /// <inheritdoc cref="Question.SwapCost"/>
    public int SwapCost { get; init; }

    /// <summary>How many rules other than <c>branch</c> the proof is nested in.</summary>
    public int Depth { get; init; }

    public static Problem Of(Question question)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(question.K, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(question.MoveCost, question.SwapCost));
        List<Ranking> rankings = [];
        Dictionary<int, long> weights = [];
        foreach ((IReadOnlyList<int> items, IReadOnlyList<int> tiers, long weight) in question.Rankings)
        {
            if (weight < 1 || tiers.Count != items.Count || items.Distinct().Count() != items.Count
                || items.Any(item => item < 0 || item >= question.ItemCount))
            {
                throw new ArgumentException($"Ranking {rankings.Count} is not well formed.", nameof(question));
            }

            weights[rankings.Count] = weight;
            rankings.Add(new([.. items.Zip(tiers)], question.UnrankedAreLast, question.ItemCount));
        }

        return new(question.ItemCount, [.. rankings], weights, question.IsCenter, question.K)
        {
            MoveCost = question.MoveCost,
            SwapCost = question.SwapCost,
        };
    }
}
