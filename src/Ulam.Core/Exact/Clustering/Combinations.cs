using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Tries every choice of up to k candidates that might keep within the master problem's budget. Their reduced costs
/// must add up to at most the budget less the prices. Choosing a candidate lowers the prices to its costs, which can
/// only raise the others' reduced costs. So with the candidates sorted by reduced cost, each level of the search looks
/// at the first few only.
/// </summary>
/// <param name="master">Sets the budget.</param>
/// <param name="turn">Gives the turn under way, which is offered each choice that keeps within it.</param>
internal sealed class Combinations(MasterProblem master, Func<Turn> turn)
{
    /// <summary>Yields the work of each step.</summary>
    public IEnumerable<long> Search(IEnumerable<Candidate> candidates, long[] prices, int k)
    {
        List<Option> options = [.. candidates.Select(each => new Option(each, each.ReducedCost(prices)))];
        return Extend([], master.Caps, prices, Sorted(options), k);
    }

    private static List<Option> Sorted(List<Option> options) => [.. options.OrderBy(option => option.ReducedCost)];

    // `costs` is what each ranking costs with the chosen centers alone, and `left` the number still to choose.
    private IEnumerable<long> Extend(
        ImmutableArray<Order> chosen, long[] costs, long[] prices, List<Option> options, int left)
    {
        long totalPrice = prices.Sum(), totalCost = costs.Sum(), scanWork = 8 + prices.Length / 2;
        for (int index = 0; index < options.Count; index++)
        {
            (Candidate next, long reducedCost) = options[index];
            long budget = master.Budget(turn().Bounds), maxTotal = budget - totalPrice;
            if (left * reducedCost > maxTotal)
                break;
            if (totalCost + next.ReducedCost(costs) <= budget)
                turn().Offer(chosen.Add(next.Order));
            yield return scanWork;
            if (left == 1)
                continue;

            long[] lowered = next.Lower(prices);
            var later = LaterOptions(options, index, lowered, maxTotal - reducedCost, left - 1, out int scanned);
            yield return (scanned + 10) * scanWork + 100L * later.Count;
            if (later.Count == 0)
                continue;
            foreach (long work in Extend(chosen.Add(next.Order), next.Lower(costs), lowered, later, left - 1))
                yield return work;
        }
    }

    // The options after an index that can be among `left` whose reduced costs, at the lowered prices, add up to at most
    // `maxTotal`.
    private static List<Option> LaterOptions(
        List<Option> options, int after, long[] prices, long maxTotal, int left, out int scanned)
    {
        List<Option> later = [];
        long least = 0;
        for (scanned = 0; after + 1 + scanned < options.Count; scanned++)
        {
            // No option from here on has a lower reduced cost than this one had before.
            (Candidate candidate, long before) = options[after + 1 + scanned];
            long ofOthers = (left - 1) * Math.Min(least, before);
            if (before + ofOthers > maxTotal)
                break;

            long reducedCost = candidate.ReducedCost(prices);
            least = Math.Min(least, reducedCost);
            if (reducedCost + ofOthers <= maxTotal)
                later.Add(new(candidate, reducedCost));
        }

        later.RemoveAll(option => option.ReducedCost + (left - 1) * least > maxTotal);
        return Sorted(later);
    }

    private readonly record struct Option(Candidate Candidate, long ReducedCost);
}
