using System.Runtime.InteropServices;

using Ulam.Distances;

namespace Ulam.Analysis.Places;

/// <summary>
/// Tallies the chains that a cluster's rankings keep, the same chains that <see cref="Solution.MovesOf"/> leaves in
/// place. They give each item its support. They also give it a range in which the cost cannot rise, though the true
/// range may be wider: while the item stays between its neighbours in every chain that holds it, every chain still
/// agrees with the center.
/// </summary>
internal sealed class KeptEntries(RankingTable table, Order center, ImmutableArray<int> rankings)
{
    // All by position in the center.
    private readonly long[] _support = new long[center.Count];
    private readonly long[] _rankedBy = new long[center.Count];
    private readonly int[] _tierAt = new int[center.Count];
    private readonly SlideLimits _safe = new(center.Count);

    // The weight of the chains whose implicit last tier begins at each position.
    private readonly long[] _lastTiersFrom = new long[table.HasImplicitLastTier ? center.Count + 1 : 0];

    /// <param name="exact">The exact ranges, by position; null to use those that the chains give.</param>
    /// <param name="cancellationToken">Checked at each ranking.</param>
    public ImmutableArray<Placement> Placements(PositionRange[]? exact, CancellationToken cancellationToken)
    {
        var chains = new KeptChain(table);
        foreach (int ranking in rankings)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Add(ranking, chains.PositionsIn(center, ranking));
        }

        if (table.HasImplicitLastTier)
            AddLastTiers();

        SlideLimits open = OpenPlaces.Of(table, center, rankings, cancellationToken);
        var placements = new Placement[center.Count];
        for (int at = 0; at < placements.Length; at++)
        {
            PositionRange range = exact?[at]
                ?? new(Math.Min(_safe[at].First, open[at].First), Math.Max(_safe[at].Last, open[at].Last));
            placements[at] = new(center.ItemAt[at], _support[at], _rankedBy[at], range, open[at]);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(placements);
    }

    private void Add(int ranking, ReadOnlySpan<int> kept)
    {
        long weight = table.WeightOf(ranking);
        int lastTierFrom = !table.HasImplicitLastTier ? center.Count : kept.IsEmpty ? 0 : kept[^1] + 1;
        ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
        for (int entry = 0; entry < items.Length; entry++)
        {
            int position = center.PositionOf(items[entry]);
            _tierAt[position] = tiers[entry];
            _rankedBy[position] += weight;
            if (position >= lastTierFrom)
                _support[position] -= weight; // The last tier is credited as a whole, and this item is not in it.
        }

        foreach (int position in kept)
            _support[position] += weight;
        _safe.Narrow(kept, _tierAt, lastTierFrom - 1);
        if (table.HasImplicitLastTier)
            _lastTiersFrom[lastTierFrom] += weight;
    }

    private void AddLastTiers()
    {
        Array.Fill(_rankedBy, ClusterMembers.WeightOf(table, rankings));
        long weight = 0;
        for (int position = 0, latestStart = 0; position < center.Count; position++)
        {
            if (_lastTiersFrom[position] > 0)
                (weight, latestStart) = (weight + _lastTiersFrom[position], position);
            _support[position] += weight;
            _safe.Narrow(position, latestStart, center.Count - 1);
        }
    }
}
