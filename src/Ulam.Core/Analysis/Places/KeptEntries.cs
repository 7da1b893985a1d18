using System.Runtime.InteropServices;

using Ulam.Distances;
using Ulam.Solving;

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
    private readonly long[] _lastTierSupport = new long[center.Count];
    private readonly long[] _listedSupport = new long[center.Count];
    private readonly long[] _listedBy = new long[center.Count];
    private readonly int[] _tierAt = new int[center.Count];
    private readonly SlideLimits _safe = new(center.Count);

    // The weight of the chains whose implicit last tier begins at each position.
    private readonly long[] _lastTiersFrom = new long[table.HasImplicitLastTier ? center.Count + 1 : 0];

    /// <param name="ranges">The ranges, by position; null to use those that the chains give.</param>
    /// <param name="spreads">By position, where the item stands in other equally good orders, if known.</param>
    /// <param name="cancellationToken">Checked at each ranking.</param>
    public ImmutableArray<Placement> Placements(
        PositionRange[]? ranges, PositionRange[]? spreads, CancellationToken cancellationToken)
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
        long totalWeight = ClusterMembers.WeightOf(table, rankings);
        var placements = new Placement[center.Count];
        for (int at = 0; at < placements.Length; at++)
        {
            PositionRange range = (ranges?[at] ?? _safe[at]).Including(open[at]);
            long rankedBy = table.HasImplicitLastTier ? totalWeight : _listedBy[at];
            long support = _listedSupport[at] + _lastTierSupport[at];
            placements[at] = new(center.ItemAt[at], support, rankedBy, range, open[at])
            {
                Spread = range.Including(spreads?[at] ?? range),
                ListedBy = _listedBy[at],
                ListedSupport = _listedSupport[at],
            };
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
            _listedBy[position] += weight;
            if (position >= lastTierFrom)
                _lastTierSupport[position] -= weight; // AddLastTiers credits these positions, but this item is listed.
        }

        foreach (int position in kept)
            _listedSupport[position] += weight;
        _safe.Narrow(kept, _tierAt, lastTierFrom - 1);
        if (table.HasImplicitLastTier)
            _lastTiersFrom[lastTierFrom] += weight;
    }

    private void AddLastTiers()
    {
        long weight = 0;
        for (int position = 0, latestStart = 0; position < center.Count; position++)
        {
            if (_lastTiersFrom[position] > 0)
                (weight, latestStart) = (weight + _lastTiersFrom[position], position);
            _lastTierSupport[position] += weight;
            _safe.Narrow(position, latestStart, center.Count - 1);
        }
    }
}
