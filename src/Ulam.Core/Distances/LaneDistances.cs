using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Vectors;

namespace Ulam.Distances;

/// <summary>Chooses the lane type and vector width of <see cref="LaneDistances{TLanes, T}"/>.</summary>
internal static class LaneDistances
{
    /// <summary>
    /// A lane visits every item of the order, ranked or not, so lanes pay where rankings are many and hold a fair share
    /// of the items. That share also keeps the match table within 16 bytes an entry.
    /// </summary>
    public static bool Pays(RankingTable table) =>
        table is { LongestLength: <= 64, HasImplicitLastTier: false, EntryCount: >= 512 }
        && (long)table.Count * table.ItemCount * LaneBytes(table) <= Math.Min(16L * table.EntryCount, 1 << 30);

    /// <summary>The table has rankings of at most 64 entries, and no implicit last tier.</summary>
    public static DistanceCalculator Create(RankingTable table, VectorWidth width) => LaneBytes(table) switch
    {
        2 => Create<ushort>(table, width),
        4 => Create<uint>(table, width),
        _ => Create<ulong>(table, width),
    };

    private static int LaneBytes(RankingTable table) => table.LongestLength switch { <= 16 => 2, <= 32 => 4, _ => 8 };

    private static DistanceCalculator Create<T>(RankingTable table, VectorWidth width)
        where T : unmanaged, IBinaryInteger<T> => width switch
        {
            VectorWidth.Bits512 => new LaneDistances<Lanes512<T>, T>(table),
            VectorWidth.Bits256 => new LaneDistances<Lanes256<T>, T>(table),
            _ => new LaneDistances<Lanes128<T>, T>(table),
        };
}

/// <summary>
/// <see cref="BitParallel"/> distances with one ranking a SIMD lane. Each step waits on the one before, so four vectors
/// advance side by side to keep the processor busy.
/// </summary>
internal sealed class LaneDistances<TLanes, T> : DistanceCalculator
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int Interleaved = 4;

    private readonly RankingTable _table;
    private readonly AlignedArray<T> _lengths, _matches;

    public LaneDistances(RankingTable table)
    {
        _table = table;
        _matches = BitParallel.Matches<T>(table, BlockSize);
        _lengths = new AlignedArray<T>(table.Count + BlockSize);
        for (int ranking = 0; ranking < table.Count; ranking++)
            _lengths.Span[ranking] = T.CreateTruncating(table.LengthOf(ranking));
        Work = 50 + table.Count + (long)_matches.Length * Unsafe.SizeOf<T>() / 100;
    }

    public override long Work { get; }

    private static int BlockSize => Interleaved * TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Measure(ReadOnlySpan<int> itemAt, ReadOnlySpan<int> positionOf, Span<int> distances)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(itemAt.Length, _table.ItemCount); // The loads are unchecked.
        Span<T> results = stackalloc T[BlockSize];
        for (int first = 0; first < _table.Count; first += BlockSize)
        {
            ref T block = ref Unsafe.Add(ref _matches.First, (nint)first * itemAt.Length);
            TLanes a = TLanes.Create(T.AllBitsSet), b = a, c = a, d = a;
            foreach (int item in itemAt)
            {
                ref T row = ref Unsafe.Add(ref block, (nint)item * BlockSize);
                a = BitParallel.Feed<TLanes, T>(a, TLanes.Load(in row, 0));
                b = BitParallel.Feed<TLanes, T>(b, TLanes.Load(in row, TLanes.Count));
                c = BitParallel.Feed<TLanes, T>(c, TLanes.Load(in row, 2 * TLanes.Count));
                d = BitParallel.Feed<TLanes, T>(d, TLanes.Load(in row, 3 * TLanes.Count));
            }

            ref T lengths = ref Unsafe.Add(ref _lengths.First, first);
            StoreDistances(a, in lengths, ref results[0], 0);
            StoreDistances(b, in lengths, ref results[0], TLanes.Count);
            StoreDistances(c, in lengths, ref results[0], 2 * TLanes.Count);
            StoreDistances(d, in lengths, ref results[0], 3 * TLanes.Count);
            CopyAsInts(results, distances[first..Math.Min(first + BlockSize, _table.Count)]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreDistances(TLanes state, ref readonly T lengths, ref T results, nint at) =>
        (TLanes.Load(in lengths, at) - BitParallel.PopCount<TLanes, T>(~state)).Store(ref results, at);

    // Widens the distances to ints. With 16 items, doing so a lane at a time would take longer than measuring them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyAsInts(ReadOnlySpan<T> source, Span<int> destination)
    {
        int done = 0, step = Vector<short>.Count;
        for (; typeof(T) == typeof(ushort) && done + step <= destination.Length; done += step)
        {
            var narrow = Vector.LoadUnsafe(in Unsafe.As<T, short>(ref MemoryMarshal.GetReference(source)), (nuint)done);
            Vector.WidenLower(narrow).StoreUnsafe(ref destination[done]);
            Vector.WidenUpper(narrow).StoreUnsafe(ref destination[done], (nuint)Vector<int>.Count);
        }

        for (; done < destination.Length; done++)
            destination[done] = int.CreateTruncating(source[done]);
    }
}
