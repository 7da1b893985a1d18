using Ulam.Analysis.Clustering;
using Ulam.Solving;

namespace Ulam;

/// <summary>
/// The solutions for a range of k, and a suggestion among them. The rule: of those in which every cluster is a camp,
/// with a silhouette above 0.25, take the one with the highest mean silhouette. Where there is none, take the least k.
/// </summary>
public sealed class KChoice
{
    private KChoice(ImmutableArray<KTrial> trials, int maxK)
    {
        Trials = trials;
        Solution last = trials[^1].Solution;
        IsCutShort = last.Cost > 0 && last.K < Math.Min(maxK, last.Profile.Table.Count);
        Suggested = trials.Where(trial => trial.HasCamps).MaxBy(trial => trial.Silhouette) ?? trials[0];
    }

    /// <summary>
    /// By increasing k, with costs that never rise. They end early where the cost reaches 0, the time is up or the
    /// caller cancels, but there is at least one.
    /// </summary>
    public ImmutableArray<KTrial> Trials { get; }

    /// <summary>Whether the time ran out or the caller cancelled with some k untried, so camps may be missed.</summary>
    public bool IsCutShort { get; }

    /// <summary>The trial that the rule picks.</summary>
    public KTrial Suggested { get; }

    /// <summary>
    /// Solves for each k from <paramref name="leastK"/> to <see cref="SolveOptions.K"/>, each starting from the centers
    /// of the one before. The solves share the time limit or the effort.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The least k is below 1 or above the options' K.</exception>
    /// <exception cref="MethodMismatchException">The chosen method does not fit some k.</exception>
    public static KChoice Find(
        Profile profile,
        Objective objective,
        SolveOptions options,
        int leastK = 1,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profile);
        return FindEach([profile], objective, options, leastK, cancellationToken)[0];
    }

    /// <summary>The same for independent profiles, which all share the time limit or the effort.</summary>
    /// <inheritdoc cref="Find" path="/exception"/>
    public static ImmutableArray<KChoice> FindEach(
        IReadOnlyList<Profile> profiles,
        Objective objective,
        SolveOptions options,
        int leastK = 1,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profiles);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfLessThan(leastK, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(leastK, options.K);

        var limits = new SharedLimits(options, cancellationToken);
        double[] shares = SharedLimits.WorkShares(profiles);
        return [.. profiles.Select((profile, index) =>
        {
            SolveOptions own = limits.Part(1.0 / profiles.Count, 1.0 / (profiles.Count - index));
            return new KChoice(Try(profile, objective, own, leastK, shares[index], cancellationToken), options.K);
        })];
    }

    private static ImmutableArray<KTrial> Try(
        Profile profile, Objective objective, SolveOptions options, int leastK, double share, CancellationToken token)
    {
        var limits = new SharedLimits(options, token);
        int maxK = Math.Clamp(profile.Table.Count, leastK, options.K); // A center for each ranking costs 0.
        var trials = ImmutableArray.CreateBuilder<KTrial>();
        ImmutableArray<Order> start = options.Start;
        for (int k = leastK; ; k++)
        {
            SolveOptions own = limits.Part(1.0 / (maxK - leastK + 1), 1.0 / (maxK - k + 1));
            Solution solution = ProfileSolve.Run(profile, objective, own with { K = k, Start = start }, token);
            trials.Add(new(solution, Silhouettes.Of(profile.Table, ClusterMembers.Of(solution), share)));
            if (k == maxK || solution.Cost == 0 || limits.AreReached)
                return trials.DrainToImmutable();
            start = solution.Centers;
        }
    }
}
