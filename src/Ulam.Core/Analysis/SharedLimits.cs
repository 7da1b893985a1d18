using Ulam.Searching;

namespace Ulam.Analysis;

/// <summary>
/// One time limit or effort, shared by several solves. Time that one does not need passes to the next.
/// </summary>
internal sealed class SharedLimits(SolveOptions options, CancellationToken cancellationToken)
{
    private readonly StopSignal _stop = new(options.TimeLimit, cancellationToken);

    public bool AreReached => _stop.IsRaised;

    /// <summary>Divides a fixed amount of work among profiles, in proportion to their entries.</summary>
    public static double[] WorkShares(IReadOnlyList<Profile> profiles)
    {
        double entries = 0;
        foreach (Profile profile in profiles)
            entries += profile.Table.EntryCount + 1;
        double[] shares = new double[profiles.Count];
        for (int index = 0; index < shares.Length; index++)
            shares[index] = (profiles[index].Table.EntryCount + 1) / entries;
        return shares;
    }

    /// <summary>
    /// The options for a solve that gets a part of the whole effort, or a part of the time that is left.
    /// </summary>
    public SolveOptions Part(double ofEffort, double ofTimeLeft) => options with
    {
        Effort = options.Effort * ofEffort,
        TimeLimit = _stop.TimeLeft is { } left ? (left > TimeSpan.Zero ? left * ofTimeLeft : TimeSpan.Zero) : null,
    };
}
