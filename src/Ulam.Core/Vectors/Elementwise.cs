using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.Vectors;

/// <summary>Operations on each element of two spans of one length.</summary>
internal static class Elementwise
{
    /// <summary>Adds each value to its total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<int> values, Span<int> totals)
    {
        int at = 0;
        for (; at + Vector<int>.Count <= values.Length; at += Vector<int>.Count)
            (new Vector<int>(values[at..]) + new Vector<int>(totals[at..])).CopyTo(totals[at..]);
        for (; at < values.Length; at++)
            totals[at] += values[at];
    }

    /// <summary>Lowers each value to the other span's, where that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Min(Span<int> values, ReadOnlySpan<int> others)
    {
        int at = 0;
        for (; at + Vector<int>.Count <= values.Length; at += Vector<int>.Count)
            Vector.Min(new Vector<int>(values[at..]), new Vector<int>(others[at..])).CopyTo(values[at..]);
        for (; at < values.Length; at++)
            values[at] = Math.Min(values[at], others[at]);
    }
}
