namespace Ulam.Distances;

/// <summary>
/// Turns a choice of kept entries into an order, by topological sorting. An item is held back by each ranking that
/// keeps it below an item not yet placed. Where the chains have a cycle, so that every item is held back, the next one
/// is an item at the head of some chain that the least weight holds back. With no cycle, no kept entry has to move.
/// </summary>
internal sealed class KeptOrder
{
    private readonly RankingTable _kept;
    private readonly Order _tieBreak;
    private readonly long[] _heldBy;
    private readonly bool[] _isPlaced;
    private readonly int[] _freed; // By ranking: the entries before this one are not held back by it.
    private readonly int[] _firstUnplaced;
    private readonly PriorityQueue<int, (long HeldBy, int Position)> _heads = new();

    private KeptOrder(RankingTable kept, Order tieBreak)
    {
        (_kept, _tieBreak) = (kept, tieBreak);
        (_heldBy, _isPlaced) = (new long[kept.ItemCount], new bool[kept.ItemCount]);
        (_freed, _firstUnplaced) = (new int[kept.Count], new int[kept.Count]);
    }

    /// <param name="table">The rankings.</param>
    /// <param name="isMoved">By entry.</param>
    /// <param name="tieBreak">Settles what the kept entries leave open.</param>
    public static Order Of(RankingTable table, bool[] isMoved, Order tieBreak) =>
        new KeptOrder(KeptEntries(table, isMoved), tieBreak).Sort();

    /// <summary>The rankings without their moved entries.</summary>
    public static RankingTable KeptEntries(RankingTable table, bool[] isMoved)
    {
        var builder = new RankingTableBuilder(table.EntryCount);
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
            for (int entry = 0; entry < items.Length; entry++)
            {
                if (!isMoved[table.StartOf(ranking) + entry])
                    builder.AddEntry(items[entry], tiers[entry]);
            }

            builder.EndRanking(table.WeightOf(ranking));
        }

        return builder.Build(table.ItemCount);
    }

    private Order Sort()
    {
        var entries = new EntryIndex(_kept);
        for (int item = 0; item < _kept.ItemCount; item++)
        {
            foreach ((int ranking, _) in entries.Of(item))
                _heldBy[item] += _kept.WeightOf(ranking);
            if (_heldBy[item] == 0)
                _heads.Enqueue(item, (0, _tieBreak.PositionOf(item)));
        }

        for (int ranking = 0; ranking < _kept.Count; ranking++)
            FreeHead(ranking);

        List<int> order = new(_kept.ItemCount);
        while (_heads.TryDequeue(out int item, out _))
        {
            if (_isPlaced[item])
                continue;
            _isPlaced[item] = true;
            order.Add(item);
            foreach ((int ranking, _) in entries.Of(item))
                FreeHead(ranking);
        }

        return new Order([.. order]);
    }

    // Frees the first tier that has an item left to place.
    private void FreeHead(int ranking)
    {
        ReadOnlySpan<int> items = _kept.ItemsOf(ranking), tiers = _kept.TiersOf(ranking);
        ref int head = ref _firstUnplaced[ranking], freed = ref _freed[ranking];
        while (head < items.Length && _isPlaced[items[head]])
            head++;
        for (freed = Math.Max(freed, head); freed < items.Length && tiers[freed] == tiers[head]; freed++)
        {
            int item = items[freed];
            _heldBy[item] -= _kept.WeightOf(ranking);
            _heads.Enqueue(item, (_heldBy[item], _tieBreak.PositionOf(item)));
        }
    }
}
