using System.Diagnostics;

using Ulam.Rules;
using Ulam.Solving;

namespace Ulam;

/// <summary>
/// Makes a consensus order by a <see cref="ConsensusRule"/>. Like a solve, a call that is cancelled or runs out of
/// time returns its best orders so far, and a call without a time limit gives the same result on every run.
/// </summary>
public static class Aggregator
{
    // The part of the time left that the solver gets, where polishing and measuring its orders is still to come.
    private const double SolvingTime = 0.9;

    // The part of the effort where only heads are searched. Most of a solve goes to bounds, which then say little.
    private const double HeadEffort = 0.3;

    // The part of the effort for the Kemeny order from which the blend starts.
    private const double KemenyEffort = 0.1;

    /// <summary>Orders the items of a profile. With K above 1, each cluster of the Ulam median gets an order.</summary>
    public static Aggregation Aggregate(
        Profile profile, AggregationOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profile);
        return AggregateEach([profile], options, cancellationToken)[0];
    }

    /// <summary>The same for independent profiles, such as queries, which share the time limit or the effort.</summary>
    /// <returns>A result for each profile, in their order.</returns>
    public static ImmutableArray<Aggregation> AggregateEach(
        IReadOnlyList<Profile> profiles,
        AggregationOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profiles);
        options ??= new();
        var limits = new SharedLimits(options.Search, cancellationToken);
        if (options.Rule != ConsensusRule.Ulam && options.Search.K == 1)
            return Apply(profiles, medians: null, options, limits);

        SolveOptions search = limits.Part(1, ClusteringShare(options.Rule));
        ImmutableArray<Solution> medians = Solver.SolveEach(profiles, Objective.Median, search, cancellationToken);
        return OrderClusters(medians, options with { Search = limits.Part(1, 1) }, cancellationToken);
    }

    /// <summary>
    /// Gives each cluster of some medians its order by the rule, such as after a <see cref="KChoice"/>. The clusters
    /// stay as they are, whatever K the options have.
    /// </summary>
    /// <returns>A result for each median, in their order.</returns>
    /// <exception cref="ArgumentException">A solution is of the center objective.</exception>
    public static ImmutableArray<Aggregation> OrderClusters(
        IReadOnlyList<Solution> medians,
        AggregationOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(medians);
        if (medians.Any(median => median.Objective != Objective.Median))
            throw new ArgumentException("Give solutions of the median objective.", nameof(medians));

        options ??= new();
        var limits = new SharedLimits(options.Search, cancellationToken);
        return options.Rule == ConsensusRule.Ulam
            ? [.. limits.Map(medians, median => new Aggregation(median))]
            : Apply([.. medians.Select(median => median.Profile)], medians, options, limits);
    }

    // The part of a time limit for the Ulam median. A rule that searches again needs as much for itself.
    private static double ClusteringShare(ConsensusRule rule) => rule switch
    {
        ConsensusRule.Ulam => 1,
        ConsensusRule.Blend or ConsensusRule.Kemeny => 0.5,
        _ => SolvingTime,
    };

    // Without medians, each profile is one cluster.
    private static ImmutableArray<Aggregation> Apply(
        IReadOnlyList<Profile> profiles, IReadOnlyList<Solution>? medians, AggregationOptions options,
        SharedLimits limits)
    {
        long start = Stopwatch.GetTimestamp();
        ImmutableArray<int>[][] members = [.. profiles.Select((profile, index) =>
            medians is null ? [[.. Enumerable.Range(0, profile.Table.Count)]] : ClusterMembers.Of(medians[index]))];
        RankingTable[] tables = [.. profiles.Zip(members, TablesOf).SelectMany(clusters => clusters)];
        var orders = new Queue<ClusterOrder>(CostWeights.Of(options) is { } weights
            ? Minimize(tables, weights, limits)
            : limits.Map(tables, table => PositionalRules.Apply(options.Rule, table)));

        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        ClusterOrder[][] ordersOf = Array.ConvertAll(members, own => own.Select(_ => orders.Dequeue()).ToArray());
        return [.. limits.Map([.. Enumerable.Range(0, profiles.Count)], index => new Aggregation(
            profiles[index], options, medians?[index].K ?? 1, members[index], ordersOf[index],
            elapsed + (medians?[index].Elapsed ?? TimeSpan.Zero)))];
    }

    private static RankingTable[] TablesOf(Profile profile, ImmutableArray<int>[] members) =>
        members.Length == 1 ? [profile.Table] : Array.ConvertAll(members, rankings => profile.Table.Select(rankings));

    private static ClusterOrder[] Minimize(RankingTable[] tables, CostWeights weights, SharedLimits limits)
    {
        PairSearch[] searches = limits.Map(tables, table => new PairSearch(table, weights, 1.0 / tables.Length));

        PairSearch[] large = Array.FindAll(searches, search => search.MedianToTry is not null);
        ImmutableArray<Solution> medians = limits.Medians(
            Array.ConvertAll(large, search => search.MedianToTry!), ofEffort: 0.5, ofTimeLeft: 0.4);
        limits.ForEach(large.Length, index => large[index].TakeMedian(medians[index]));
        limits.ForEach(searches.Length, index => searches[index].Prepare(limits.Stop));

        PairSearch[] ready = Array.FindAll(searches, search => search.Reduction is not null);
        if (weights.Move > 0)
            StartFromKemeny(Array.FindAll(ready, search => search.NeedsGoodStart), limits);

        Profile[] reduced = Array.ConvertAll(ready, search => search.Reduction!.Profile);
        Dictionary<Profile, PairSearch> searchOf = reduced.Zip(ready).ToDictionary();
        double ofEffort = Array.TrueForAll(ready, search => search.CoversOnlyHead) ? HeadEffort : 1;
        ImmutableArray<Solution> solutions =
            limits.Medians(reduced, ofEffort, SolvingTime, profile => [searchOf[profile].Start]);
        limits.ForEach(ready.Length, index => ready[index].Finish(solutions[index], limits.Stop));
        return Array.ConvertAll(searches, search => search.Result);
    }

    // On many items the swaps are most of the blend's cost, and the solver is far quicker on the pairs alone.
    private static void StartFromKemeny(PairSearch[] searches, SharedLimits limits)
    {
        Profile[] pairs = limits.Map(searches, search => search.Reduction!.PairsAlone());
        ImmutableArray<Solution> solutions = limits.Medians(pairs, KemenyEffort, ofTimeLeft: 0.3);
        limits.ForEach(searches.Length, index => searches[index].OfferStart(solutions[index].Centers[0]));
    }
}
