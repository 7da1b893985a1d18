using System.Runtime.InteropServices;

using Ulam.Rules;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Analysis.Places;

/// <summary>
/// Where else the items of one center could stand, judged by whatever chose that center: the Ulam cost, the cost of
/// Kemeny's rule or the blend, or a score. Both arrays are by position in the center.
/// </summary>
/// <param name="Ranges">How far each item can slide alone. Null leaves that to the rankings' kept chains.</param>
/// <param name="AreExact">Whether the ranges are as wide as they truly are.</param>
/// <param name="Spreads">Where each item stands in equally good orders. Null where none were searched for.</param>
internal sealed record PlaceRanges(PositionRange[]? Ranges, bool AreExact, PositionRange[]? Spreads)
{
    /// <summary>For each center of a median or center solution.</summary>
    public static PlaceRanges[] Of(
        Solution solution, ImmutableArray<int>[] members, double workShare, SharedLimits limits,
        CancellationToken cancellationToken) =>
        Of(solution, solved: solution, members, workShare, limits, cancellationToken);

    /// <summary>For each order of a rule other than Ulam.</summary>
    public static PlaceRanges[] Of(
        ImmutableArray<ClusterOrder> orders, double workShare, SharedLimits limits,
        CancellationToken cancellationToken) =>
        [.. orders.Select((cluster, center) => Of(
            cluster, workShare / orders.Length, limits.Split(1, 1.0 / (orders.Length - center)), cancellationToken))];

    private static PlaceRanges[] Of(
        Solution solution, Solution? solved, ImmutableArray<int>[] members, double workShare, SharedLimits limits,
        CancellationToken cancellationToken)
    {
        RankingTable table = solution.Profile.Table;
        double work = Places.Spreads.WorkFor(solved, limits.Options.Effort, workShare) / members.Length;
        var problem = new Problem(table, solution.Objective, solution.K);
        PositionRange[][]? ranges = ExactRanges.Find(solution, problem, workShare, cancellationToken);
        return [.. members.Select((rankings, center) =>
        {
            long maxCost = solution.Objective == Objective.Center
                ? solution.Cost
                : rankings.Sum(ranking => table.WeightOf(ranking) * solution.Assignments[ranking].Distance);
            PositionRange[]? spreads = Places.Spreads.Of(
                members.Length == 1 ? table : table.Select(rankings), solution.Objective, solution.Centers[center],
                maxCost, work, limits.Split(1, 1.0 / (members.Length - center)));
            return new PlaceRanges(ranges?[center], ranges is not null, spreads);
        })];
    }

    private static PlaceRanges Of(
        ClusterOrder cluster, double workShare, SharedLimits limits, CancellationToken cancellationToken)
    {
        if (cluster.Ties is { } ties)
            return new(ties, AreExact: true, ties);

        // The kept chains say nothing about swaps, so where no more is known, an item's range is its own position.
        Order order = cluster.Order;
        PositionRange[] own = [.. Enumerable.Range(0, order.Count).Select(at => new PositionRange(at, at))];
        if (cluster.Reduction is not { IsExact: true } reduction || reduction.Items.Length < order.Count)
            return new(own, AreExact: false, Spreads: null);

        // Two orders cost the same under the rule exactly where they do as medians of the reduction's profile.
        Assignment[] assignments =
            [.. UlamDistance.To(reduction.Profile, order).Select(distance => new Assignment(0, distance))];
        var median = new Solution(
            reduction.Profile, 1, [order], ImmutableCollectionsMarshal.AsImmutableArray(assignments), "", default);
        PlaceRanges found =
            Of(median, cluster.Solved, ClusterMembers.Of(median), workShare, limits, cancellationToken)[0];
        return found with { Ranges = found.Ranges ?? own };
    }
}
