using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Numbers the items by their mean place, as the bits of the prefix search's sets, and finds the twins: items that
/// every ranking ties or leaves out together. Swapping twins changes no distance, so they may be kept in order of rank.
/// </summary>
internal sealed class ItemRanks
{
    private readonly ulong[] _twinsOf; // Each item is its own twin.
    private readonly ulong _laterTwins;

    public ItemRanks(RankingTable table)
    {
        int[][] tiersOf = new int[table.ItemCount][];
        double[] meanPlaces = new double[table.ItemCount];
        var entries = new EntryIndex(table);
        for (int item = 0; item < table.ItemCount; item++)
        {
            tiersOf[item] = new int[table.Count]; // By ranking, counted from 1, so that 0 is none.
            foreach ((int ranking, int entry) in entries.Of(item))
            {
                ReadOnlySpan<int> tiers = table.TiersOf(ranking);
                tiersOf[item][ranking] = tiers[entry] + 1;
                meanPlaces[item] += (tiers[entry] + 0.5) / (tiers[^1] + 1);
            }

            meanPlaces[item] /= Math.Max(1, entries.Of(item).Length);
        }

        ByRank = Order.SortedBy<double>(meanPlaces);
        _twinsOf = new ulong[table.ItemCount];
        for (int rank = 0; rank < table.ItemCount; rank++)
        {
            for (int other = 0; other < table.ItemCount; other++)
            {
                if (tiersOf[ByRank.ItemAt[rank]].AsSpan().SequenceEqual(tiersOf[ByRank.ItemAt[other]]))
                    _twinsOf[rank] |= 1UL << other;
            }

            if (BitOperations.TrailingZeroCount(_twinsOf[rank]) < rank)
                _laterTwins |= 1UL << rank;
        }
    }

    public Order ByRank { get; }

    /// <summary>Whether some item of one set has a twin of lower rank in a set that comes after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PassesTwin(ulong ahead, ulong behind)
    {
        for (ulong rest = ahead & _laterTwins; rest != 0; rest &= rest - 1)
        {
            if ((_twinsOf[BitOperations.TrailingZeroCount(rest)] & behind & (rest ^ (rest - 1))) != 0)
                return true;
        }

        return false;
    }

    /// <summary>An order as ranks, each item's bit in turn, with twins put in order.</summary>
    public ulong[] BitsOf(Order order)
    {
        ulong[] bits = new ulong[order.Count];
        ulong used = 0;
        for (int position = 0; position < bits.Length; position++)
        {
            ulong twins = _twinsOf[ByRank.PositionOf(order.ItemAt[position])] & ~used;
            used |= bits[position] = twins & (0 - twins);
        }

        return bits;
    }
}
