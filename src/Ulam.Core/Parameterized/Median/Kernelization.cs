using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Rules R2 and R3 of the paper's k-median kernel, for a budget d. Where the original's least cost or the kernel's is
/// at most d, the two are equal, whatever k is.
/// </summary>
/// <remarks>
/// R2 caps weights at d + 1, since such a ranking must be a center either way. R3 contracts each component at distance
/// d on its own. A prefix of d + 1 pairs for each component, swapped in its own rankings, keeps the components apart,
/// and a suffix brings them to one length. A lone component needs no prefix and, unlike in the paper, gets none.
/// </remarks>
internal sealed class Kernelization
{
    private readonly RankingTable _original;
    private readonly long _budget;
    private readonly Contraction[] _contractions;
    private readonly int[] _componentOf;
    private RankingTable? _table;

    /// <param name="original">Complete strict rankings, all distinct.</param>
    /// <param name="components">Their components at distance <paramref name="budget"/>.</param>
    /// <param name="budget">The budget d.</param>
    public Kernelization(RankingTable original, List<NearComponent> components, long budget)
    {
        (_original, _budget, _componentOf) = (original, budget, new int[original.Count]);
        _contractions = [.. components.Select(component => new Contraction(original, component.Rankings, budget))];
        foreach ((int index, NearComponent component) in components.Index())
            Array.ForEach(component.Rankings, ranking => _componentOf[ranking] = index);

        // Two components are more than d apart, so here d is below the number of items.
        PrefixLength = components.Count > 1 ? 2 * (budget + 1) * components.Count : 0;
        ItemCount = PrefixLength + _contractions.Select(contraction => contraction.Symbols).DefaultIfEmpty().Max();
    }

    public long PrefixLength { get; }

    /// <summary>The size of the kernel's alphabet, which may be more than the original's.</summary>
    public long ItemCount { get; }

    /// <summary>The kernel, ranking for ranking. It is built when first asked for.</summary>
    public RankingTable Table => LazyInitializer.EnsureInitialized(ref _table, Build);

    /// <summary>
    /// Centers of the original that cost no more than these, which must cost at most d on the kernel.
    /// </summary>
    public ImmutableArray<Order> Lift(ImmutableArray<Order> centers)
    {
        int[] centerOf = new Problem(Table, Objective.Median, centers.Length).Assign(centers.AsSpan()).CenterOf;
        return [.. Enumerable.Range(0, Table.Count).GroupBy(ranking => centerOf[ranking])
            .Select(cluster => Lift(centers[cluster.Key], [.. cluster]))];
    }

    // Within the budget, a cluster lies in one component.
    private Order Lift(Order center, int[] cluster)
    {
        var chain = new KeptChain(Table);
        int[] keepersAt = new int[center.Count];
        foreach (int ranking in cluster)
        {
            foreach (int position in chain.PositionsIn(center, ranking))
                keepersAt[position]++;
        }

        Contraction contraction = _contractions[_componentOf[cluster[0]]];
        int prefix = (int)PrefixLength;
        return contraction.Lift(
            center.Items.Select(item => item - prefix).Where(symbol => symbol >= 0 && symbol < contraction.Symbols),
            symbol => keepersAt[center.PositionOf(prefix + symbol)] == cluster.Length);
    }

    private RankingTable Build()
    {
        var builder = new RankingTableBuilder(checked((int)(ItemCount * _original.Count)));
        int[] items = new int[ItemCount];
        int prefix = (int)PrefixLength, ownPrefix = prefix / Math.Max(_contractions.Length, 1);
        for (int ranking = 0; ranking < _original.Count; ranking++)
        {
            int component = _componentOf[ranking];
            for (int index = 0; index < items.Length; index++)
                items[index] = index < prefix && index / ownPrefix == component ? index ^ 1 : index;
            _contractions[component].Write(_original.ItemsOf(ranking), prefix, items.AsSpan(prefix));
            builder.Add(items, [], Math.Min(_original.WeightOf(ranking) - 1, _budget) + 1);
        }

        return builder.Build(items.Length);
    }
}
