namespace Ulam;

/// <summary>
/// Collects rankings into a <see cref="RankingTable"/>. It trusts its caller: no item twice in a ranking.
/// </summary>
internal sealed class RankingTableBuilder(int expectedEntries = 0)
{
    private readonly List<int> _starts = [0];
    private readonly GrowingArray _items = new(expectedEntries);
    private readonly List<long> _weights = [];
    private GrowingArray? _tiers; // Null until some ranking has a tie.
    private int _tier;
    private int _tierLabel;

    public int Count => _weights.Count;

    public int EntryCount => _items.Count;

    /// <summary>Adds a ranking, best first. With <paramref name="tiers"/> empty it has no ties.</summary>
    public void Add(ReadOnlySpan<int> items, ReadOnlySpan<int> tiers, long weight)
    {
        if (_tiers is null && !HasTie(tiers))
        {
            _items.AddRange(items);
        }
        else
        {
            for (int entry = 0; entry < items.Length; entry++)
                AddEntry(items[entry], tiers.IsEmpty ? entry : tiers[entry]);
        }

        EndRanking(weight);
    }

    /// <summary>Adds the open ranking's next entry, tied with the one before it where their labels are equal.</summary>
    public void AddEntry(int item, int tierLabel)
    {
        if (_items.Count == _starts[^1])
            _tier = 0;
        else if (tierLabel != _tierLabel)
            _tier++;
        else
            _tiers ??= TiersSoFar();
        _tierLabel = tierLabel;
        _items.Add(item);
        _tiers?.Add(_tier);
    }

    public void EndRanking(long weight)
    {
        // Sorting each tier gives a canonical form, so that equal rankings have equal entries.
        Span<int> items = _items.Span[_starts[^1]..];
        foreach ((int start, int end) in new EqualRuns(_tiers is null ? [] : _tiers.Span[_starts[^1]..]))
            items[start..end].Sort();
        _starts.Add(_items.Count);
        _weights.Add(weight);
    }

    /// <param name="itemCount">The number of items.</param>
    /// <param name="missing">What a ranking says about the items that it leaves out.</param>
    /// <param name="newNumberOf">Renumbers the items, where given. It keeps their order.</param>
    public RankingTable Build(int itemCount, MissingRule missing = MissingRule.Ignore, int[]? newNumberOf = null)
    {
        int[] items = newNumberOf is null ? _items.Share() : Renumbered(newNumberOf);
        return new RankingTable(itemCount, [.. _starts], items, _tiers?.Share(), [.. _weights], missing);
    }

    private static bool HasTie(ReadOnlySpan<int> tiers)
    {
        for (int entry = 1; entry < tiers.Length; entry++)
        {
            if (tiers[entry] == tiers[entry - 1])
                return true;
        }

        return false;
    }

    private int[] Renumbered(int[] newNumberOf)
    {
        int[] items = _items.Span.ToArray();
        foreach (ref int item in items.AsSpan())
            item = newNumberOf[item];
        return items;
    }

    private GrowingArray TiersSoFar()
    {
        var tiers = new GrowingArray(Math.Max(expectedEntries, _items.Count));
        for (int ranking = 0; ranking <= Count; ranking++)
        {
            int end = ranking < Count ? _starts[ranking + 1] : _items.Count;
            for (int entry = _starts[ranking]; entry < end; entry++)
                tiers.Add(entry - _starts[ranking]);
        }

        return tiers;
    }
}
