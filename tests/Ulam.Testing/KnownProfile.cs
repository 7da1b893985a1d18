using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Testing;

/// <summary>A profile with its optimal centers and their cost. <see cref="KnownProfiles"/> makes them.</summary>
public sealed record KnownProfile(Profile Profile, Objective Objective, int K, ImmutableArray<Order> Centers, long Cost)
{
    /// <summary>The problem as a search gets it, with equal rankings merged and the optimum known.</summary>
    internal Problem Problem => ProblemWith(isChecked: false);

    /// <summary>The same, with every result of tuned code compared with its plain twin.</summary>
    internal Problem CheckedProblem => ProblemWith(isChecked: true);

    private Problem ProblemWith(bool isChecked) =>
        new(EqualRankings.Merge(Profile.Table), Objective, K) { Known = new(Centers, Cost), IsChecked = isChecked };
}
