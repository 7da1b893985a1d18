using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>Which profiles a method can work on.</summary>
internal enum Profiles
{
    /// <summary>Ties, gaps and weights, also with a last tier that is too large to list.</summary>
    Any,

    /// <summary>Ties, gaps and weights, with every tier listed.</summary>
    Listed,

    /// <summary>Only those whose last tier is too large to list.</summary>
    ImplicitLastTier,

    /// <summary>Complete strict rankings, with weights.</summary>
    Permutations,
}

/// <summary>One row of <see cref="Methods"/>.</summary>
/// <param name="name">Its name in logs, results and docs.</param>
/// <param name="objectives">The objectives that it is sound for. It never sees a problem with another.</param>
/// <param name="profiles">The profiles that it can work on.</param>
internal sealed class Method(string name, Objective[] objectives, Profiles profiles)
{
    public string Name { get; } = name;

    /// <summary>Makes its search for a problem.</summary>
    public required Func<Problem, SearchContext, ISearch> Create { get; init; }

    /// <summary>The value of <see cref="SolveOptions.Method"/> that runs it alone, if any.</summary>
    public SolveMethod? Alone { get; init; }

    /// <summary>It only looks for centers, and proves nothing.</summary>
    public bool IsHeuristic { get; init; }

    /// <summary>It also runs beside a method that was asked for by name.</summary>
    public bool RunsAlways { get; init; }

    /// <summary>It leaves proofs of its bounds for a certificate.</summary>
    public bool LeavesProofs { get; init; }

    /// <summary>A copy runs for each of <see cref="SearchContext.Breadth"/>.</summary>
    public bool HasCopies { get; init; }

    /// <summary>What it cannot go beyond, even when it is asked for by name.</summary>
    public MethodLimits Limits { get; init; } = MethodLimits.None;

    /// <summary>Says what else keeps it from a problem, as a clause after its name, or gives null.</summary>
    public Func<Problem, SearchContext, string?>? Refuses { get; init; }

    /// <summary>Whether it is worth a share of the effort beside the other methods. Null for always.</summary>
    public Func<Problem, SearchContext, bool>? PaysWhere { get; init; }

    /// <summary>Why it cannot take the problem, as a clause after its name, or null where it can.</summary>
    public string? Objection(Problem problem, SearchContext context) =>
        Array.IndexOf(objectives, problem.Objective) < 0
            ? $"is for the {string.Join(" or ", objectives).ToLowerInvariant()} objective only"
            : Objection(profiles, problem.Table) ?? Limits.Objection(problem) ?? Refuses?.Invoke(problem, context);

    /// <summary>Whether the method that the context asks for includes this one, on this problem.</summary>
    public bool RunsOn(Problem problem, SearchContext context) =>
        (context.IsAlone ? Alone == context.Method || RunsAlways : Name != context.LeftOut)
        && (LeavesProofs || !context.NeedsProofs)
        && (IsHeuristic || !context.IsHeuristic)
        && Objection(problem, context) is null
        && (context.IsAlone || (PaysWhere?.Invoke(problem, context) ?? true));

    private static string? Objection(Profiles profiles, RankingTable table) => profiles switch
    {
        Profiles.Listed or Profiles.Permutations when table.HasImplicitLastTier =>
            "cannot take a profile this large with unranked items tied last",
        Profiles.ImplicitLastTier when !table.HasImplicitLastTier => "is for a last tier that is too large to list",
        Profiles.Permutations => Parameterized.PaperSearches.WhyNotPermutations(table),
        _ => null,
    };
}
