namespace Ulam.Distances;

/// <summary>
/// Counts the votes on pairs of items: the weight of the rankings that put one strictly above the other. It holds one
/// row of that matrix at a time, so its memory is linear in the items. Each thread needs its own.
/// </summary>
internal sealed class PairTally
{
    private readonly RankingTable _table;
    private readonly EntryIndex _entries;
    private readonly long[] _listedBy;

    // By the other item, among the rankings that list both: all their weight, and that for each strict order.
    private readonly (long Both, long Above, long Below)[] _row;
    private readonly int[] _others;
    private int _otherCount;
    private int _item;

    public PairTally(RankingTable table)
    {
        (_table, _entries, _listedBy) = (table, new EntryIndex(table), table.ListedWeights());
        _row = new (long, long, long)[table.ItemCount];
        _others = [.. Enumerable.Range(0, table.ItemCount)];
    }

    /// <summary>The entries that have been read so far, as a measure of work.</summary>
    public long Work { get; private set; }

    /// <summary>The weight of the rankings that have the item: all of them, where there is a last tier.</summary>
    public long RankedBy(int item) => _table.HasImplicitLastTier ? _table.TotalWeight : _listedBy[item];

    /// <summary>
    /// Counts the row of an item, and returns the items that share a ranking with it, which include itself. The next
    /// call overwrites the result.
    /// </summary>
    public ReadOnlySpan<int> CountRow(int item)
    {
        foreach (int other in _others.AsSpan(0, _otherCount))
            _row[other] = default;

        (_item, _otherCount) = (item, _table.HasImplicitLastTier ? _others.Length : 0);
        foreach ((int ranking, int entry) in _entries.Of(item))
            Add(ranking, entry);
        Work += _otherCount;
        return _others.AsSpan(0, _otherCount);
    }

    /// <summary>The weight of the rankings that have the row's item above the other one, and below it.</summary>
    public (long Above, long Below) Against(int other)
    {
        (long both, long above, long below) = _row[other];
        return _table.HasImplicitLastTier
            ? (above + _listedBy[_item] - both, below + _listedBy[other] - both)
            : (above, below);
    }

    private void Add(int ranking, int entry)
    {
        ReadOnlySpan<int> items = _table.ItemsOf(ranking);
        (int tierStart, int tierEnd) = _table.TierAround(ranking, entry);
        long weight = _table.WeightOf(ranking);
        bool collectsOthers = !_table.HasImplicitLastTier;
        for (int index = 0; index < items.Length; index++)
        {
            ref (long Both, long Above, long Below) votes = ref _row[items[index]];
            if (votes.Both == 0 && collectsOthers)
                _others[_otherCount++] = items[index];
            votes.Both += weight;
            votes.Below += index < tierStart ? weight : 0;
            votes.Above += index >= tierEnd ? weight : 0;
        }

        Work += items.Length;
    }
}
