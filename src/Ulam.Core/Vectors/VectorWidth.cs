using System.Runtime.Intrinsics;

namespace Ulam.Vectors;

/// <summary>
/// The bits in a SIMD vector. Vector code takes one as an argument, so that tests can force each in turn.
/// </summary>
internal enum VectorWidth
{
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorWidths
{
    /// <summary>The widest that this processor runs natively. A wider one still gives right results, slowly.</summary>
    public static VectorWidth Widest =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : VectorWidth.Bits128;
}
