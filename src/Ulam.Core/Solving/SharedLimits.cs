using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// One time limit or effort, shared by several solves. Time that one does not need passes to the next.
/// </summary>
internal sealed class SharedLimits(SolveOptions options, CancellationToken cancellationToken)
{
    public StopSignal Stop { get; } = new(options.TimeLimit, cancellationToken);

    public SolveOptions Options => options;

    public bool AreReached => Stop.IsRaised;

    /// <summary>The options without those that belong to one question, such as its k, budget or start.</summary>
    public static SolveOptions LimitsOf(SolveOptions options) => new()
    {
        Effort = options.Effort,
        TimeLimit = options.TimeLimit,
        Seed = options.Seed,
        Threads = options.Threads,
        Backend = options.Backend,
        IsChecked = options.IsChecked,
    };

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
        TimeLimit = Stop.TimeLeft is { } left ? (left > TimeSpan.Zero ? left * ofTimeLeft : TimeSpan.Zero) : null,
    };

    /// <summary>A part of these limits, for a step that shares it out in turn.</summary>
    public SharedLimits Split(double ofEffort, double ofTimeLeft) => new(Part(ofEffort, ofTimeLeft), cancellationToken);

    /// <summary>Solves median problems that serve another question, within a part of the limits.</summary>
    public ImmutableArray<Solution> Medians(
        IReadOnlyList<Profile> profiles, double ofEffort, double ofTimeLeft,
        Func<Profile, ImmutableArray<Order>>? startFor = null)
    {
        SolveOptions own = LimitsOf(Part(ofEffort, ofTimeLeft)) with { StartFor = startFor, Certify = options.Certify };
        return profiles.Count == 0 ? [] : Solver.SolveEach(profiles, Objective.Median, own, cancellationToken);
    }

    /// <summary>Runs independent steps on the allowed number of threads.</summary>
    public void ForEach(int count, Action<int> step)
    {
        if (count == 1)
            step(0);
        else if (count > 1)
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = options.Threads }, step);
    }

    /// <summary>Converts each value, on the allowed number of threads.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> values, Func<T, TResult> convert)
    {
        var results = new TResult[values.Count];
        ForEach(results.Length, index => results[index] = convert(values[index]));
        return results;
    }
}
