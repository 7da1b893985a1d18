namespace Ulam;

/// <summary>
/// What one method spent and gained in a solve. The work of a nested solve counts for the method that began it.
/// </summary>
public sealed class MethodStatistics
{
    internal MethodStatistics(string name) => Name = name;

    /// <summary>The method's name, as in <see cref="Solution.FoundBy"/>.</summary>
    public string Name { get; }

    /// <summary>Its counted work. A unit takes about a nanosecond.</summary>
    public long Work { get; private init; }

    /// <summary>How long its turns took, added up over the threads that ran them.</summary>
    public TimeSpan Time { get; private init; }

    /// <summary>By how much it lowered the cost, in all. The first centers count for nothing.</summary>
    public long CostGain { get; private init; }

    /// <summary>By how much it raised the lower bound, in all.</summary>
    public long BoundGain { get; private init; }

    internal MethodStatistics Plus(long work, TimeSpan time, long costGain, long boundGain) => new(Name)
    {
        Work = Work + work,
        Time = Time + time,
        CostGain = CostGain + costGain,
        BoundGain = BoundGain + boundGain,
    };
}
