using System.Runtime.CompilerServices;

namespace Ulam;

/// <summary>
/// How to solve. Without a <see cref="TimeLimit"/>, the same profile and options give the same result on every run,
/// whatever the number of threads. A value out of range throws <see cref="ArgumentOutOfRangeException"/> as it is set.
/// </summary>
public sealed record SolveOptions
{
    /// <summary>The most centers, at least 1.</summary>
    public int K { get; init => field = Checked(value, value >= 1); } = 1;

    /// <summary>
    /// Where set, search until the answer is proved or this much time is up, and ignore <see cref="Effort"/>.
    /// </summary>
    public TimeSpan? TimeLimit { get; init => field = Checked(value, !(value < TimeSpan.Zero)); }

    /// <summary>Scales the fixed amount of counted work. At 1, the default, that is a few seconds.</summary>
    public double Effort { get; init => field = Checked(value, value >= 0 && double.IsFinite(value)); } = 1;

    /// <summary>The seed of every random choice.</summary>
    public long Seed { get; init; }

    /// <summary>The most threads to use, at least 1. The default is all cores.</summary>
    public int Threads { get; init => field = Checked(value, value >= 1); } = Environment.ProcessorCount;

    /// <summary>
    /// Where set, ask only whether a cost of at most this is possible, and stop as soon as that is known.
    /// </summary>
    public long? Budget { get; init => field = Checked(value, !(value < 0)); }

    /// <summary>
    /// Stop once the cost is at most this fraction above the lower bound: 0.02 for 2%. The status is still
    /// <see cref="SolveStatus.Optimal"/> only where the two are equal. It has no effect beside a <see cref="Budget"/>.
    /// </summary>
    public double RelativeGap { get; init => field = Checked(value, value >= 0 && double.IsFinite(value)); }

    /// <summary>How to search.</summary>
    public SolveMethod Method { get; init => field = Checked(value, Enum.IsDefined(value)); }

    /// <summary>An outside solver for the cycle model, which proves profiles that have few conflicts.</summary>
    public ExactBackend? Backend { get; init; }

    /// <summary>Up to <see cref="K"/> centers to start from. The answer costs no more than they do.</summary>
    public ImmutableArray<Order> Start { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>
    /// Gives each profile its own <see cref="Start"/>, where several are solved at once. It is asked only where
    /// <see cref="Start"/> is empty, and may give no centers.
    /// </summary>
    public Func<Profile, ImmutableArray<Order>>? StartFor { get; init; }

    /// <summary>
    /// Also make <see cref="Solution.Certificate"/>. Without a time limit that changes nothing else of the answer, and
    /// can take the same effort again. With one, it uses the time that the solve leaves.
    /// </summary>
    public bool Certify { get; init; }

    /// <summary>Told each time the cost or the lower bound improves.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <inheritdoc cref="Searching.SearchContext.LeftOut"/>
    internal string? LeftOut { get; init; }

    /// <inheritdoc cref="Searching.Problem.IsChecked"/>
    internal bool IsChecked { get; init; }

    private static T Checked<T>(T value, bool isValid, [CallerMemberName] string name = "") =>
        isValid ? value : throw new ArgumentOutOfRangeException(name, value, null);
}
