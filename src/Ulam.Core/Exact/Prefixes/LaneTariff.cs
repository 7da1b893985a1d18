using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// A <see cref="Tariff"/> laid out in lanes. A slope may be far wider than a lane, so it is cut into digits that are
/// small enough for a group's sum not to overflow. Most groups have light rankings only, and need one digit.
/// </summary>
internal sealed class LaneTariff<TLanes, T>(int groups, int groupSize)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    // A group has 1,024 bits, and so fewer moves than that.
    private const int MoveBits = 10;

    private readonly int _stride = groups * groupSize;
    private readonly int[] _digitsOf = new int[groups];
    private T[] _digits = [];
    private T[] _caps = [];
    private T _freeMoves;

    private static int DigitBits => 8 * Unsafe.SizeOf<T>() - MoveBits;

    /// <param name="tariff">Where it has caps, every charge and score must fit one lane.</param>
    /// <param name="rankingAt">By lane.</param>
    public void Load(Tariff tariff, int[] rankingAt)
    {
        int bits = tariff.Caps is null ? DigitBits : 63;
        int DigitsOf(long slope) => (63 - (int)long.LeadingZeroCount(slope | 1)) / bits + 1;

        _freeMoves = T.CreateChecked(tariff.FreeMoves);
        _digits = new T[DigitsOf(tariff.Slopes.Max()) * _stride];
        _caps = new T[_stride];
        Array.Clear(_digitsOf);
        for (int lane = 0; lane < rankingAt.Length; lane++)
        {
            long slope = tariff.Slopes[rankingAt[lane]];
            _caps[lane] = T.CreateSaturating(tariff.Caps?[rankingAt[lane]] ?? long.MaxValue);
            _digitsOf[lane / groupSize] = Math.Max(_digitsOf[lane / groupSize], DigitsOf(slope));
            for (int at = lane; slope > 0; at += _stride, slope >>= bits)
                _digits[at] = T.CreateChecked(slope & (long.MaxValue >> (63 - bits)));
        }
    }

    /// <summary>What the rankings of two vectors pay at these distances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Charge(int group, int lane, TLanes a, TLanes b)
    {
        TLanes free = TLanes.Create(_freeMoves);
        a = TLanes.Max(a, free) - free;
        b = TLanes.Max(b, free) - free;
        long charge = 0;
        for (int digit = _digitsOf[group] - 1; digit >= 0; digit--)
        {
            ref T slope = ref _digits[digit * _stride + lane], cap = ref _caps[lane];
            TLanes charges = TLanes.Min(a * TLanes.Load(in slope, 0), TLanes.Load(in cap, 0))
                + TLanes.Min(b * TLanes.Load(in slope, TLanes.Count), TLanes.Load(in cap, TLanes.Count));
            charge = (charge << DigitBits) + long.CreateTruncating(charges.Sum());
        }

        return charge;
    }
}
