using System.Runtime.CompilerServices;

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

    // By the other item, among the rankings that list both: the weight that has the row's item above it, tied with
    // it, and below it.
    private readonly long[] _above, _tied, _below;
    private readonly int[] _others;
    private int _otherCount;
    private int _item;

    public PairTally(RankingTable table)
    {
        (_table, _entries, _listedBy) = (table, new EntryIndex(table), table.ListedWeights());
        (_above, _tied, _below) = (new long[table.ItemCount], new long[table.ItemCount], new long[table.ItemCount]);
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
            _above[other] = _tied[other] = _below[other] = 0;

        (_item, _otherCount) = (item, _table.HasImplicitLastTier ? _others.Length : 0);
        foreach ((int ranking, int entry) in _entries.Of(item))
            Add(ranking, entry);
        Work += _otherCount;
        return _others.AsSpan(0, _otherCount);
    }

    /// <summary>The weight of the rankings that have the row's item above the other one, and below it.</summary>
    public (long Above, long Below) Against(int other)
    {
        long above = _above[other], below = _below[other], both = above + _tied[other] + below;
        return _table.HasImplicitLastTier
            ? (above + _listedBy[_item] - both, below + _listedBy[other] - both)
            : (above, below);
    }

    private void Add(int ranking, int entry)
    {
        ReadOnlySpan<int> items = _table.ItemsOf(ranking);
        if (_otherCount < _others.Length)
        {
            foreach (int other in items)
            {
                if (_above[other] + _tied[other] + _below[other] == 0)
                    _others[_otherCount++] = other;
            }
        }

        (int tierStart, int tierEnd) = _table.HasTies ? _table.TierAround(ranking, entry) : (entry, entry + 1);
        long weight = _table.WeightOf(ranking);
        AddTo(_below, items[..tierStart], weight);
        AddTo(_tied, items[tierStart..tierEnd], weight);
        AddTo(_above, items[tierEnd..], weight);
        Work += items.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(Span<long> votes, ReadOnlySpan<int> items, long weight)
    {
        foreach (int item in items)
            votes[item] += weight;
    }
}
