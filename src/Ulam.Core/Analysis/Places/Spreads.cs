using Ulam.Presolve;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Analysis.Places;

/// <summary>
/// Finds the spread of each item of each center, by a <see cref="SpreadSearch"/> on the center's own cluster. Rankings
/// stay in their clusters, so an order that is good enough for one cluster is good enough for the whole solution.
/// </summary>
internal static class Spreads
{
    // Always this many searches, each with its own seed, so that the number of threads changes nothing.
    private const int Searches = 2;

    // The work of one search at an effort of 1, and what it may have however easy the profile was to solve.
    private const double MaxWork = 1e9, BaseWork = 0.25e9;

    // With less than this, finding no other order would say too little.
    private const int MinSweeps = 24, MinSuccessfulRounds = 2;

    /// <summary>
    /// The work for each search on a solution. Orders that the solver found easily are easy to find again, and a quick
    /// answer should stay quick, so it grows with the solver's own work.
    /// </summary>
    /// <param name="solved">What the solver did, if it ran.</param>
    /// <param name="effort">Scales the most work, by its square root.</param>
    /// <param name="share">The solution's part of the work, where there are others.</param>
    public static double WorkFor(Solution? solved, double effort, double share) => Math.Min(
        share * MaxWork * Math.Sqrt(effort),
        share * BaseWork + (solved?.Statistics.Sum(method => (double)method.Work) ?? 0) / 3);

    /// <summary>The spreads by position, or null where the work or the time does not allow a search.</summary>
    /// <param name="cluster">The cluster's rankings.</param>
    /// <param name="objective">How an order is measured.</param>
    /// <param name="center">The cluster's order.</param>
    /// <param name="maxCost">The most that an equally good order costs on the cluster.</param>
    /// <param name="work">The counted work for each search.</param>
    /// <param name="limits">The time, the seed and the threads.</param>
    public static PositionRange[]? Of(
        RankingTable cluster, Objective objective, Order center, long maxCost, double work, SharedLimits limits)
    {
        double entries = cluster.HasImplicitLastTier ? (double)cluster.Count * cluster.ItemCount : cluster.EntryCount;
        if (limits.AreReached || entries > Math.Min(cluster.MaxEntriesListed, work / MinSweeps))
            return null;

        RankingTable table = EqualRankings.Merge(cluster.WithLastTierListed());
        if (table.Count == 0)
            return [.. Enumerable.Repeat(new PositionRange(0, center.Count - 1), center.Count)];

        var problem = new Problem(table, objective, 1);
        long sweeps = (long)(work / SpreadSearch.SweepWork(problem));
        if (sweeps < MinSweeps)
            return null;

        SpreadSearch[] searches = limits.Map([.. Enumerable.Range(0, Searches)], stream =>
        {
            var random = new RandomSource(RandomSource.Mix((ulong)limits.Options.Seed) + (ulong)stream);
            var search = new SpreadSearch(problem, center, maxCost, random);
            search.Run(sweeps, limits.Stop);
            return search;
        });
        return searches.Sum(search => search.SuccessfulRounds) < MinSuccessfulRounds
            ? null
            : [.. center.Items.Select(item =>
                searches.Select(search => search.SpreadOf(item)).Aggregate((one, other) => one.Including(other)))];
    }
}
