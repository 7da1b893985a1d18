using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Ulam.Vectors;

/// <summary>Asks for memory ahead of its use. It is only a hint, so any address will do, even a stale one.</summary>
internal static class Prefetch
{
    /// <summary>Data of this many bytes or more outgrows a core's own cache, and is worth asking for.</summary>
    public const int PaysFrom = 1 << 20;

    private const int LineBytes = 64;

    /// <summary>The cache line that holds the value. .NET has this for x86 only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Line<T>(ref readonly T value)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(in value));
    }

    /// <summary>Every cache line that holds some of the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void All<T>(ReadOnlySpan<T> values)
    {
        for (int at = 0; at < values.Length; at += LineBytes / Unsafe.SizeOf<T>())
            Line(in values[at]);
        if (!values.IsEmpty)
            Line(in values[^1]);
    }
}
