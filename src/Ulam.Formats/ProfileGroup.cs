namespace Ulam.Formats;

/// <summary>
/// One problem of an input: a query of TREC runs, a linkage group of maps, or all of an ordinary file.
/// </summary>
public sealed class ProfileGroup
{
    internal ProfileGroup(string? name, Profile profile) => (Name, Profile) = (name, profile);

    /// <summary>The query or linkage group, or null where the input has no groups.</summary>
    public string? Name { get; }

    /// <summary>The rankings, ready to solve.</summary>
    public Profile Profile { get; }

    /// <summary>The indexes of the maps that were upside down. <see cref="Profile"/> has them turned round.</summary>
    public ImmutableArray<int> Turned { get; internal init; } = [];

    /// <summary>Where maps had markers of this group in other groups. No profile has those entries.</summary>
    public ImmutableArray<DisplacedMarker> Displaced { get; internal init; } = [];

    /// <summary>For maps: by ranking, the position of each item that it has, after turning.</summary>
    internal ImmutableArray<Dictionary<int, double>> Positions { get; init; } = [];

    /// <summary>The same as <see cref="ReadResult.WeightScale"/>.</summary>
    public long WeightScale { get; internal init; } = 1;
}
