using Ulam.Analysis;
using Ulam.Analysis.Clustering;
using Ulam.Analysis.Places;
using Ulam.Searching;

namespace Ulam;

/// <summary>
/// What lies behind a solution: which places are firm, who disagrees, and how much consensus there is. The same
/// solution always gives the same explanation. It takes a few passes over the entries and a capped amount of counted
/// work. It never changes, so threads may share it.
/// </summary>
public sealed class Explanation
{
    private Explanation(Solution solution, double workShare, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var problem = new Problem(solution.Profile.Table, solution.Objective, solution.K);
        ImmutableArray<int>[] members = ClusterMembers.Of(solution);
        Silhouettes? silhouettes = Silhouettes.Of(problem.Table, members, workShare);
        PositionRange[][]? ranges = ExactRanges.Find(solution, problem, workShare, cancellationToken);

        Solution = solution;
        Clusters = [.. solution.Centers.Select((_, index) =>
            Describe(index, members[index], silhouettes?.OfCluster[index], ranges?[index], cancellationToken))];
        Silhouette = silhouettes?.Mean;
        HasExactRanges = ranges is not null;
        Outliers = OutlierFence.Beyond(solution, members);
        cancellationToken.ThrowIfCancellationRequested();
        Baselines = new Baselines(problem, members, workShare);
        cancellationToken.ThrowIfCancellationRequested();
        Consensus = new Consensus(solution, members, workShare);
    }

    /// <summary>The solution that is explained.</summary>
    public Solution Solution { get; }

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

    /// <summary>Explains a solution.</summary>
    public static Explanation Of(Solution solution) => Of(solution, CancellationToken.None);

    /// <summary>Explains a solution, unless the caller cancels.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static Explanation Of(Solution solution, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return new(solution, workShare: 1, cancellationToken);
    }

    /// <summary>Explains the solutions of independent profiles, which share the capped work by their sizes.</summary>
    public static ImmutableArray<Explanation> OfEach(IReadOnlyList<Solution> solutions) =>
        OfEach(solutions, CancellationToken.None);

    /// <summary>Explains the solutions of independent profiles, unless the caller cancels.</summary>
    /// <exception cref="OperationCanceledException">The caller cancelled. There is no partial explanation.</exception>
    public static ImmutableArray<Explanation> OfEach(
        IReadOnlyList<Solution> solutions, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(solutions);
        double[] shares = SharedLimits.WorkShares([.. solutions.Select(solution => solution.Profile)]);
        return [.. solutions.Select((solution, index) => new Explanation(solution, shares[index], cancellationToken))];
    }

    /// <summary>Whether the ranking with this index is one of the <see cref="Outliers"/>.</summary>
    public bool IsOutlier(int ranking) => Outliers.AsSpan().BinarySearch(ranking) >= 0;

    private Cluster Describe(
        int index, ImmutableArray<int> rankings, double? silhouette, PositionRange[]? ranges, CancellationToken token)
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
            Placements = new KeptEntries(Solution.Profile.Table, Solution.Centers[index], rankings)
                .Placements(ranges, token),
        };
    }
}
