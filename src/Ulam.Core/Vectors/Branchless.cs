using System.Runtime.CompilerServices;

namespace Ulam.Vectors;

/// <summary>
/// Comparisons of numbers from 0 up, as arithmetic. Inside a loop the compiler would branch, which is slow where the
/// outcome is a coin toss.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int left, int right) => left - IfBelow(left, right, left - right);

    /// <summary>The value where the left number is below the right one, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IfBelow(int left, int right, int value) => value & ((left - right) >> 31);
}
