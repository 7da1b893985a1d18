using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ulam.Distances;

/// <summary>
/// Distances by patience sorting, a ranking at a time. The piles' tops are distinct positions, so they are held as a
/// bitset, where dealing a position sets its bit and clears the next set one. A second level marks the words that are
/// in use. A ranking with far fewer entries than there are items is dealt by binary search, as its bitset would be
/// nearly all gaps.
/// </summary>
internal sealed class PatienceDistances(RankingTable table) : DistanceCalculator
{
    private const int MaxItemsPerEntry = 64;

    public override long Work { get; } = 50 + 10L * table.Count + (table.HasTies ? 10L : 4L) * table.EntryCount;

    public override void Measure(ReadOnlySpan<int> itemAt, ReadOnlySpan<int> positionOf, Span<int> distances)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(itemAt.Length, table.ItemCount); // CountPiles is unchecked.
        int words = table.ItemCount / 64 + 1, levels = words + words / 64 + 1;
        int[] buffer = ArrayPool<int>.Shared.Rent(2 * (table.LongestLength + levels));
        Span<ulong> bits = MemoryMarshal.Cast<int, ulong>(buffer.AsSpan(2 * table.LongestLength, 2 * levels));
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            Span<int> positions = Patience.PositionsAlong(table, ranking, positionOf, buffer);
            if (table.HasImplicitLastTier)
            {
                Span<int> tops = buffer.AsSpan(positions.Length, positions.Length);
                positions.CopyTo(tops);
                distances[ranking] = ImplicitLastTier.BestChain(tops[..Patience.Deal(tops)], positions).Distance;
            }
            else
            {
                bool isSparse = (long)positions.Length * MaxItemsPerEntry < table.ItemCount;
                int kept = isSparse ? Patience.Deal(positions) : CountPiles(positions, bits, words);
                distances[ranking] = positions.Length - kept;
            }
        }

        ArrayPool<int>.Shared.Return(buffer);
    }

    // Counts the piles with the bitset. A position past the last word in use starts a new pile. Searching for a set bit
    // there would take quadratic time where long rankings mostly agree, and below that word the search always ends.
    private static int CountPiles(ReadOnlySpan<int> positions, Span<ulong> levels, int words)
    {
        levels.Clear();
        ref ulong tops = ref MemoryMarshal.GetReference(levels);
        ref ulong inUse = ref Unsafe.Add(ref tops, words);
        int piles = 0, last = 0;
        foreach (int position in positions)
        {
            int word = position >> 6;
            ulong bit = 1UL << position, own = Unsafe.Add(ref tops, word), above = own & (0 - bit);
            Unsafe.Add(ref tops, word) = (own | bit) ^ (above & (0 - above));
            if (above != 0)
                continue;

            int summary = word >> 6;
            ulong later = (Unsafe.Add(ref inUse, summary) |= 1UL << word) & (~1UL << word);
            if (word >= last)
            {
                (piles, last) = (piles + 1, word);
                continue;
            }

            while (later == 0)
                later = Unsafe.Add(ref inUse, ++summary);
            int next = (summary << 6) + BitOperations.TrailingZeroCount(later);
            ulong rest = Unsafe.Add(ref tops, next) &= Unsafe.Add(ref tops, next) - 1;
            int isEmptied = rest == 0 ? 1 : 0;
            Unsafe.Add(ref inUse, summary) ^= (ulong)isEmptied << next;
            last += (word - last) & -(isEmptied & (next == last ? 1 : 0));
        }

        return piles;
    }
}
