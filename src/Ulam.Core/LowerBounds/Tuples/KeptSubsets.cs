using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.LowerBounds.Tuples;

/// <summary>
/// For a batch of equally long pieces of rankings, one a lane, finds the subset of entries worth the most: a unit for
/// each entry, less the price of each tuple inside the subset. Every width gives the same subsets.
/// </summary>
internal abstract class KeptSubsets
{
    public const int BatchSize = 16;

    public static KeptSubsets Create(int longest, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new KeptSubsets<Lanes512<int>>(longest),
        VectorWidth.Bits256 => new KeptSubsets<Lanes256<int>>(longest),
        _ => new KeptSubsets<Lanes128<int>>(longest),
    };

    /// <summary>For this processor. Where it is checked, each result is compared with its plain twin.</summary>
    public static KeptSubsets Create(int longest, bool isChecked) =>
        isChecked ? new CheckedKeptSubsets(Create(longest, false)) : Create(longest, VectorWidths.Widest);

    /// <summary>The counted work of one <see cref="Find"/>.</summary>
    public static long Work(int length, int tuples) =>
        30 + tuples + ((long)(length + 4) << length) / (length > 9 ? 2 : 4);

    /// <param name="length">The entries in each piece.</param>
    /// <param name="unit">What an entry is worth.</param>
    /// <param name="tuples">The priced sets of two or more entries, as bits.</param>
    /// <param name="prices">For each tuple in turn, its price in each piece.</param>
    /// <param name="values">Gets each piece's best value.</param>
    /// <param name="subsets">Gets the subset with that value, as bits.</param>
    public abstract void Find(
        int length, int unit, ReadOnlySpan<int> tuples, ReadOnlySpan<int> prices, Span<int> values, Span<int> subsets);
}

/// <summary>Puts each term at its own set, and sums over subsets one entry at a time (Yates's algorithm).</summary>
internal sealed class KeptSubsets<TLanes>(int longest) : KeptSubsets
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private readonly AlignedArray<int> _table = new(TLanes.Count << longest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Find(
        int length, int unit, ReadOnlySpan<int> tuples, ReadOnlySpan<int> prices, Span<int> values, Span<int> subsets)
    {
        Span<int> table = _table.Span[..(TLanes.Count << length)];
        for (int lane = 0; lane < BatchSize; lane += TLanes.Count)
        {
            table.Clear();
            for (int entry = 0; entry < length; entry++)
                TLanes.Create(unit).Store(ref table[TLanes.Count << entry], 0);
            for (int tuple = 0; tuple < tuples.Length; tuple++)
            {
                var price = TLanes.Load(in prices.Slice(tuple * BatchSize, BatchSize)[lane], 0);
                (default(TLanes) - price).Store(ref table[tuples[tuple] * TLanes.Count], 0);
            }

            SumOverSubsets(table);
            TLanes best = default, bestSet = default;
            for (int set = 1; set < 1 << length; set++)
            {
                var value = TLanes.Load(in table[0], set * TLanes.Count);
                bestSet = TLanes.Select(TLanes.Less(best, value), TLanes.Create(set), bestSet);
                best = TLanes.Max(best, value);
            }

            best.Store(ref values[..BatchSize][lane], 0);
            bestSet.Store(ref subsets[..BatchSize][lane], 0);
        }
    }

    // Two entries a pass, which halves the traffic to memory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumOverSubsets(Span<int> table)
    {
        ref int sums = ref table[0];
        nint stride = TLanes.Count;
        for (; 4 * stride <= table.Length; stride *= 4)
        {
            for (nint block = 0; block < table.Length; block += 4 * stride)
            {
                for (nint at = block; at < block + stride; at += TLanes.Count)
                {
                    TLanes neither = TLanes.Load(in sums, at), first = neither + TLanes.Load(in sums, at + stride);
                    TLanes second = TLanes.Load(in sums, at + 2 * stride);
                    first.Store(ref sums, at + stride);
                    (neither + second).Store(ref sums, at + 2 * stride);
                    (first + second + TLanes.Load(in sums, at + 3 * stride)).Store(ref sums, at + 3 * stride);
                }
            }
        }

        for (nint at = stride; at < table.Length; at += TLanes.Count)
            (TLanes.Load(in sums, at) + TLanes.Load(in sums, at - stride)).Store(ref sums, at);
    }
}
