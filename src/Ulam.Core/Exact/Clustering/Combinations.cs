using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Tries every choice of up to k candidates that might keep within a market's allowance. Their savings must make up for
/// what the prices are above it. A chosen candidate lowers the prices to its charges, which can only shrink the others'
/// savings. So with the candidates in order of saving, each level looks at the first few only.
/// </summary>
/// <param name="market">Sets the allowance.</param>
/// <param name="turn">Gives the turn under way, which is offered each choice that keeps within it.</param>
internal sealed class Combinations(MasterProblem market, Func<Turn> turn)
{
    /// <summary>Yields the work of each step.</summary>
    public IEnumerable<long> Search(IEnumerable<Candidate> candidates, long[] prices, int k)
    {
        List<Option> options = [.. candidates.Select(each => new Option(each, each.Saving(prices)))];
        return Extend([], market.Caps, prices, Sorted(options), k);
    }

    private static List<Option> Sorted(List<Option> options) =>
        [.. options.OrderByDescending(option => option.Saving)];

    // `paid` is what each ranking pays with the chosen centers alone.
    private IEnumerable<long> Extend(
        ImmutableArray<Order> chosen, long[] paid, long[] prices, List<Option> options, int left)
    {
        long priced = prices.Sum(), paidInAll = paid.Sum(), scanWork = 8 + prices.Length / 2;
        for (int index = 0; index < options.Count; index++)
        {
            (Candidate next, long saving) = options[index];
            long allowance = market.Allowance(turn().Bounds), lacking = priced - allowance;
            if (left * saving < lacking)
                break;
            if (paidInAll - next.Saving(paid) <= allowance)
                turn().Offer(chosen.Add(next.Order));
            yield return scanWork;
            if (left == 1)
                continue;

            long[] lowered = next.Undercut(prices);
            var followers = Followers(options, index, lowered, lacking - saving, left - 1, out int scanned);
            yield return (scanned + 10) * scanWork + 100L * followers.Count;
            if (followers.Count == 0)
                continue;
            foreach (long work in Extend(chosen.Add(next.Order), next.Undercut(paid), lowered, followers, left - 1))
                yield return work;
        }
    }

    // The later options that can be among `left` whose savings at the lowered prices make up for what is lacking.
    private static List<Option> Followers(
        List<Option> options, int after, long[] prices, long lacking, int left, out int scanned)
    {
        List<Option> followers = [];
        long greatest = 0;
        for (scanned = 0; after + 1 + scanned < options.Count; scanned++)
        {
            // No option from here on saves more than this one did before.
            (Candidate candidate, long before) = options[after + 1 + scanned];
            long byOthers = (left - 1) * Math.Max(greatest, before);
            if (before + byOthers < lacking)
                break;
            long saving = candidate.Saving(prices);
            greatest = Math.Max(greatest, saving);
            if (saving + byOthers >= lacking)
                followers.Add(new(candidate, saving));
        }

        followers.RemoveAll(follower => follower.Saving + (left - 1) * greatest < lacking);
        return Sorted(followers);
    }

    private readonly record struct Option(Candidate Candidate, long Saving);
}
