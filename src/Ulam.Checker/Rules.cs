namespace Ulam.Checker;

/// <summary>Reads a proof and returns its bound. Here are the rules that make one problem into others.</summary>
internal sealed class Rules(Tokens text)
{
    // These keep the memory within a few copies of the rankings, and the recursion within the stack.
    private const int MaxDepth = 8, MaxFixed = 200;

    public long Proof(Problem problem)
    {
        if (problem.Depth > MaxDepth || problem.Fixed.Count > MaxFixed)
            throw text.Error($"the proof is nested deeper than {MaxDepth} rules and {MaxFixed} branches");
        text.Cancellation.ThrowIfCancellationRequested();

        Problem inner = problem with { Depth = problem.Depth + 1 };
        return text.Skip("none") ? 0
            : text.Skip("parts") ? Parts(inner)
            : text.Skip("swaps") ? Swaps(inner)
            : (problem.MoveCost, problem.SwapCost) != (1, 0) ? throw text.Unexpected("a rule for a cost of swaps")
            : text.Skip("shares") ? Shares(inner)
            : text.Skip("mean") ? Mean(inner)
            : text.Skip("branch") ? Branch(problem)
            : text.Skip("pairs") ? Pairs(problem)
            : text.Skip("prices") ? new PriceRule(problem, text).Bound()
            : text.Skip("triangles") ? TriangleRule.Bound(problem, text)
            : text.Skip("prefixes") ? PrefixRule.Bound(problem, text)
            : throw text.Unexpected("a rule");
    }

    // A solution, cut down to some of the items, is a solution for them. Parts share no item, so no moved entry or
    // swap is counted twice.
    private long Parts(Problem whole)
    {
        ILookup<int, int> rankingsListing = whole.Weights.Keys
            .SelectMany(ranking => whole.Rankings[ranking].Listed.Select(item => new Entry(ranking, item)))
            .ToLookup(entry => entry.Item, entry => entry.Ranking);
        HashSet<int> used = [];
        long bound = 0;
        while (text.Skip("items"))
        {
            List<int> items = text.List(whole.ItemCount, "item", item =>
                used.Add(item) ? item : throw text.Error($"item {item} is in two parts"));
            text.Expect("rankings");
            List<int> chosen = text.List(whole.Rankings.Length, "ranking", ranking => Counting(whole, ranking));
            bound = Combine(whole, bound, Proof(Part(whole, items, chosen, rankingsListing)));
        }

        text.Expect("end");
        return bound;
    }

    // Rankings that are equal on these items are equally far from any orders, so one of them can stand for all.
    private static Problem Part(Problem whole, List<int> items, List<int> chosen, ILookup<int, int> rankingsListing)
    {
        ILookup<int, (int Item, int NewNumber)> listedBy = items
            .SelectMany((item, number) => rankingsListing[item].Select(ranking => (ranking, item, number)))
            .ToLookup(entry => entry.ranking, entry => (entry.item, entry.number));
        Ranking Restricted(int ranking) => whole.Rankings[ranking].Restricted(listedBy[ranking], items.Count);

        Ranking[] rankings = [.. chosen.Select(Restricted)];
        Dictionary<int, long> weights = [];
        Dictionary<string, int> firstWithKey = [];
        for (int number = 0; number < rankings.Length; number++)
        {
            weights[number] = whole.Weights[chosen[number]];
            firstWithKey.TryAdd(rankings[number].Key, number);
        }

        foreach (int other in listedBy.Select(entries => entries.Key).Except(chosen))
        {
            if (firstWithKey.TryGetValue(Restricted(other).Key, out int number))
                weights[number] += whole.Weights[other];
        }

        return whole with
        { ItemCount = items.Count, Rankings = rankings, Weights = weights, Fixed = whole.Fixed.Clear() };
    }

    private long Swaps(Problem problem)
    {
        (long constant, long unit, Problem moves) = SwapRule.Reduce(problem, text);
        return constant + unit * Proof(moves);
    }

    // A total is linear in the weights, so the shares add up if no ranking gives more than it weighs. The largest
    // distance does not depend on the weights, and leaving rankings out cannot raise it.
    private long Shares(Problem whole)
    {
        Dictionary<int, long> given = [];
        long bound = 0;
        while (text.Skip("weights"))
        {
            Dictionary<int, long> weights = text
                .List(whole.Rankings.Length, "ranking", ranking => (Counting(whole, ranking), text.Number(min: 1)))
                .ToDictionary();
            foreach ((int ranking, long weight) in whole.IsCenter ? [] : weights)
            {
                given[ranking] = given.GetValueOrDefault(ranking) + weight;
                if (given[ranking] > whole.Weights[ranking])
                    throw text.Error($"ranking {ranking} gives more than its weight of {whole.Weights[ranking]}");
            }

            bound = Combine(whole, bound, Proof(whole with { Weights = weights }));
        }

        text.Expect("end");
        return bound;
    }

    // The largest distance is a whole number, and at least the weighted mean.
    private long Mean(Problem problem)
    {
        if (!problem.IsCenter || problem.Weights.Count == 0)
            throw text.Error("the rule \"mean\" bounds the largest distance of some rankings, which is not asked here");
        return DivideUp(Proof(problem with { IsCenter = false }), problem.Weights.Values.Sum());
    }

    // Every solution either moves the entry or keeps it.
    private long Branch(Problem problem)
    {
        var entry = new Entry(text.Index(problem.Rankings.Length, "ranking"), text.Index(problem.ItemCount, "item"));
        if (problem.Rankings[entry.Ranking].TierOf(entry.Item) is null || problem.Fixed.ContainsKey(entry))
            throw text.Error($"ranking {entry.Ranking} has no open entry for item {entry.Item} to branch on");

        long ifMoved = Proof(problem with { Fixed = problem.Fixed.Add(entry, false) });
        long ifKept = Proof(problem with { Fixed = problem.Fixed.Add(entry, true) });
        return Math.Min(ifMoved, ifKept);
    }

    // Of more than K rankings, two agree with the same order. Between them they move every shared item that is not in
    // one chain of theirs.
    private long Pairs(Problem problem)
    {
        Ranking[] rankings = [.. problem.Weights.Keys.Select(ranking => problem.Rankings[ranking])];
        if (rankings.Length <= problem.K)
            throw text.Error($"the rule \"pairs\" needs more than {problem.K} rankings");

        long least = long.MaxValue;
        foreach ((int index, Ranking first) in rankings.Index())
        {
            text.Cancellation.ThrowIfCancellationRequested();
            foreach (Ranking second in rankings.Take(index))
            {
                (int Item, long Price)[] shared = [.. first.Listed.Union(second.Listed)
                    .Where(item => first.TierOf(item) is not null && second.TierOf(item) is not null)
                    .Select(item => (item, 1L))];
                least = Math.Min(least, shared.Length - Chains.Heaviest(first, second, shared));
            }
        }

        return problem.IsCenter ? DivideUp(least, 2) : least * problem.Weights.Values.Min();
    }

    /// <summary>The least whole number from 0 up that is not below the quotient.</summary>
    public static long DivideUp(Int128 value, long divisor) => value <= 0 ? 0 : (long)((value + divisor - 1) / divisor);

    private static long Combine(Problem problem, long first, long second) =>
        problem.IsCenter ? Math.Max(first, second) : first + second;

    private int Counting(Problem problem, int ranking) =>
        problem.Weights.ContainsKey(ranking) ? ranking : throw text.Error($"ranking {ranking} has no weight here");
}
