namespace Ulam.Formats;

/// <summary>The result for one group of an input, or for all of an input that has no groups.</summary>
/// <param name="Group">The group, as it was read.</param>
/// <param name="Solution">The solution of its profile.</param>
public sealed record GroupResult(ProfileGroup Group, Solution Solution)
{
    /// <summary>Where a consensus rule gave the orders, its result, whose solution is this one.</summary>
    public Aggregation? Aggregation { get; init; }

    /// <summary>The solution's explanation, if one was made.</summary>
    public Explanation? Explanation { get; init; }

    /// <summary>The range of k that the solution was picked from, if any.</summary>
    public KChoice? KChoice { get; init; }

    /// <summary>The solution's bootstrap, if one was made.</summary>
    public Bootstrap? Bootstrap { get; init; }
}
