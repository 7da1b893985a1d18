using Ulam.Analysis.Clustering;
using Ulam.Analysis.Places;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam;

/// <summary>
/// What lies behind a solution: which places are firm, who disagrees, and how much consensus there is. Without a
/// time limit, the same solution and options always give the same explanation. It takes a few passes over the entries
/// and a capped amount of counted work. It never changes, so threads may share it.
/// </summary>
public sealed class Explanation
{
    // Beyond this effort, a longer search for equally good orders would keep the caller waiting for little.
    private const double MaxEffort = 16;

    private Explanation(
        Solution solution, Aggregation? aggregation, double workShare, SharedLimits limits, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        (Solution, Aggregation) = (solution, aggregation);
        RankingTable table = solution.Profile.Table;
        ImmutableArray<int>[] members = ClusterMembers.Of(solution);
        bool countsOnlyMoves = aggregation is null or { Rule: ConsensusRule.Ulam };
        PlaceRanges[] places = countsOnlyMoves
            ? PlaceRanges.Of(solution, members, workShare, limits, token)
            : PlaceRanges.Of(aggregation!.Orders, workShare, limits, token);
        Silhouettes? silhouettes = Silhouettes.Of(table, members, workShare);

        Clusters = [.. solution.Centers.Select((_, index) =>
            Describe(index, members[index], silhouettes?.OfCluster[index], places[index], token))];
        Silhouette = silhouettes?.Mean;
        HasExactRanges = Array.TrueForAll(places, cluster => cluster.AreExact);
        Outliers = OutlierFence.Beyond(solution, members);
        token.ThrowIfCancellationRequested();
        Baselines = new Baselines(new Problem(table, solution.Objective, solution.K), members, workShare);
        token.ThrowIfCancellationRequested();
        Consensus = new Consensus(solution, members, workShare, countsOnlyMoves);
        token.ThrowIfCancellationRequested();
        Overruled = new OverruledMajorities(solution, members, workShare, new StopSignal(null, token));
        token.ThrowIfCancellationRequested();
    }

    /// <summary>The solution that is explained.</summary>
    public Solution Solution { get; }

    /// <summary>
    /// The rule's result, where that is what is explained. Ranges and spreads are then by the rule's own cost or score,
    /// and all else is in moves.
    /// </summary>
    public Aggregation? Aggregation { get; }

    /// <summary>A cluster for each of the solution's centers, in their order.</summary>
    public ImmutableArray<Cluster> Clusters { get; }

    /// <summary>The weighted mean of the clusters' silhouettes, where they have them.</summary>
    public double? Silhouette { get; }

    /// <summary>
    /// Whether the cost rises one step beyond each <see cref="Placement.Range"/>. Where that is too much work to find
    /// out, no position in a range raises the cost, but the true range may be wider.
    /// </summary>
    public bool HasExactRanges { get; }

    /// <summary>
    /// The rankings, as increasing indexes, whose share of moved entries is far above the rest of their cluster's: more
    /// than one move beyond the upper quartile plus 1.5 times the interquartile range.
    /// </summary>
    public ImmutableArray<int> Outliers { get; }

    /// <summary>What simpler methods would cost.</summary>
    public Baselines Baselines { get; }

    /// <summary>The rankings' agreement, against that of random ones.</summary>
    public Consensus Consensus { get; }

    /// <summary>The strong majorities that the centers go against.</summary>
    public OverruledMajorities Overruled { get; }

    /// <summary>Explains a solution.</summary>
    public static Explanation Of(Solution solution) => Of(solution, CancellationToken.None);

    /// <summary>Explains a solution, unless the caller cancels.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static Explanation Of(Solution solution, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return OfEach([solution], cancellationToken)[0];
    }

    /// <summary>Explains the orders of a rule.</summary>
    public static Explanation Of(Aggregation aggregation)
    {
        ArgumentNullException.ThrowIfNull(aggregation);
        return OfEach([aggregation], new(), CancellationToken.None)[0];
    }

    /// <summary>Explains the solutions of independent profiles, which share the capped work by their sizes.</summary>
    public static ImmutableArray<Explanation> OfEach(IReadOnlyList<Solution> solutions) =>
        OfEach(solutions, CancellationToken.None);

    /// <summary>Explains the solutions of independent profiles, unless the caller cancels.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static ImmutableArray<Explanation> OfEach(
        IReadOnlyList<Solution> solutions, CancellationToken cancellationToken) =>
        OfEach(solutions, new(), cancellationToken);

    /// <summary>Explains solutions, with limits on the search for equally good orders.</summary>
    /// <param name="solutions">The solutions of independent profiles.</param>
    /// <param name="options">
    /// The seed and the threads of that search. A higher effort allows it up to four times the work. A time limit cuts
    /// it short, and does not bound the rest of the explanation.
    /// </param>
    /// <param name="cancellationToken">Stops all of the explanation.</param>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static ImmutableArray<Explanation> OfEach(
        IReadOnlyList<Solution> solutions, SolveOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(solutions);
        return Explain(solutions, aggregations: null, options, cancellationToken);
    }

    /// <summary>Explains the orders of a rule, with limits on the search for equally good orders.</summary>
    /// <param name="aggregations">The results for independent profiles.</param>
    /// <param name="options">The limits, as for solutions.</param>
    /// <param name="cancellationToken">Stops all of the explanation.</param>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static ImmutableArray<Explanation> OfEach(
        IReadOnlyList<Aggregation> aggregations, SolveOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(aggregations);
        return Explain([.. aggregations.Select(each => each.Solution)], aggregations, options, cancellationToken);
    }

    /// <summary>Whether the ranking with this index is one of the <see cref="Outliers"/>.</summary>
    public bool IsOutlier(int ranking) => Outliers.AsSpan().BinarySearch(ranking) >= 0;

    private static ImmutableArray<Explanation> Explain(
        IReadOnlyList<Solution> solutions, IReadOnlyList<Aggregation>? aggregations, SolveOptions options,
        CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(options);
        var limits = new SharedLimits(options with { Effort = Math.Min(options.Effort, MaxEffort) }, token);
        double[] shares = SharedLimits.WorkShares([.. solutions.Select(solution => solution.Profile)]);
        return [.. solutions.Select((solution, index) => new Explanation(
            solution, aggregations?[index], shares[index],
            limits.Split(1, 1.0 / (solutions.Count - index)), token))];
    }

    private Cluster Describe(
        int index, ImmutableArray<int> rankings, double? silhouette, PlaceRanges places, CancellationToken token)
    {
        (long weight, long cost, int radius) = (0, 0, 0);
        foreach (int ranking in rankings)
        {
            long own = Solution.Profile.Table.WeightOf(ranking);
            int distance = Solution.Assignments[ranking].Distance;
            (weight, cost, radius) = (weight + own, cost + own * distance, Math.Max(radius, distance));
        }

        return new Cluster(Solution.Centers[index])
        {
            Rankings = rankings,
            Weight = weight,
            Cost = cost,
            Radius = radius,
            Silhouette = silhouette,
            HasSearchedSpreads = places.Spreads is not null,
            Placements = new KeptEntries(Solution.Profile.Table, Solution.Centers[index], rankings)
                .Placements(places.Ranges, places.Spreads, token),
        };
    }
}
