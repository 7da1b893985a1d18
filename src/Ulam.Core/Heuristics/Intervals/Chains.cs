using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Distances;
using Ulam.Vectors;

namespace Ulam.Heuristics.Intervals;

/// <summary>
/// A real coordinate for each item, and for each ranking a chain of kept entries that agrees with the coordinates.
/// Given the rest, a ranking can keep an item in just one interval: after the kept entries of its better tiers, and
/// before those of its worse. That interval is found in constant time, however many items there are.
/// </summary>
/// <remarks>
/// Every tier is a cell, with a sentinel cell at each end of a ranking. A bitset marks the cells that have a kept
/// entry, so the two cells that bound an interval are found by counting zeros.
/// </remarks>
internal sealed class Chains
{
    private readonly RankingTable _table;
    private readonly int[] _firstCells; // By ranking: the cell of its best tier.
    private readonly ulong[] _isOccupied;
    private readonly int[] _movedCounts;
    private readonly bool[] _isEntryKept; // In the table's order. Only tied entries are tracked here.

    // By cell: the kept items with the least and the greatest coordinate. Without ties they are one array.
    private readonly int[] _firstIn, _lastIn;

    // An item's occurrences are its entries, in order of ranking. Flags take one bit for each, in whole words.
    private readonly (int Occurrence, int Count, int Word)[] _starts;
    private readonly (int Ranking, int Cell)[] _occurrences;
    private readonly int[] _entryOf; // By occurrence, where there are ties. Otherwise the cell tells the entry.
    private readonly (ulong IsKept, ulong IsTied)[] _flags;

    /// <param name="table">Rankings, none of them empty.</param>
    /// <param name="start">
    /// Each item's coordinate starts near its position here, and each chain as a longest one.
    /// </param>
    public Chains(RankingTable table, Order start)
    {
        _table = table;
        _firstCells = new int[table.Count + 1];
        _firstCells[0] = 1;
        for (int ranking = 0; ranking < table.Count; ranking++)
            _firstCells[ranking + 1] = _firstCells[ranking] + table.TiersOf(ranking)[^1] + 3;
        _firstIn = new int[_firstCells[^1]];
        _lastIn = table.HasTies ? new int[_firstIn.Length] : _firstIn;
        _isOccupied = new ulong[_firstIn.Length / 64 + 1];
        _movedCounts = new int[table.Count];
        _isEntryKept = new bool[table.HasTies ? table.EntryCount : 0];

        // Laid out along the order, which is how sweeps go, so that a large profile is read from memory in sequence.
        _starts = new (int, int, int)[table.ItemCount];
        int[] frequencyOf = table.Frequencies();
        int occurrences = 0, words = 0;
        foreach (int item in start.ItemAt)
        {
            int count = frequencyOf[item];
            _starts[item] = (occurrences, count, words);
            (occurrences, words) = (occurrences + count, words + (count + 63) / 64);
        }

        _occurrences = new (int, int)[occurrences];
        _entryOf = new int[table.HasTies ? occurrences : 0];
        _flags = new (ulong, ulong)[words + 1];
        Coordinates = new float[table.ItemCount + 2];
        Coordinates[^1] = table.ItemCount + 1;
        for (int item = 0; item < table.ItemCount; item++)
            Coordinates[item] = start.PositionOf(item) + 1;
        ListOccurrences(frequencyOf);
        Link(start, MovedEntries(table, start));
    }

    /// <summary>By item, between 0 and <see cref="Extent"/>. The last two are the sentinels', at those ends.</summary>
    public float[] Coordinates { get; }

    public float Extent => Coordinates[^1];

    /// <summary>How many entries each ranking's chain leaves out. Its distance is at most that.</summary>
    public ReadOnlySpan<int> MovedCounts => _movedCounts;

    /// <summary>The rankings that hold the item, each with the item's cell.</summary>
    public ReadOnlySpan<(int Ranking, int Cell)> OccurrencesOf(int item) =>
        _occurrences.AsSpan(_starts[item].Occurrence, _starts[item].Count);

    public bool IsKept(int item, int occurrence) =>
        ((_flags[_starts[item].Word + occurrence / 64].IsKept >> occurrence) & 1) != 0;

    /// <summary>Whether the chains outgrow the cache, so that <see cref="PrefetchAhead"/> pays.</summary>
    public bool IsLarge => _occurrences.Length >= Prefetch.PaysFrom / 8;

    /// <summary>Asks for what the coming steps will read. Each stage reads what an earlier call asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PrefetchAhead(ReadOnlySpan<int> coming)
    {
        const int Near = 2, Middle = 6, Far = 12;
        if (coming.Length <= Far)
            return;
        Prefetch.Line(in _starts[coming[Far]]);
        Prefetch.Line(in Coordinates[coming[Far]]);
        Prefetch.All(OccurrencesOf(coming[Middle]));
        Prefetch.Line(in _flags[_starts[coming[Middle]].Word]);
        int[] firstIn = _firstIn, lastIn = _lastIn;
        foreach ((_, int cell) in OccurrencesOf(coming[Near]))
        {
            Prefetch.Line(in lastIn[cell - 1]);
            Prefetch.Line(in firstIn[cell + 1]);
        }
    }

    /// <summary>Writes the open interval in which each of the item's occurrences can be kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void IntervalsOf(int item, Span<float> lows, Span<float> highs)
    {
        ReadOnlySpan<(int Ranking, int Cell)> occurrences = OccurrencesOf(item);
        lows = lows[..occurrences.Length];
        highs = highs[..occurrences.Length];
        ref ulong occupied = ref MemoryMarshal.GetArrayDataReference(_isOccupied);
        ref int firstIn = ref MemoryMarshal.GetArrayDataReference(_firstIn);
        ref int lastIn = ref MemoryMarshal.GetArrayDataReference(_lastIn);
        ref float coordinates = ref MemoryMarshal.GetArrayDataReference(Coordinates);
        for (int occurrence = 0; occurrence < occurrences.Length; occurrence++)
        {
            // The sentinels end both scans inside the ranking's own cells.
            int cell = occurrences[occurrence].Cell;
            nuint left = (uint)cell >> 6, right = left;
            ulong word = Unsafe.Add(ref occupied, left), below = word & ~(~0UL << cell), above = word & (~1UL << cell);
            while (below == 0)
                below = Unsafe.Add(ref occupied, --left);
            while (above == 0)
                above = Unsafe.Add(ref occupied, ++right);
            int before = Unsafe.Add(ref lastIn, 64 * left + 63 - (uint)BitOperations.LeadingZeroCount(below));
            int after = Unsafe.Add(ref firstIn, 64 * right + (uint)BitOperations.TrailingZeroCount(above));
            lows[occurrence] = Unsafe.Add(ref coordinates, (uint)before);
            highs[occurrence] = Unsafe.Add(ref coordinates, (uint)after);
        }
    }

    /// <summary>
    /// After the item's coordinate has changed, says which of its occurrences 64 × <paramref name="word"/> onward are
    /// kept, a bit each. Each kept one must have the coordinate in its interval.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(int item, int word, ulong kept)
    {
        ref (ulong IsKept, ulong IsTied) flags = ref _flags[_starts[item].Word + word];
        ulong was = flags.IsKept;
        flags.IsKept = kept;
        for (ulong todo = (was ^ kept) | (kept & flags.IsTied); todo != 0; todo &= todo - 1)
        {
            int bit = BitOperations.TrailingZeroCount(todo), occurrence = _starts[item].Occurrence + 64 * word + bit;
            (int ranking, int cell) = _occurrences[occurrence];
            _movedCounts[ranking] += (int)((was >> bit) & 1) - (int)((kept >> bit) & 1);
            if (((flags.IsTied >> bit) & 1) == 0)
                _isOccupied[cell >> 6] ^= 1UL << cell;
            else
                KeepTied(item, _entryOf[occurrence], ranking, cell, ((kept >> bit) & 1) != 0);
        }
    }

    private static bool IsTied(ReadOnlySpan<int> tiers, int entry) =>
        (entry > 0 && tiers[entry - 1] == tiers[entry])
        || (entry + 1 < tiers.Length && tiers[entry + 1] == tiers[entry]);

    private static bool[] MovedEntries(RankingTable table, Order order)
    {
        bool[] isMoved = new bool[table.EntryCount];
        var chain = new KeptChain(table);
        for (int ranking = 0; ranking < table.Count; ranking++)
            chain.MarkMoved(order, ranking, isMoved.AsSpan(table.StartOf(ranking)));
        return isMoved;
    }

    // Fills each item's stretch from its end, and counts its frequency down to 0 as it goes.
    private void ListOccurrences(int[] frequencyOf)
    {
        for (int ranking = _table.Count - 1; ranking >= 0; ranking--)
        {
            ReadOnlySpan<int> items = _table.ItemsOf(ranking), tiers = _table.TiersOf(ranking);
            for (int entry = 0; entry < items.Length; entry++)
            {
                int occurrence = _starts[items[entry]].Occurrence + --frequencyOf[items[entry]];
                _occurrences[occurrence] = (ranking, _firstCells[ranking] + tiers[entry]);
                if (_table.HasTies)
                    _entryOf[occurrence] = entry;
            }
        }
    }

    private void Link(Order start, bool[] isMoved)
    {
        for (int ranking = 0; ranking < _table.Count; ranking++)
        {
            _movedCounts[ranking] = _table.LengthOf(ranking);
            Include(_firstCells[ranking] - 1, _table.ItemCount);
            Include(_firstCells[ranking + 1] - 2, _table.ItemCount + 1);
        }

        foreach (int item in start.ItemAt)
        {
            ReadOnlySpan<(int Ranking, int Cell)> own = OccurrencesOf(item);
            ulong kept = 0;
            for (int occurrence = 0; occurrence < own.Length; occurrence++)
            {
                (int ranking, int cell) = own[occurrence];
                int entry = _table.HasTies
                    ? _entryOf[_starts[item].Occurrence + occurrence]
                    : cell - _firstCells[ranking];
                if (IsTied(_table.TiersOf(ranking), entry))
                    _flags[_starts[item].Word + occurrence / 64].IsTied |= 1UL << occurrence;
                else
                    _firstIn[cell] = _lastIn[cell] = item;

                kept |= (isMoved[_table.StartOf(ranking) + entry] ? 0 : 1UL) << occurrence;
                if (occurrence % 64 == 63 || occurrence == own.Length - 1)
                {
                    Keep(item, occurrence / 64, kept);
                    kept = 0;
                }
            }
        }
    }

    // A tier of s kept entries is read again only when its first or last one moves, which is two steps in s.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepTied(int item, int entry, int ranking, int cell, bool isKept)
    {
        Span<bool> isEntryKept = _isEntryKept.AsSpan(_table.StartOf(ranking));
        isEntryKept[entry] = isKept;
        if (_firstIn[cell] != item && _lastIn[cell] != item)
        {
            if (isKept)
                Include(cell, item);
            return;
        }

        _isOccupied[cell >> 6] &= ~(1UL << cell);
        ReadOnlySpan<int> items = _table.ItemsOf(ranking);
        for ((int other, int end) = _table.TierAround(ranking, entry); other < end; other++)
        {
            if (isEntryKept[other])
                Include(cell, items[other]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Include(int cell, int item)
    {
        if (((_isOccupied[cell >> 6] >> cell) & 1) == 0)
            _firstIn[cell] = _lastIn[cell] = item;
        else if (Coordinates[item] < Coordinates[_firstIn[cell]])
            _firstIn[cell] = item;
        else if (Coordinates[item] > Coordinates[_lastIn[cell]])
            _lastIn[cell] = item;
        _isOccupied[cell >> 6] |= 1UL << cell;
    }
}
