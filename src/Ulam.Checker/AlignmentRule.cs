namespace Ulam.Checker;

/// <summary>
/// Reads a claim that a few rankings move at least a target weight of their listed entries, with the prices that keep
/// an <see cref="AlignmentSearch"/> for a counterexample short.
/// </summary>
internal sealed class AlignmentRule(Problem problem, Tokens text)
{
    // A node of the search may have a branch for each subset of the rankings, and each item has a table of those.
    private const int MaxRankings = 12;

    // This keeps the tables within 512 MB.
    private const long MaxNumbers = 1 << 26;

    private readonly List<int> _rankings = [];
    private readonly List<int[]> _sequences = [];
    private readonly Dictionary<int, int> _numberOf = []; // The listed items are numbered anew.
    private long _numbers;

    public long Bound()
    {
        if (problem.IsCenter || problem.K > 1)
            throw text.Error("the rule \"alignments\" bounds the total for one order, which is not asked here");

        (long times, long over, long target) = (text.Number(min: 1), text.Number(min: 1), text.Number(min: 1));
        while (text.Skip("ranking"))
            ReadSequence();
        Reserve((long)_numberOf.Count << _rankings.Count);

        Dictionary<(int, int, int), PricedTriple> triples = [];
        while (text.Skip("alignment"))
        {
            (int a, int b, int c) = (ReadMember(), ReadMember(), ReadMember());
            if (a >= b || b >= c || triples.ContainsKey((a, b, c)))
                throw text.Error("each alignment must have another three of the listed rankings, in their order");
            Dictionary<int, TriplePrices> prices = TriplePrices.Read(text, problem.ItemCount)
                .Where(each => _numberOf.ContainsKey(each.Key))
                .ToDictionary(each => _numberOf[each.Key], each => each.Value);
            int[][] sequences = [_sequences[a], _sequences[b], _sequences[c]];
            Reserve(Alignments.SizeOf(sequences) + 8L * prices.Count);
            text.Cancellation.ThrowIfCancellationRequested();
            triples[(a, b, c)] = new(a, b, c, prices, new(sequences, prices, keepsPrefixes: true));
        }

        // Rounding the weights down in the units of the prices can only lower a cost.
        long[] weights =
            [.. _rankings.Select(ranking => (long)((Int128)problem.Weights.GetValueOrDefault(ranking) * times / over))];
        new AlignmentSearch([.. _sequences], weights, [.. triples.Values], _numberOf.Count, text).Refute(target);
        text.Expect("end");
        return Rules.DivideUp((Int128)target * over, times);
    }

    private void ReadSequence()
    {
        int number = text.Index(problem.Rankings.Length, "ranking");
        if (_rankings.Contains(number) || _rankings.Count == MaxRankings)
            throw text.Error($"the rule \"alignments\" takes up to {MaxRankings} different rankings");
        Ranking ranking = problem.Rankings[number];
        List<int> items = text.List(problem.ItemCount, "item", item =>
            ranking.TierOf(item) is not null ? item : throw text.Error($"ranking {number} does not rank item {item}"));
        items.ForEach(item => _numberOf.TryAdd(item, _numberOf.Count));
        _rankings.Add(number);
        _sequences.Add([.. Alignments.Spell(ranking, items, text).Select(item => _numberOf[item])]);
    }

    private int ReadMember() => _rankings.IndexOf(text.Index(problem.Rankings.Length, "ranking")) is >= 0 and int member
        ? member
        : throw text.Error("an alignment has a ranking that is not listed");

    private void Reserve(long numbers)
    {
        if ((_numbers += numbers) > MaxNumbers)
            throw text.Error($"the rule \"alignments\" needs tables of more than {MaxNumbers} numbers");
    }
}
