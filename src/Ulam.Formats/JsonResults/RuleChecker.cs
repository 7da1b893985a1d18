namespace Ulam.Formats.JsonResults;

/// <summary>Recomputes what only the result of a consensus rule claims. Its centers and rankings are sound.</summary>
/// <param name="result">The claims.</param>
/// <param name="rule">The rule that it names.</param>
/// <param name="profile">The rankings, under the result's rule for missing items.</param>
/// <param name="centers">The result's centers.</param>
/// <param name="fault">Takes each claim that is false.</param>
internal sealed class RuleChecker(
    StoredResult result, ConsensusRule rule, Profile profile, Order[] centers, Action<FormattableString> fault)
{
    /// <summary>Whether the rule sorts by a score, and so has no cost.</summary>
    public bool Sorts => rule is not (ConsensusRule.Blend or ConsensusRule.Ulam or ConsensusRule.Kemeny);

    /// <summary>Checks the moves and the swaps, and returns the rule's cost, or 0 where it has none.</summary>
    /// <param name="moves">The true total distance.</param>
    public decimal CheckFigures(decimal moves)
    {
        decimal swaps = CheckSwapsOfRankings();
        if (moves != result.Moves)
            fault($"The moves are {moves}, not {result.Moves}");
        if (swaps != result.Swaps)
            fault($"The swaps are {swaps}, not {result.Swaps}");
        if (Sorts && result is not { Status: null, Cost: null, LowerBound: null })
            fault($"The rule {rule.Name()} has no cost, lower bound or status");
        if (rule != ConsensusRule.Blend)
            return rule == ConsensusRule.Ulam ? moves : rule == ConsensusRule.Kemeny ? swaps : 0;

        if (result.SwapWeight is > 0 and <= 1000 and decimal weight && weight == Math.Round(weight, 3))
            return moves + weight * swaps;
        fault($"The weight of a swap, {result.SwapWeight}, is not a multiple of 0.001 from 0.001 to 1000");
        return 0;
    }

    /// <summary>Checks that each center is its cluster's order by the rule, apart from equal scores.</summary>
    public void CheckSorting()
    {
        foreach ((int center, Aggregation own) in Apply(effort: 0).Index())
        {
            foreach ((int position, int item) in own.Centers[0].Items.Index())
            {
                string name = own.Solution.Profile.NameOf(item);
                if (name == profile.NameOf(centers[center].Items[position]))
                    continue;
                fault($"Center {center} should have {Wording.Quote(name)} at place {position + 1} by {rule.Name()}");
                break;
            }
        }
    }

    /// <summary>The cost and the lower bound that a short search reaches on the same clusters.</summary>
    public (decimal Cost, decimal LowerBound) Search(double effort)
    {
        ImmutableArray<Aggregation> found = Apply(effort);
        return (found.Sum(cluster => cluster.Cost ?? 0), found.Sum(cluster => cluster.LowerBound ?? 0));
    }

    private decimal CheckSwapsOfRankings()
    {
        decimal total = 0;
        for (int center = 0; center < centers.Length; center++)
        {
            foreach ((int index, long swaps) in KendallDistance.To(profile, centers[center]).Index())
            {
                StoredRanking claim = result.Rankings[index]!;
                total += claim.Center == center ? (decimal)claim.Weight * swaps : 0;
                if (claim.Center == center && (claim.Swaps ?? swaps) != swaps)
                    fault($"Ranking {Wording.Quote(claim.Name)} has {swaps} swaps, not {claim.Swaps}");
            }
        }

        return total;
    }

    private ImmutableArray<Aggregation> Apply(double effort)
    {
        var options = new AggregationOptions { Rule = rule, Search = new() { Effort = effort } };
        if (rule == ConsensusRule.Blend)
            options = options with { SwapWeight = result.SwapWeight.GetValueOrDefault() };
        return Aggregator.AggregateEach([.. centers.Select((_, center) => ProfileOf(center))], options);
    }

    // A cluster's rankings, with the items numbered in the order of its center. Rules break ties by the items'
    // numbers, so a right center comes back as it is.
    private Profile ProfileOf(int center)
    {
        Order order = centers[center];
        var builder = new ProfileBuilder();
        foreach (int item in order.Items)
            builder.AddItem(profile.NameOf(item));

        // A profile drops the items that no ranking lists, which would shorten the last tiers. So one ranking lists
        // its last tier, except for reciprocal rank fusion, to which only listed items matter.
        bool listsLastTier = profile.Missing == MissingRule.Last && rule != ConsensusRule.ReciprocalRankFusion;
        foreach (Ranking ranking in profile.Rankings.Where((_, index) => result.Rankings[index]!.Center == center))
        {
            int[] items = [.. ranking.Items];
            int[] unlisted = listsLastTier && centers.Length > 1 ? [.. order.Items.Except(items)] : [];
            builder.AddNumbered(
                [.. items.Concat(unlisted).Select(order.PositionOf)],
                [.. ranking.Tiers, .. unlisted.Select(_ => int.MaxValue)],
                ranking.Weight);
            listsLastTier = false;
        }

        return builder.Build().WithMissing(profile.Missing);
    }
}
