using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ulam.Vectors;

/// <summary>256 bits of lanes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes256<T>(Vector256<T> vector) : ILanes<Lanes256<T>, T>
    where T : unmanaged, INumber<T>
{
    private readonly Vector256<T> _vector = vector;

    public static int Count => Vector256<T>.Count;

    public T First
    {
        [MethodImpl(AggressiveInlining)]
        get => _vector.ToScalar();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator +(Lanes256<T> left, Lanes256<T> right) => new(left._vector + right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator -(Lanes256<T> left, Lanes256<T> right) => new(left._vector - right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator *(Lanes256<T> left, Lanes256<T> right) => new(left._vector * right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator /(Lanes256<T> left, Lanes256<T> right) => new(left._vector / right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator &(Lanes256<T> left, Lanes256<T> right) => new(left._vector & right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator |(Lanes256<T> left, Lanes256<T> right) => new(left._vector | right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator ^(Lanes256<T> left, Lanes256<T> right) => new(left._vector ^ right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator ~(Lanes256<T> value) => new(~value._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator <<(Lanes256<T> value, int bits) => new(value._vector << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator >>>(Lanes256<T> value, int bits) => new(value._vector >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Create(T value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Load(ref readonly T source, nint offset) =>
        new(Vector256.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Min(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.MinNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Max(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.MaxNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Equal(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.Equals(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Less(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.LessThan(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Select(Lanes256<T> mask, Lanes256<T> whereSet, Lanes256<T> whereClear) =>
        new(Vector256.ConditionalSelect(mask._vector, whereSet._vector, whereClear._vector));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref T destination, nint offset) => _vector.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(AggressiveInlining)]
    public T Sum() => Vector256.Sum(_vector);

    [MethodImpl(AggressiveInlining)]
    public Lanes256<T> MaxAcross()
    {
        Vector256<T> most = _vector;
        most = Vector256.MaxNative(most, Swapped(most, 4));
        most = Vector256.MaxNative(most, Swapped(most, 2));
        most = Vector256.MaxNative(most, Swapped(most, 1));
        return new(most);
    }

    [MethodImpl(AggressiveInlining)]
    public ulong TopBits() => _vector.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    private static Vector256<T> Swapped(Vector256<T> vector, int distance) =>
        Vector256.ShuffleNative(vector.AsInt32(), Vector256<int>.Indices ^ Vector256.Create(distance)).As<int, T>();
}
