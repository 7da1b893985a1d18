using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// Finds the subset of members with the highest value: the sum of their gains, less a price for each pair of them. The
/// price of members u &lt; v is at <see cref="PairIndex"/>. Every vector width gives the same subset.
/// </summary>
internal abstract class BestSubset
{
    /// <summary>One search of this many members takes some milliseconds.</summary>
    public const int MaxMembers = 28;

    /// <summary>With gains and prices up to this, no sum overflows.</summary>
    public const int MaxGain = 1 << 20;

    public static BestSubset Create(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new BestSubset<Lanes512<int>>(),
        VectorWidth.Bits256 => new BestSubset<Lanes256<int>>(),
        _ => new BestSubset<Lanes128<int>>(),
    };

    public static int PairIndex(int u, int v) => v * (v - 1) / 2 + u;

    /// <summary>The counted work of one <see cref="Find"/>.</summary>
    public static long Work(int members) => 20 + 2 * members * members + (1L << members) / 32;

    /// <summary>Tries every subset. Bit v of the result is member v.</summary>
    public abstract (int Value, uint Members) Find(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices);
}

/// <summary>
/// Tabulates the value of every subset of the first few members. The others come and go in Gray code order, and each
/// adds or takes away one table of its prices against those subsets. All the tables fit the first-level cache.
/// </summary>
internal sealed class BestSubset<TLanes> : BestSubset
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private const int TabledMembers = 9;
    private const int TableSize = 1 << TabledMembers;

    // Row u is all ones in the lanes whose number has bit u.
    private static readonly int[] LanesWithBit =
        [.. Enumerable.Range(0, 4).SelectMany(u => Enumerable.Range(0, TLanes.Count).Select(lane => -(lane >> u & 1)))];

    private readonly AlignedArray<int> _tables = new((1 + MaxMembers - TabledMembers) * TableSize);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (int Value, uint Members) Find(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(gains.Length, MaxMembers); // The stores below are unchecked.
        ref int values = ref _tables.First;
        int tabled = Math.Min(gains.Length, TabledMembers);
        Tabulate(gains[..tabled], prices, ref values);
        for (int v = tabled; v < gains.Length; v++)
            Sums(0, prices.Slice(PairIndex(0, v), tabled), ref Unsafe.Add(ref values, (1 + v - tabled) * TableSize));

        (int Value, uint Members) best = Largest(1 << tabled);
        int outerValue = 0;
        for (uint step = 1, outer = 0; step < 1u << (gains.Length - tabled); step++)
        {
            int flipped = BitOperations.TrailingZeroCount(step), v = tabled + flipped;
            int margin = gains[v];
            for (uint others = outer & ~(1u << v); others != 0; others &= others - 1)
            {
                int u = BitOperations.TrailingZeroCount(others);
                margin -= prices[u < v ? PairIndex(u, v) : PairIndex(v, u)];
            }

            outer ^= 1u << v;
            bool joins = (outer >> v & 1) != 0;
            outerValue += joins ? margin : -margin;
            TLanes top = Apply(ref values, ref Unsafe.Add(ref values, (1 + flipped) * TableSize), joins);
            if (TLanes.Less(TLanes.Create(best.Value - outerValue), top).TopBits() != 0)
            {
                (int value, uint inner) = Largest(TableSize);
                best = (value + outerValue, inner | outer);
            }
        }

        return best;
    }

    // Fills the table of subsets. The first few members are the bits of a lane's number, and are summed under masks.
    // Each later member doubles the table.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tabulate(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices, ref int values)
    {
        TLanes first = default;
        for (int v = 0; v < gains.Length; v++)
        {
            ReadOnlySpan<int> own = prices.Slice(PairIndex(0, v), v);
            if (1 << v < TLanes.Count)
            {
                first += Margins(gains[v], own) & TLanes.Load(in LanesWithBit[0], v * TLanes.Count);
                first.Store(ref values, 0);
                continue;
            }

            ref int with = ref Unsafe.Add(ref values, 1 << v);
            Sums(gains[v], own, ref with);
            for (int at = 0; at < 1 << v; at += TLanes.Count)
                (TLanes.Load(in with, at) + TLanes.Load(in values, at)).Store(ref with, at);
        }
    }

    // For each subset of the earlier members, what one more member adds: its gain less its prices against the subset.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sums(int gain, ReadOnlySpan<int> prices, ref int sums)
    {
        int inLanes = BitOperations.Log2((uint)TLanes.Count);
        Margins(gain, prices[..inLanes]).Store(ref sums, 0);
        for (int u = inLanes; u < prices.Length; u++)
        {
            var price = TLanes.Create(prices[u]);
            for (int at = 0; at < 1 << u; at += TLanes.Count)
                (TLanes.Load(in sums, at) - price).Store(ref sums, at + (1 << u));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Margins(int gain, ReadOnlySpan<int> prices)
    {
        var margins = TLanes.Create(gain);
        for (int u = 0; u < prices.Length; u++)
            margins -= TLanes.Create(prices[u]) & TLanes.Load(in LanesWithBit[0], u * TLanes.Count);
        return margins;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Apply(ref int values, ref int changes, bool adds)
    {
        TLanes top = TLanes.Create(int.MinValue), otherTop = top;
        for (nint at = 0; at < TableSize; at += 2 * TLanes.Count)
        {
            nint next = at + TLanes.Count;
            TLanes a = TLanes.Load(in values, at), b = TLanes.Load(in values, next);
            if (adds)
                (a, b) = (a + TLanes.Load(in changes, at), b + TLanes.Load(in changes, next));
            else
                (a, b) = (a - TLanes.Load(in changes, at), b - TLanes.Load(in changes, next));
            a.Store(ref values, at);
            b.Store(ref values, next);
            (top, otherTop) = (TLanes.Max(top, a), TLanes.Max(otherTop, b));
        }

        return TLanes.Max(top, otherTop);
    }

    // Lanes beyond a short table repeat it, so they change neither the largest value nor its first place.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Value, uint Members) Largest(int count)
    {
        ref int values = ref _tables.First;
        TLanes top = TLanes.Load(in values, 0);
        for (int at = TLanes.Count; at < count; at += TLanes.Count)
            top = TLanes.Max(top, TLanes.Load(in values, at));
        int largest = top.MaxAcross().First;
        return (largest, (uint)_tables.Span.IndexOf(largest));
    }
}
