using Ulam.Parameterized;
using Ulam.Presolve;

namespace Ulam;

/// <summary>
/// A k-median question cut down to a size that depends on k and the budget d alone: at most k + d rankings, each of
/// weight at most d + 1, of O(d²(d + k)²) items. It has the same answer as the original. It never changes.
/// </summary>
public sealed class MedianKernel
{
    private readonly Kernelization? _rules;

    private MedianKernel(Profile profile, int k, long budget, Kernelization? rules) =>
        (Profile, K, Budget, _rules) = (profile, k, budget, rules);

    /// <summary>The kernel's rankings. Its items are new, and named 1, 2, 3, ….</summary>
    public Profile Profile { get; }

    /// <summary>The number of centers to ask about: the original's, unless <see cref="IsRefuted"/>.</summary>
    public int K { get; }

    /// <summary>The budget to ask about: the original's, unless <see cref="IsRefuted"/>.</summary>
    public long Budget { get; }

    /// <summary>How many of the original rankings are different.</summary>
    public int DistinctRankings { get; private init; }

    /// <summary>
    /// Rule R1 found more than k + d different rankings, so the kernel is a fixed question whose answer is no.
    /// </summary>
    public bool IsRefuted => _rules is null;

    /// <summary>The weight that rule R2 removed.</summary>
    public long RemovedWeight { get; private init; }

    /// <summary>
    /// The number of components in rule R3: groups of rankings that are joined by steps of at most d moves.
    /// </summary>
    public int Components { get; private init; }

    /// <summary>How many of the kernel's items rule R3 added to keep the components apart.</summary>
    public int AddedItems => (int)(_rules?.PrefixLength ?? 0);

    /// <summary>Applies the three rules of the paper "Clustering Permutations under the Ulam Metric".</summary>
    /// <param name="profile">Complete strict rankings. One of weight w counts as w copies.</param>
    /// <param name="k">The most centers.</param>
    /// <param name="budget">The largest total distance allowed.</param>
    /// <exception cref="ArgumentOutOfRangeException">k is below 1, or the budget below 0.</exception>
    /// <exception cref="MethodMismatchException">The rankings have ties or gaps.</exception>
    /// <exception cref="ProfileLimitException">The kernel would be too large.</exception>
    public static MedianKernel Of(Profile profile, int k, long budget)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(budget);
        if (PaperSearches.WhyNotPermutations(profile.Table) is { } reason)
            throw new MethodMismatchException($"The kernel {reason}");

        RankingTable table = Distinct(profile.Table);
        if (table.Count - k > budget)
        {
            Profile opposed = Profile.From<int>([[1, 2], [2, 1]]);
            return new(opposed, k: 1, budget: 0, rules: null) { DistinctRankings = table.Count };
        }

        List<NearComponent> components = new NearComponents(table, budget, turn: null).Find()!;
        var rules = new Kernelization(table, components, budget);
        ProfileBuilder builder = NumberedItems.Builder(rules.ItemCount, table.Count, rules.ItemCount);
        for (int ranking = 0; ranking < table.Count; ranking++)
            builder.AddNumbered(rules.Table.ItemsOf(ranking), [], rules.Table.WeightOf(ranking));
        return new(builder.Build(), k, budget, rules)
        {
            DistinctRankings = table.Count,
            RemovedWeight = table.TotalWeight - rules.Table.TotalWeight,
            Components = components.Count,
        };
    }

    /// <summary>
    /// Turns a solution of the kernel into centers of the original profile. They cost no more, and so the same where
    /// the solution is optimal. A center that no ranking is nearest to is dropped.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// They are not at most K orders of the kernel's items, within the budget.
    /// </exception>
    public ImmutableArray<Order> Lift(IEnumerable<Order> centers)
    {
        // No centers pass for a refuted kernel, which is the only kind without rules.
        ImmutableArray<Order> orders = Witness.Require(centers, Profile, Objective.Median, K, Budget);
        return _rules!.Lift(orders);
    }

    // Merging drops the rankings of a single item, which say nothing, but a kernel must stay a profile.
    private static RankingTable Distinct(RankingTable table) => table is { ItemCount: <= 1, Count: > 0 }
        ? table.Select([0]).WithWeights([table.TotalWeight])
        : EqualRankings.Merge(table);
}
