namespace Ulam.Formats;

/// <summary>What came of recomputing a JSON result.</summary>
public sealed class ResultCheck
{
    private const int MaxListed = 20;

    internal ResultCheck()
    {
    }

    /// <summary>Whether no claim was found false.</summary>
    public bool Holds => FaultCount == 0;

    /// <summary>How many claims were found false.</summary>
    public long FaultCount { get; private set; }

    /// <summary>
    /// A sentence for each of the first faults. It quotes the files, so it may hold control characters.
    /// </summary>
    public ImmutableArray<string> Faults { get; private set; } = [];

    /// <summary>Whether the result claims a lower bound. That of a rule that sorts by a score does not.</summary>
    public bool HasLowerBound { get; internal set; }

    /// <summary>How many lower bounds a short search could neither prove again nor beat.</summary>
    public int UnprovedBounds { get; internal set; }

    /// <summary>
    /// What a certificate proves of each group. It is empty where there is none, or the check failed.
    /// </summary>
    public ImmutableArray<CertifiedBound> CertifiedBounds { get; internal set; } = [];

    internal bool HasCertificate { get; init; }

    internal void Add(string? group, string fault)
    {
        if (++FaultCount <= MaxListed)
            Faults = Faults.Add(group is null ? $"{fault}." : $"Group {Wording.Quote(group)}: {fault}.");
    }
}
