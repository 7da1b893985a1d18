using Ulam.Solving;

namespace Ulam;

/// <summary>
/// Finds the orders that rankings reach with the fewest moves. A solve that is cancelled or runs out of time does not
/// throw: it returns its best centers and its lower bound so far. Any number of threads may solve at once.
/// </summary>
public static class Solver
{
    /// <summary>Finds centers with the least cost under an objective.</summary>
    /// <exception cref="MethodMismatchException">The chosen method does not fit.</exception>
    /// <exception cref="ArgumentException">The start has more than K centers, or orders of other items.</exception>
    public static Solution Solve(
        Profile profile, Objective objective, SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        RequireDefined(objective);
        return ProfileSolve.Run(profile, objective, options ?? new(), cancellationToken);
    }

    /// <summary>
    /// Runs <see cref="Solve"/> on a thread of its own. Cancelling does not cancel the task: it completes with the best
    /// answer so far.
    /// </summary>
    public static Task<Solution> SolveAsync(
        Profile profile, Objective objective, SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profile);
        RequireDefined(objective);
        return Task.Factory.StartNew(
            () => Solve(profile, objective, options, cancellationToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    /// <summary>Finds centers with the least total distance.</summary>
    /// <exception cref="MethodMismatchException">The chosen method does not fit.</exception>
    /// <exception cref="ArgumentException">The start has more than K centers, or orders of other items.</exception>
    public static Solution Median(
        Profile profile, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(profile, Objective.Median, options, cancellationToken);

    /// <summary>Finds centers with the least largest distance.</summary>
    /// <exception cref="MethodMismatchException">The chosen method does not fit.</exception>
    /// <exception cref="ArgumentException">The start has more than K centers, or orders of other items.</exception>
    public static Solution Center(
        Profile profile, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(profile, Objective.Center, options, cancellationToken);

    /// <summary>
    /// Solves independent profiles, such as queries or linkage groups, in parallel. They share the time limit or the
    /// effort, and each gets an answer however early the run stops. Progress is summed over those that have begun.
    /// </summary>
    /// <returns>A solution for each profile, in their order.</returns>
    /// <exception cref="MethodMismatchException">The chosen method does not fit one of them.</exception>
    public static ImmutableArray<Solution> SolveEach(
        IReadOnlyList<Profile> profiles,
        Objective objective,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profiles);
        RequireDefined(objective);
        return profiles.Count == 1
            ? [ProfileSolve.Run(profiles[0], objective, options ?? new(), cancellationToken)]
            : new GroupSolve(profiles, objective, options ?? new(), cancellationToken).Run();
    }

    private static void RequireDefined(Objective objective)
    {
        if (objective is not (Objective.Median or Objective.Center))
            throw new ArgumentOutOfRangeException(nameof(objective));
    }
}
