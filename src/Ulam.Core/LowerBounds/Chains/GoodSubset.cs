using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>
/// A quick stand-in for <see cref="BestSubset"/>: a short tabu search. It may miss the best subset, so it only steers
/// prices, and no bound is ever read from it. Every width gives the same subset.
/// </summary>
internal abstract class GoodSubset
{
    protected const int Flips = 40;

    public static GoodSubset Create(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new GoodSubset<Lanes512<int>>(),
        VectorWidth.Bits256 => new GoodSubset<Lanes256<int>>(),
        _ => new GoodSubset<Lanes128<int>>(),
    };

    /// <summary>The counted work of one <see cref="Find"/>.</summary>
    public static long Work(int members) => members * members + 15 * Flips;

    /// <summary>A subset that is worth no less than <paramref name="start"/>.</summary>
    public abstract uint Find(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices, uint start, RandomSource random);
}

/// <summary>One member a lane. Each flip is the best of those that undo no recent one, even where it loses.</summary>
internal sealed class GoodSubset<TLanes> : GoodSubset
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private const int MemberBits = 5;
    private const int Row = 1 << MemberBits;

    // A row of prices for each member, and then these.
    private const int Margins = Row * Row, Signs = Margins + Row;
    private const int TabuUntil = Signs + Row, Numbers = TabuUntil + Row;

    private readonly AlignedArray<int> _rows = new(Numbers + Row);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override uint Find(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices, uint start, RandomSource random)
    {
        Span<int> rows = _rows.Span;
        int value = Load(gains, prices, start, rows), bestValue = value;
        ref int first = ref rows[0];
        uint members = start, best = start;
        ulong randomBits = random.NextBits();
        for (int flip = 1, v = -1, sign = 0; flip <= Flips; flip++)
        {
            // One pass applies the last flip and finds the next. A key packs what a flip gains into its high bits, and
            // the member's number into its low bits.
            TLanes top = TLanes.Create(int.MinValue), never = top, last = TLanes.Create(v);
            TLanes now = TLanes.Create(flip), until = TLanes.Create(flip + 1 + (int)((randomBits >> flip) & 3));
            for (int at = 0; at < Row; at += TLanes.Count)
            {
                TLanes numbers = TLanes.Load(in first, Numbers + at), isLast = TLanes.Equal(numbers, last);
                TLanes change = TLanes.Load(in first, (v & (Row - 1)) * Row + at) * TLanes.Create(sign);
                TLanes margins = TLanes.Load(in first, Margins + at) - change;
                TLanes signs = TLanes.Load(in first, Signs + at) ^ isLast;
                TLanes tabuUntil = TLanes.Select(isLast, until, TLanes.Load(in first, TabuUntil + at));
                margins.Store(ref first, Margins + at);
                signs.Store(ref first, Signs + at);
                tabuUntil.Store(ref first, TabuUntil + at);
                TLanes keys = (((margins ^ signs) - signs) << MemberBits) | numbers;
                top = TLanes.Max(top, TLanes.Select(TLanes.Less(tabuUntil, now), keys, never));
            }

            int key = top.MaxAcross().First;
            if (key == int.MinValue)
                break;
            v = key & (Row - 1);
            sign = 1 - 2 * (int)((members >> v) & 1);
            members ^= 1u << v;
            value += key >> MemberBits;
            if (value > bestValue)
                (bestValue, best) = (value, members);
        }

        return best;
    }

    // Fills the rows for the starting subset, and returns its value.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Load(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices, uint start, Span<int> rows)
    {
        for (int v = 0, pair = 0; v < Row; v++)
        {
            bool exists = v < gains.Length;
            rows[Margins + v] = exists ? gains[v] : 0;
            rows[Signs + v] = -(int)((start >> v) & 1);
            rows[TabuUntil + v] = exists ? 0 : int.MaxValue;
            rows[Numbers + v] = v;
            for (int u = 0; exists && u < v; u++)
                rows[u * Row + v] = rows[v * Row + u] = prices[pair++];
        }

        int value = 0;
        for (uint rest = start; rest != 0; rest &= rest - 1)
        {
            int v = BitOperations.TrailingZeroCount(rest);
            value += rows[Margins + v];
            for (int at = 0; at < Row; at += TLanes.Count)
                (TLanes.Load(in rows[Margins], at) - TLanes.Load(in rows[v * Row], at)).Store(ref rows[Margins], at);
        }

        return value;
    }
}
