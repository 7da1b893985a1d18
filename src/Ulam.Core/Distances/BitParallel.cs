using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.Distances;

/// <summary>
/// The bit-parallel longest common subsequence of Crochemore, Iliopoulos, Pinzon and Reid (2001), with a bit for each
/// entry of a ranking. The state starts as all ones and is fed the order's items in turn. Its zeros up to bit i then
/// count a longest chain within the first i + 1 entries. A tied item matches every bit of its tier, as if the tier were
/// a run of one letter, and an item left out matches none.
/// </summary>
internal static class BitParallel
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Feed<TLanes, T>(TLanes state, TLanes match)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T> => (state + (state & match)) | (state & ~match);

    /// <summary>
    /// The same for one word of a longer state, given the carry out of the word below. Returns each bit's carry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes FeedWord<TLanes, T>(ref TLanes state, TLanes match, TLanes carry)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes matched = state & match, sum = state + carry + matched, carried = matched | (state & ~sum);
        state = sum | (state ^ matched);
        return carried;
    }

    /// <summary>The number of set bits in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes PopCount<TLanes, T>(TLanes bits)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes pairs = TLanes.Create(T.CreateTruncating(0x3333333333333333));
        bits -= (bits >>> 1) & TLanes.Create(T.CreateTruncating(0x5555555555555555));
        bits = (bits & pairs) + ((bits >>> 2) & pairs);
        bits = (bits + (bits >>> 4)) & TLanes.Create(T.CreateTruncating(0x0F0F0F0F0F0F0F0F));
        if (Unsafe.SizeOf<T>() > 1)
            bits += bits >>> 8;
        if (Unsafe.SizeOf<T>() > 2)
            bits += bits >>> 16;
        if (Unsafe.SizeOf<T>() > 4)
            bits += bits >>> 32;
        return bits & TLanes.Create(T.CreateTruncating(0x7F));
    }

    /// <summary>
    /// Each item's match in each ranking, with the rankings in blocks: that of ranking r stands at
    /// <c>(r / blockSize × items + item) × blockSize + r % blockSize</c>. Lanes past the last ranking match nothing.
    /// </summary>
    /// <param name="table">The rankings.</param>
    /// <param name="blockSize">The rankings in a block.</param>
    /// <param name="mirrored">Gives bit 0 to the worst entry, for feeding an order from its end.</param>
    /// <param name="word">Which word of the match, where a ranking has more entries than a lane has bits.</param>
    public static AlignedArray<T> Matches<T>(RankingTable table, int blockSize, bool mirrored = false, int word = 0)
        where T : unmanaged, IBinaryInteger<T>
    {
        int blocks = (table.Count + blockSize - 1) / blockSize;
        var matches = new AlignedArray<T>(checked(blocks * blockSize * table.ItemCount));
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> items = table.ItemsOf(ranking);
            Span<T> block =
                matches.Span.Slice(ranking / blockSize * blockSize * table.ItemCount, blockSize * table.ItemCount);
            int lane = ranking % blockSize;
            foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
            {
                int lowest = (mirrored ? items.Length - end : start) - word * 8 * Unsafe.SizeOf<T>();
                ulong bits = LowBits(lowest + end - start) & ~LowBits(lowest);
                foreach (int item in items[start..end])
                    block[item * blockSize + lane] = T.CreateTruncating(bits);
            }
        }

        return matches;
    }

    private static ulong LowBits(int count) => count <= 0 ? 0 : count >= 64 ? ulong.MaxValue : (1UL << count) - 1;
}
