using System.Diagnostics;
using System.Runtime.InteropServices;

using Ulam.Distances;
using Ulam.Rules;

namespace Ulam;

/// <summary>
/// The orders that a <see cref="ConsensusRule"/> gives, how far the rankings are from them, and what is proved. It
/// never changes, so threads may share it.
/// </summary>
public sealed class Aggregation
{
    private readonly long[] _swapsOf;

    internal Aggregation(Solution median)
    {
        (Rule, Solution, Orders) = (ConsensusRule.Ulam, median, []);
        (Cost, LowerBound, Status) = (median.Cost, median.LowerBound, median.Status);
        (_swapsOf, Int128 swaps) = CountSwaps(median);
        Swaps = (decimal)swaps;
        (SearchedItems, Certificate) = (median.Profile.ItemCount, median.Certificate);
    }

    internal Aggregation(
        Profile profile, AggregationOptions options, int k, ImmutableArray<int>[] members, ClusterOrder[] orders,
        TimeSpan elapsed)
    {
        (Rule, Orders) = (options.Rule, [.. orders]);
        SwapWeight = Rule == ConsensusRule.Blend ? options.SwapWeight : null;
        ImmutableArray<Order> centers = [.. orders.Select(cluster => cluster.Order)];
        ImmutableArray<Assignment> assignments = Assign(profile.Table, members, centers);
        Solution = new Solution(profile, k, centers, assignments, Rule.Name(), elapsed);
        (_swapsOf, Int128 swaps) = CountSwaps(Solution);
        Swaps = (decimal)swaps;
        if (CostWeights.Of(options) is not { } weights)
            return;

        Int128 cost = weights.CostOf(Moves, swaps), bound = 0;
        foreach (ClusterOrder cluster in orders)
            bound += cluster.LowerBound;
        if (bound > cost) // Failing is better than calling a wrong answer optimal.
            throw new UnreachableException($"The lower bound {bound} is above the cost {cost}.");
        (Cost, LowerBound) = (weights.Unscaled(cost), weights.Unscaled(bound));
        Status = cost == bound ? SolveStatus.Optimal : SolveStatus.Feasible;
        SearchedItems = orders.Min(cluster => cluster.Reduction?.Items.Length ?? 0);
        Certificate = options.Search.Certify && k == 1 ? orders[0].Certificate : null;
    }

    /// <summary>The rule.</summary>
    public ConsensusRule Rule { get; }

    /// <summary>For the blend, what a swap costs where a move costs 1.</summary>
    public decimal? SwapWeight { get; }

    /// <summary>An order for each cluster, the heaviest cluster's first.</summary>
    public ImmutableArray<Order> Centers => Solution.Centers;

    /// <summary>
    /// The orders measured in moves, with each ranking's cluster, distance and moved entries. Unless the rule is
    /// <see cref="ConsensusRule.Ulam"/>, its lower bound is 0, and a ranking stays in its cluster of the Ulam median
    /// even where another cluster's order has come nearer.
    /// </summary>
    public Solution Solution { get; }

    /// <summary>The total Ulam distance from the rankings to their clusters' orders.</summary>
    public long Moves => Solution.Cost;

    /// <summary>
    /// The total weight of the pairs that a ranking orders strictly and its cluster's order reverses. It is a whole
    /// number, which can be too large for a <see cref="long"/>.
    /// </summary>
    public decimal Swaps { get; }

    /// <summary>What the rule minimizes: the moves, the swaps or their blend. Null for a rule that sorts.</summary>
    public decimal? Cost { get; }

    /// <summary>
    /// Proved: no order costs less. With several clusters, Kemeny's rule and the blend prove that for the clusters as
    /// they are, and another clustering may cost less. Null for a rule that sorts.
    /// </summary>
    public decimal? LowerBound { get; }

    /// <summary>Optimal where the cost equals the lower bound. Null for a rule that sorts.</summary>
    public SolveStatus? Status { get; }

    /// <summary>
    /// How many of the first places the search covered. Where that is not all, the pairs were too many or the time too
    /// short, and the lower bound takes little account of the other items. Null for a rule that sorts.
    /// </summary>
    public int? SearchedItems { get; }

    /// <summary>
    /// A proof of a lower bound, where <see cref="SolveOptions.Certify"/> asked for one. A rule that sorts has none,
    /// and Kemeny's rule and the blend have one only for K = 1.
    /// </summary>
    public Certificate? Certificate { get; }

    /// <summary>What the rule found for each cluster. It is empty for the rule Ulam.</summary>
    internal ImmutableArray<ClusterOrder> Orders { get; }

    /// <summary>The swaps between one ranking and its cluster's order.</summary>
    /// <param name="ranking">An index into the profile's rankings.</param>
    public long SwapsOf(int ranking) => _swapsOf[ranking];

    private static ImmutableArray<Assignment> Assign(
        RankingTable table, ImmutableArray<int>[] members, ImmutableArray<Order> centers)
    {
        var assignments = new Assignment[table.Count];
        for (int center = 0; center < centers.Length; center++)
        {
            int[] distances = new int[members[center].Length];
            new PatienceDistances(centers.Length == 1 ? table : table.Select(members[center]))
                .Measure(centers[center], distances);
            for (int member = 0; member < distances.Length; member++)
                assignments[members[center][member]] = new(center, distances[member]);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(assignments);
    }

    private static (long[] OfRanking, Int128 Total) CountSwaps(Solution solution)
    {
        RankingTable table = solution.Profile.Table;
        var counter = new SwapCounter(table);
        long[] swaps = new long[table.Count];
        Int128 total = 0;
        for (int ranking = 0; ranking < swaps.Length; ranking++)
        {
            swaps[ranking] = counter.Between(ranking, solution.Centers[solution.Assignments[ranking].Center]);
            total += Math.BigMul(table.WeightOf(ranking), swaps[ranking]);
        }

        return (swaps, total);
    }
}
