namespace Ulam.Tests.Rules;

/// <summary>The rules' measures and scores straight from their definitions, as plain twins of the tuned code.</summary>
internal static class PlainRules
{
    /// <summary>The weight of the rankings that put one item strictly above another.</summary>
    public static long Votes(Profile profile, IEnumerable<Ranking> rankings, int above, int below) => rankings
        .Where(ranking => TierOf(profile, ranking, above) < TierOf(profile, ranking, below))
        .Sum(ranking => ranking.Weight);

    public static decimal Swaps(Profile profile, IEnumerable<Ranking> rankings, Order order) => order.Items
        .SelectMany((later, position) => order.Items[..position].Select(earlier => (later, earlier)))
        .Sum(pair => (decimal)Votes(profile, rankings, pair.later, pair.earlier));

    public static decimal Cost(Profile profile, IEnumerable<Ranking> rankings, Order order, AggregationOptions options)
    {
        decimal moves = rankings.Sum(ranking => (decimal)ranking.Weight * UlamDistance.Moves(ranking, order).Length);
        return options.Rule switch
        {
            ConsensusRule.Ulam => moves,
            ConsensusRule.Kemeny => Swaps(profile, rankings, order),
            _ => moves + options.SwapWeight * Swaps(profile, rankings, order),
        };
    }

    /// <summary>
    /// Borda's points: one for each item ranked below, and half for each that is tied. Where rankings have different
    /// items, the mean over those that have the item, of its points as a share of the ranking's length.
    /// </summary>
    public static decimal BordaScore(Profile profile, int item)
    {
        (decimal Share, long Weight)[] votes = SharesBelow(profile, item);
        return votes.Sum(vote => vote.Share * vote.Weight) / votes.Sum(vote => vote.Weight);
    }

    public static decimal MedianScore(Profile profile, int item)
    {
        (decimal Share, long Weight)[] votes = SharesBelow(profile, item);
        long total = votes.Sum(vote => vote.Weight);
        decimal[] medians = [.. votes.Select(vote => vote.Share).Where(share =>
            2 * votes.Where(vote => vote.Share < share).Sum(vote => vote.Weight) <= total
            && 2 * votes.Where(vote => vote.Share > share).Sum(vote => vote.Weight) <= total)];
        return (medians.Min() + medians.Max()) / 2;
    }

    public static decimal FusionScore(Profile profile, int item) => profile.Rankings
        .Where(ranking => ranking.Items.Contains(item))
        .Sum(ranking =>
        {
            int tier = ranking.Tiers[ranking.Items.IndexOf(item)];
            decimal place = (ranking.Tiers.IndexOf(tier) + ranking.Tiers.LastIndexOf(tier)) / 2m + 1;
            return ranking.Weight / (60 + place);
        });

    // The item counts as tied with itself, which puts it in the middle of its own place.
    private static (decimal Share, long Weight)[] SharesBelow(Profile profile, int item) =>
    [
        .. from ranking in profile.Rankings
           let own = TierOf(profile, ranking, item)
           where own is not null
           let tiers = Enumerable.Range(0, profile.ItemCount).Select(other => TierOf(profile, ranking, other))
               .OfType<int>().ToArray()
           select (tiers.Sum(tier => tier > own ? 1 : tier == own ? 0.5m : 0) / tiers.Length, ranking.Weight),
    ];

    private static int? TierOf(Profile profile, Ranking ranking, int item) =>
        ranking.Items.IndexOf(item) is >= 0 and int entry ? ranking.Tiers[entry]
        : profile.Missing == MissingRule.Last ? int.MaxValue
        : null;
}
