using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Numbers the items by their mean place, as the bits of the prefix search's sets, and finds the classes of
/// interchangeable items: those that every ranking ties or leaves out together. Swapping two of a class changes no
/// distance, so the search breaks that symmetry by keeping each class in order of rank.
/// </summary>
internal sealed class ItemRanks
{
    private readonly ulong[] _classOf; // By rank: the items of its class, itself included.
    private readonly ulong _notFirstInClass;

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
        _classOf = new ulong[table.ItemCount];
        for (int rank = 0; rank < table.ItemCount; rank++)
        {
            for (int other = 0; other < table.ItemCount; other++)
            {
                if (tiersOf[ByRank.ItemAt[rank]].AsSpan().SequenceEqual(tiersOf[ByRank.ItemAt[other]]))
                    _classOf[rank] |= 1UL << other;
            }

            if (BitOperations.TrailingZeroCount(_classOf[rank]) < rank)
                _notFirstInClass |= 1UL << rank;
        }
    }

    public Order ByRank { get; }

    /// <summary>Whether an item ahead of a cut has an interchangeable item of lower rank behind it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSymmetricCopy(ulong ahead, ulong behind)
    {
        for (ulong rest = ahead & _notFirstInClass; rest != 0; rest &= rest - 1)
        {
            if ((_classOf[BitOperations.TrailingZeroCount(rest)] & behind & (rest ^ (rest - 1))) != 0)
                return true;
        }

        return false;
    }

    /// <summary>The bit of each item of an order in turn, with each class put in order of rank.</summary>
    public ulong[] BitsOf(Order order)
    {
        ulong[] bits = new ulong[order.Count];
        ulong used = 0;
        for (int position = 0; position < bits.Length; position++)
        {
            ulong sameClass = _classOf[ByRank.PositionOf(order.ItemAt[position])] & ~used;
            used |= bits[position] = sameClass & (0 - sameClass);
        }

        return bits;
    }
}
