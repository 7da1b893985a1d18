namespace Ulam.Checker;

/// <summary>
/// A Lagrangian bound on the total cost. The certificate lists charges, each a price that a solution pays where it
/// keeps all of a few entries. They come in constraints, and the charges of one constraint have a highest total that
/// no solution passes. So the cost of any solution is at least the least possible sum of cost and charges, which
/// <see cref="Charges"/> finds, less those highest totals.
/// </summary>
internal sealed class PriceRule(Problem problem, Tokens text)
{
    // An alignment takes time cubic in this, and memory quadratic.
    private const int MaxSequenceLength = 1000;

    private readonly Charges _charges = new(problem, text);

    public long Bound()
    {
        if (problem.IsCenter)
            throw text.Error("the rule \"prices\" bounds a total, and the largest distance is asked here");

        (long times, long over) = (text.Number(min: 1), text.Number(min: 1));
        long highestTotals = 0;
        while (!text.Skip("end"))
        {
            text.Cancellation.ThrowIfCancellationRequested();
            highestTotals += text.Skip("tuple") ? Tuple()
                : problem.K > 1 ? throw text.Unexpected("\"tuple\" or \"end\", as there are several centers")
                : text.Skip("chain") ? Chain()
                : text.Skip("alignment") ? Alignment()
                : text.Skip("cycle") ? Cycle()
                : throw text.Unexpected("a constraint or \"end\"");
        }

        // Prices are in units of over ÷ times. Rounding the weights down in those units can only lower a cost.
        long least = _charges.LeastTotal(weight => (long)((Int128)weight * times / over));
        return Rules.DivideUp((Int128)(least - highestTotals) * over, times);
    }

    // The items that both rankings keep agree with one order, so the two never order a pair of them oppositely.
    private long Chain()
    {
        (int a, int b) = (ReadRanking(), ReadRanking());
        List<(int Item, long Price)> items = text.List(problem.ItemCount, "item", item => (item, text.Number()));
        foreach ((int item, long price) in items)
            _charges.Add(price, EntryOf(a, item), EntryOf(b, item));
        return Chains.Heaviest(problem.Rankings[a], problem.Rankings[b], items);
    }

    // Reading the order from its start, and matching each item in the rankings that keep it, gives an alignment.
    private long Alignment()
    {
        (int a, int b, int c) = (ReadRanking(), ReadRanking(), ReadRanking());
        List<TriplePrices> items = text.List(problem.ItemCount, "item", item =>
            new TriplePrices(item, text.Number(), text.Number(), text.Number(), text.Number()));
        foreach (TriplePrices prices in items)
        {
            Charge(prices.AB, prices.Item, a, b);
            Charge(prices.AC, prices.Item, a, c);
            Charge(prices.BC, prices.Item, b, c);
            if (prices.Concern(0) && prices.Concern(1) && prices.Concern(2))
                Charge(prices.All - prices.AB - prices.AC - prices.BC, prices.Item, a, b, c);
        }

        return Chains.HeaviestAlignment(SequenceOf(a, 0), SequenceOf(b, 1), SequenceOf(c, 2));

        void Charge(long price, int item, params int[] rankings)
        {
            if (price != 0)
                _charges.Add(price, [.. rankings.Select(ranking => EntryOf(ranking, item))]);
        }

        TriplePrices[] SequenceOf(int ranking, int role)
        {
            TriplePrices[] sequence = [.. Chains
                .Spell(problem.Rankings[ranking], items.Where(prices => prices.Concern(role)))
                .Take(MaxSequenceLength + 1)];
            return sequence.Length <= MaxSequenceLength
                ? sequence
                : throw text.Error($"an alignment has a sequence of more than {MaxSequenceLength} items");
        }
    }

    // A ranking that keeps all of some items, no two of them tied, arranges them as one of the K orders does.
    private long Tuple()
    {
        List<int> items = text.List(problem.ItemCount, "item", item => item);
        Dictionary<string, long> totalOfArrangement = [];
        foreach ((int ranking, long price) in text.List(problem.Rankings.Length, "ranking", at => (at, text.Number())))
        {
            _charges.Add(price, [.. items.Select(item => EntryOf(ranking, item))]);
            int?[] tiers = [.. items.Select(problem.Rankings[ranking].TierOf)];
            if (tiers.Distinct().Count() < tiers.Length)
                throw text.Error($"ranking {ranking} ties two items of the tuple");

            string arrangement = string.Join(',', tiers.Select(tier => tiers.Count(other => other < tier)));
            totalOfArrangement[arrangement] = totalOfArrangement.GetValueOrDefault(arrangement) + price;
        }

        return totalOfArrangement.Values.OrderDescending().Take(problem.K).Sum();
    }

    // Each item is above the next in some ranking, and the last is above the first. No order agrees with all of that.
    private long Cycle()
    {
        long price = text.Number();
        List<Entry> steps = text.List(problem.ItemCount, "item", item => EntryOf(ReadRanking(), item));
        HashSet<Entry> entries = [];
        foreach ((int index, Entry above) in steps.Index())
        {
            Entry below = EntryOf(above.Ranking, steps[(index + 1) % steps.Count].Item);
            if (TierOf(above) >= TierOf(below))
                throw text.Error($"ranking {above.Ranking} does not put item {above.Item} above item {below.Item}");
            entries.UnionWith([above, below]);
        }

        foreach (Entry entry in entries)
            _charges.Add(price, entry);
        return entries.Count > 0 ? price * (entries.Count - 1) : throw text.Error("the cycle is empty");
    }

    private int ReadRanking() => text.Index(problem.Rankings.Length, "ranking");

    private int? TierOf(Entry entry) => problem.Rankings[entry.Ranking].TierOf(entry.Item);

    private Entry EntryOf(int ranking, int item) => TierOf(new(ranking, item)) is not null
        ? new(ranking, item)
        : throw text.Error($"ranking {ranking} does not rank item {item}");
}
