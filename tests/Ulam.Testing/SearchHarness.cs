using Ulam.Presolve;
using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Testing;

/// <summary>
/// Runs one search alone, as the driver would, with the optimum known so that a wrong step throws at once.
/// </summary>
internal static class SearchHarness
{
    /// <summary>
    /// The profile as a search gets it: equal rankings merged, the last tier listed, the optimum known.
    /// </summary>
    public static Problem ProblemOf(Profile profile, Objective objective, int k = 1, long? budget = null)
    {
        RankingTable table = EqualRankings.Merge(profile.Table.WithLastTierListed());
        return new Problem(table, objective, k) { Budget = budget, Known = Exhaustive.Solve(table, objective, k) };
    }

    public static SearchContext Context(SolveMethod method = SolveMethod.Auto, ExactBackend? backend = null) =>
        Driver.ContextFor(new SolveOptions { Method = method, Backend = backend });

    /// <summary>The row of the table of methods that has this name and can take the problem, if any.</summary>
    public static Method? MethodFor(Problem problem, string name, ExactBackend? backend = null) => Methods.All
        .SingleOrDefault(method => method.Name == name && method.Objection(problem, Context(backend: backend)) is null);

    /// <summary>Runs the method of this name, and fails where it cannot take the problem.</summary>
    public static Bounds Run(Problem problem, string name, Random random, long work, ExactBackend? backend = null)
    {
        Method method = MethodFor(problem, name, backend)
            ?? throw new ArgumentException($"The method {name} does not take this problem.", nameof(name));
        SearchContext context = Context(method.Alone ?? SolveMethod.Auto, backend) with
        {
            Seed = (ulong)random.Next(),
            IsChecked = problem.IsChecked,
            NeedsProofs = problem.IsCertified,
        };
        return Run(problem, () => method.Create(problem, context), random, work);
    }

    /// <summary>
    /// Starts from a random center and gives turns of random length, until the problem is settled, the search ends or
    /// the work is spent. The search is not made where the rankings are no more than K, as the driver settles those.
    /// </summary>
    public static Bounds Run(Problem problem, Func<ISearch> search, Random random, long work = 2_000_000_000)
    {
        var stop = new StopSignal(null, default);
        if (problem.Table.Count <= problem.K)
            return new Bounds(problem, Heuristics.BestInput.Choose(problem, 0, new RandomSource(0), stop));

        var bounds = new Bounds(problem, [RandomProfiles.Order(random, problem.Table.ItemCount)]);
        for (ISearch running = search(); work > 0 && running.Share > 0 && !bounds.IsSettled;)
        {
            long quota = Math.Min(work, Math.Max(running.MinQuota, 1L << random.Next(8, 22)));
            var turn = new Turn(bounds.Fork(), quota, stop) { Horizon = work };
            running.Run(turn);
            bounds.Merge(turn.Bounds);
            work -= Math.Max(turn.Spent, turn.HasPassed ? quota : 100);
        }

        return bounds;
    }
}
