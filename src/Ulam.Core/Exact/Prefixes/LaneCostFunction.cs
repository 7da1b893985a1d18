using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// A <see cref="CostFunction"/> laid out in lanes. A slope may have far more bits than a lane, so it is split into
/// digits that are small enough for the sum of a batch not to overflow. Most batches have only light rankings, and need
/// one digit.
/// </summary>
internal sealed class LaneCostFunction<TLanes, T>(int batches, int batchSize)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    // A batch has 1,024 bits, and so fewer moves than that.
    private const int MoveBits = 10;

    private readonly int _stride = batches * batchSize;
    private readonly int[] _digitsOf = new int[batches];
    private T[] _digits = [];
    private T[] _caps = [];
    private T _freeMoves;

    private static int DigitBits => 8 * Unsafe.SizeOf<T>() - MoveBits;

    /// <param name="function">Where it has caps, every cost and score must fit one lane.</param>
    /// <param name="rankingAt">By lane.</param>
    public void Load(CostFunction function, int[] rankingAt)
    {
        int bits = function.Caps is null ? DigitBits : 63;
        int DigitsOf(long slope) => (63 - (int)long.LeadingZeroCount(slope | 1)) / bits + 1;

        _freeMoves = T.CreateChecked(function.FreeMoves);
        _digits = new T[DigitsOf(function.Slopes.Max()) * _stride];
        _caps = new T[_stride];
        Array.Clear(_digitsOf);
        for (int lane = 0; lane < rankingAt.Length; lane++)
        {
            long slope = function.Slopes[rankingAt[lane]];
            _caps[lane] = T.CreateSaturating(function.Caps?[rankingAt[lane]] ?? long.MaxValue);
            _digitsOf[lane / batchSize] = Math.Max(_digitsOf[lane / batchSize], DigitsOf(slope));
            for (int at = lane; slope > 0; at += _stride, slope >>= bits)
                _digits[at] = T.CreateChecked(slope & (long.MaxValue >> (63 - bits)));
        }
    }

    /// <summary>The total cost of the rankings of two vectors, at these distances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(int batch, int lane, TLanes a, TLanes b)
    {
        TLanes free = TLanes.Create(_freeMoves);
        a = TLanes.Max(a, free) - free;
        b = TLanes.Max(b, free) - free;
        long cost = 0;
        for (int digit = _digitsOf[batch] - 1; digit >= 0; digit--)
        {
            ref T slope = ref _digits[digit * _stride + lane], cap = ref _caps[lane];
            TLanes costs = TLanes.Min(a * TLanes.Load(in slope, 0), TLanes.Load(in cap, 0))
                + TLanes.Min(b * TLanes.Load(in slope, TLanes.Count), TLanes.Load(in cap, TLanes.Count));
            cost = (cost << DigitBits) + long.CreateTruncating(costs.Sum());
        }

        return cost;
    }
}
