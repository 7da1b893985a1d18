using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ulam.Vectors;

/// <summary>512 bits of lanes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes512<T>(Vector512<T> vector) : ILanes<Lanes512<T>, T>
    where T : unmanaged, INumber<T>
{
    private readonly Vector512<T> _vector = vector;

    public static int Count => Vector512<T>.Count;

    public T First
    {
        [MethodImpl(AggressiveInlining)]
        get => _vector.ToScalar();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator +(Lanes512<T> left, Lanes512<T> right) => new(left._vector + right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator -(Lanes512<T> left, Lanes512<T> right) => new(left._vector - right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator *(Lanes512<T> left, Lanes512<T> right) => new(left._vector * right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator /(Lanes512<T> left, Lanes512<T> right) => new(left._vector / right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator &(Lanes512<T> left, Lanes512<T> right) => new(left._vector & right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator |(Lanes512<T> left, Lanes512<T> right) => new(left._vector | right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ^(Lanes512<T> left, Lanes512<T> right) => new(left._vector ^ right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ~(Lanes512<T> value) => new(~value._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <<(Lanes512<T> value, int bits) => new(value._vector << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >>>(Lanes512<T> value, int bits) => new(value._vector >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Create(T value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Load(ref readonly T source, nint offset) =>
        new(Vector512.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Min(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.MinNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Max(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.MaxNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Equal(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.Equals(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Less(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.LessThan(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Select(Lanes512<T> mask, Lanes512<T> whereSet, Lanes512<T> whereClear) =>
        new(Vector512.ConditionalSelect(mask._vector, whereSet._vector, whereClear._vector));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref T destination, nint offset) => _vector.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(AggressiveInlining)]
    public T Sum() => Vector512.Sum(_vector);

    [MethodImpl(AggressiveInlining)]
    public Lanes512<T> MaxAcross()
    {
        Vector512<T> most = _vector;
        most = Vector512.MaxNative(most, Swapped(most, 8));
        most = Vector512.MaxNative(most, Swapped(most, 4));
        most = Vector512.MaxNative(most, Swapped(most, 2));
        most = Vector512.MaxNative(most, Swapped(most, 1));
        return new(most);
    }

    [MethodImpl(AggressiveInlining)]
    public ulong TopBits() => _vector.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    private static Vector512<T> Swapped(Vector512<T> vector, int distance) =>
        Vector512.ShuffleNative(vector.AsInt32(), Vector512<int>.Indices ^ Vector512.Create(distance)).As<int, T>();
}
