using Ulam.Searching;

namespace Ulam.Testing;

/// <summary>What every exact search must do, on problems whose optimum is known.</summary>
internal static class ExactChecks
{
    /// <summary>A problem with a conflict to settle. One in three has a budget, near its optimum.</summary>
    public static Problem AnyProblem(Random random, Objective objective, int maxItems, int maxRankings, int k = 1)
    {
        while (true)
        {
            Profile profile = RandomProfiles.Any(random, maxItems, maxRankings);
            Problem problem = SearchHarness.ProblemOf(profile, objective, k);
            if (problem.Table.Count <= k || problem.Table.ItemCount < 2)
                continue;
            long? budget = random.Next(3) == 0 ? Math.Max(0, problem.Known!.Cost + random.Next(-2, 2)) : null;
            return new Problem(problem.Table, objective, k)
            { Known = problem.Known, Budget = budget, IsChecked = true };
        }
    }

    /// <summary>
    /// Runs the search cut off at a random point, where any wrong bound or pruning step throws, and then to its end.
    /// </summary>
    /// <returns>The verdict that it should have come to, and the one that it did.</returns>
    public static (string Expected, string Actual) Verdicts(Problem problem, Func<ISearch> search, Random random)
    {
        SearchHarness.Run(problem, search, random, work: 1L << random.Next(8, 22));
        Bounds bounds = SearchHarness.Run(problem, search, random);
        return (Verdict(problem.Known!.Cost, problem.Known.Cost), Verdict(bounds.LowerBound, bounds.Cost));

        string Verdict(long lowerBound, long cost) =>
            cost <= problem.Budget ? "within the budget"
            : lowerBound > problem.Budget ? "over the budget"
            : $"{lowerBound} to {cost}";
    }
}
