namespace Ulam.Checker;

/// <summary>
/// Turns a cost of moves and swaps into a cost of moves alone. Where a weight of p ranks a above b and a weight of
/// q ≤ p ranks b above a, every order has q swaps on that pair, and p − q more if it puts b first. The latter is just
/// what a ranking "a, b" of weight p − q costs in moves. Overlooking the pairs of some items only lowers the cost.
/// </summary>
internal static class SwapRule
{
    // About 300 MB.
    private const int MaxPairs = 1 << 20;

    /// <summary>Any order costs at least the constant plus the unit times its cost in the problem of moves.</summary>
    public static (long Constant, long Unit, Problem Moves) Reduce(Problem problem, Tokens text)
    {
        if (problem.IsCenter || problem.K > 1)
            throw text.Error("the rule \"swaps\" is for the total cost of one order");
        long unit = text.Number(min: 1);
        HashSet<int> items = [.. text.List(problem.ItemCount, "item", item => item)];

        // Weights are counted in the unit. Rounding them down only lowers the cost.
        long InUnits(long weight, long cost) => (long)((Int128)weight * cost / unit);
        List<Ranking> rankings = [.. problem.Rankings];
        var weights = problem.Weights.ToDictionary(each => each.Key, each => InUnits(each.Value, problem.MoveCost));
        long unavoidable = 0;
        foreach (((int a, int b), (long p, long q)) in CountVotes(problem, items, text).OrderBy(pair => pair.Key))
        {
            unavoidable += Math.Min(p, q);
            if (p == q)
                continue;
            weights[rankings.Count] = InUnits(Math.Abs(p - q), problem.SwapCost);
            rankings.Add(new(p > q ? [(a, 0), (b, 1)] : [(b, 0), (a, 1)], restAreLast: false, problem.ItemCount));
        }

        var moves = new Problem(problem.ItemCount, [.. rankings], weights, IsCenter: false, K: 1);
        return (unavoidable * problem.SwapCost, unit, moves with { Depth = problem.Depth });
    }

    // For each two items a < b that some ranking orders strictly: the weight for a above b, and for b above a.
    private static Dictionary<(int, int), (long, long)> CountVotes(Problem problem, HashSet<int> items, Tokens text)
    {
        Dictionary<(int, int), (long, long)> votes = [];
        foreach ((int number, long weight) in problem.Weights)
        {
            text.Cancellation.ThrowIfCancellationRequested();
            Ranking ranking = problem.Rankings[number];
            (int Item, int? Tier)[] ranked = [.. (ranking.RestAreLast ? items : ranking.Listed.Where(items.Contains))
                .Select(item => (item, ranking.TierOf(item)))];

            // An item of the unlisted last tier is above no other.
            foreach ((int above, int? tier) in ranked.Where(entry => entry.Tier < Ranking.LastTier))
            {
                foreach ((int below, _) in ranked.Where(entry => entry.Tier > tier))
                {
                    (int, int) pair = (Math.Min(above, below), Math.Max(above, below));
                    (long p, long q) = votes.GetValueOrDefault(pair);
                    votes[pair] = above < below ? (p + weight, q) : (p, q + weight);
                }

                if (votes.Count > MaxPairs)
                    throw text.Error($"the rule \"swaps\" has more than {MaxPairs} pairs of items");
            }
        }

        return votes;
    }
}
