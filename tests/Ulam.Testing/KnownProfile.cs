namespace Ulam.Testing;

/// <summary>A profile with its optimal centers and their cost. <see cref="KnownProfiles"/> makes them.</summary>
public sealed record KnownProfile(Profile Profile, Objective Objective, int K, ImmutableArray<Order> Centers, long Cost)
{
    /// <summary>The problem as a search gets it, with equal rankings merged and the optimum known.</summary>
    internal Searching.Problem Problem =>
        new(Presolve.EqualRankings.Merge(Profile.Table), Objective, K) { Known = new(Centers, Cost) };
}
