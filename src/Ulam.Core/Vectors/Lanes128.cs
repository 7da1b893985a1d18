using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ulam.Vectors;

/// <summary>128 bits of lanes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes128<T>(Vector128<T> vector) : ILanes<Lanes128<T>, T>
    where T : unmanaged, INumber<T>
{
    private readonly Vector128<T> _vector = vector;

    public static int Count => Vector128<T>.Count;

    public T First
    {
        [MethodImpl(AggressiveInlining)]
        get => _vector.ToScalar();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator +(Lanes128<T> left, Lanes128<T> right) => new(left._vector + right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator -(Lanes128<T> left, Lanes128<T> right) => new(left._vector - right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator *(Lanes128<T> left, Lanes128<T> right) => new(left._vector * right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator /(Lanes128<T> left, Lanes128<T> right) => new(left._vector / right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator &(Lanes128<T> left, Lanes128<T> right) => new(left._vector & right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator |(Lanes128<T> left, Lanes128<T> right) => new(left._vector | right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator ^(Lanes128<T> left, Lanes128<T> right) => new(left._vector ^ right._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator ~(Lanes128<T> value) => new(~value._vector);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator <<(Lanes128<T> value, int bits) => new(value._vector << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator >>>(Lanes128<T> value, int bits) => new(value._vector >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Create(T value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Load(ref readonly T source, nint offset) =>
        new(Vector128.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Min(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.MinNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Max(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.MaxNative(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Equal(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.Equals(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Less(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.LessThan(left._vector, right._vector));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Select(Lanes128<T> mask, Lanes128<T> whereSet, Lanes128<T> whereClear) =>
        new(Vector128.ConditionalSelect(mask._vector, whereSet._vector, whereClear._vector));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref T destination, nint offset) => _vector.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(AggressiveInlining)]
    public T Sum() => Vector128.Sum(_vector);

    [MethodImpl(AggressiveInlining)]
    public Lanes128<T> MaxAcross()
    {
        Vector128<T> most = _vector;
        most = Vector128.MaxNative(most, Swapped(most, 2));
        most = Vector128.MaxNative(most, Swapped(most, 1));
        return new(most);
    }

    [MethodImpl(AggressiveInlining)]
    public ulong TopBits() => _vector.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    private static Vector128<T> Swapped(Vector128<T> vector, int distance) =>
        Vector128.ShuffleNative(vector.AsInt32(), Vector128<int>.Indices ^ Vector128.Create(distance)).As<int, T>();
}
