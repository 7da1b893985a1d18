using System.Numerics;

namespace Ulam.Vectors;

/// <summary>
/// A SIMD vector of any width. A routine is written once over this interface, and the JIT compiles it for
/// <see cref="Lanes128{T}"/>, <see cref="Lanes256{T}"/> or <see cref="Lanes512{T}"/> with every call inlined.
/// A comparison gives all ones in each lane where it holds, and zero elsewhere.
/// </summary>
internal interface ILanes<TSelf, T>
    where TSelf : unmanaged, ILanes<TSelf, T>
    where T : unmanaged, INumber<T>
{
    static abstract int Count { get; }

    /// <summary>The value in lane 0.</summary>
    T First { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf value);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);

    /// <summary>The value in every lane.</summary>
    static abstract TSelf Create(T value);

    /// <summary>Reads <see cref="Count"/> values, <paramref name="offset"/> values on, with no bounds check.</summary>
    static abstract TSelf Load(ref readonly T source, nint offset);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Equal(TSelf left, TSelf right);

    static abstract TSelf Less(TSelf left, TSelf right);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf whereClear);

    /// <summary>Writes <see cref="Count"/> values, <paramref name="offset"/> values on, with no bounds check.</summary>
    void Store(ref T destination, nint offset);

    /// <summary>The sum of the lanes, wrapping round as <typeparamref name="T"/> does.</summary>
    T Sum();

    /// <summary>The largest lane in every lane, for lanes of 32 bits.</summary>
    TSelf MaxAcross();

    /// <summary>Bit i is the top bit of lane i.</summary>
    ulong TopBits();
}
