using System.Buffers;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Vectors;

namespace Ulam.Searching;

/// <summary>
/// What a search is asked: at most <see cref="K"/> centers of least cost for some rankings. The rankings that the
/// driver hands to a search are distinct, and more than <see cref="K"/>. A problem never changes, so threads share it.
/// </summary>
internal sealed class Problem(RankingTable table, Objective objective, int k)
{
    private DistanceCalculator? _distances;
    private EntryIndex? _entries;
    private StrongBox<PairRankings?>? _pairs;

    public RankingTable Table { get; } = table;

    public Objective Objective { get; } = objective;

    public int K { get; } = k;

    /// <summary>Where set, the question is only whether a cost of at most this is possible.</summary>
    public long? Budget { get; init; }

    /// <summary>
    /// Optimal centers, which only tests know. <see cref="Bounds"/> checks every bound against them, and a search
    /// checks each pruning step, so the first one that wrongly excludes them throws on the spot.
    /// </summary>
    public KnownOptimum? Known { get; init; }

    /// <summary>
    /// Set by tests. Searches then compare each result of vector code, each bound and each pruning step with its plain
    /// twin as they run, and throw at the first difference.
    /// </summary>
    public bool IsChecked { get; init; }

    /// <summary>A certificate is wanted, so searches give <see cref="Bounds.Certify"/> their proofs.</summary>
    public bool IsCertified { get; init; }

    // Each looks at its field first, since making the lambda would allocate on every call.
    public DistanceCalculator Distances =>
        _distances ?? LazyInitializer.EnsureInitialized(ref _distances, () => DistanceCalculator.For(Table, IsChecked));

    public EntryIndex Entries =>
        _entries ?? LazyInitializer.EnsureInitialized(ref _entries, () => new EntryIndex(Table));

    /// <summary>The rankings of two items, where they are many.</summary>
    public PairRankings? Pairs => (_pairs ??= new(PairRankings.Of(Table))).Value;

    /// <summary>A problem on which only a few orders will be measured, too few to pay for laying out lanes.</summary>
    public static Problem ToMeasureOnce(RankingTable table, Objective objective, int k) =>
        new(table, objective, k) { _distances = new PatienceDistances(table) };

    public long CostOf(params ReadOnlySpan<Order> centers)
    {
        int[] buffer = ArrayPool<int>.Shared.Rent(2 * Table.Count);
        Span<int> nearest = buffer.AsSpan(0, Table.Count), distances = buffer.AsSpan(Table.Count, Table.Count);
        Distances.Measure(centers[0], nearest);
        foreach (Order center in centers[1..])
        {
            Distances.Measure(center, distances);
            Elementwise.Min(nearest, distances);
        }

        long cost = CostOf(nearest);
        ArrayPool<int>.Shared.Return(buffer);
        return cost;
    }

    /// <summary>Each ranking's nearest center, the earliest among equals, and its distance to it.</summary>
    public (int[] CenterOf, int[] Distances) Assign(ReadOnlySpan<Order> centers)
    {
        int[] centerOf = new int[Table.Count], nearest = new int[Table.Count];
        int[] distances = centers.Length > 1 ? new int[Table.Count] : [];
        Distances.Measure(centers[0], nearest);
        for (int center = 1; center < centers.Length; center++)
        {
            Distances.Measure(centers[center], distances);
            for (int ranking = 0; ranking < nearest.Length; ranking++)
            {
                if (distances[ranking] < nearest[ranking])
                    (centerOf[ranking], nearest[ranking]) = (center, distances[ranking]);
            }
        }

        return (centerOf, nearest);
    }

    /// <summary>The cost where each ranking is this far from its nearest center.</summary>
    public long CostOf(ReadOnlySpan<int> distances)
    {
        long cost = 0;
        ReadOnlySpan<long> weights = Table.Weights;
        for (int ranking = 0; ranking < distances.Length; ranking++)
            cost = Objective == Objective.Median
                ? cost + weights[ranking] * distances[ranking]
                : Math.Max(cost, distances[ranking]);
        return cost;
    }
}

/// <summary>Centers that exhaustive search found optimal, with their cost.</summary>
internal sealed record KnownOptimum(ImmutableArray<Order> Centers, long Cost);
