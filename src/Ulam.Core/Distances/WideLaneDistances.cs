using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.Distances;

/// <summary>Chooses the vector width of <see cref="WideLaneDistances{TLanes}"/>.</summary>
internal static class WideLaneDistances
{
    public const int Words = 4;

    /// <summary>
    /// Its matches take 32 bytes for each item and ranking, so it is for tables that are dense and small.
    /// </summary>
    public static bool Pays(RankingTable table) =>
        table is { LongestLength: > 64 and <= 64 * Words, HasImplicitLastTier: false }
        && (long)table.Count * table.ItemCount <= Math.Min(2L * table.EntryCount, 1 << 20);

    public static DistanceCalculator Create(RankingTable table, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new WideLaneDistances<Lanes512<ulong>>(table),
        VectorWidth.Bits256 => new WideLaneDistances<Lanes256<ulong>>(table),
        _ => new WideLaneDistances<Lanes128<ulong>>(table),
    };
}

/// <summary>
/// <see cref="BitParallel"/> distances for rankings of up to 256 entries: one ranking a SIMD lane, its state spread
/// over four vectors, each of which hands its carry to the next.
/// </summary>
internal sealed class WideLaneDistances<TLanes>(RankingTable table) : DistanceCalculator
    where TLanes : unmanaged, ILanes<TLanes, ulong>
{
    private readonly AlignedArray<ulong>[] _matches = [.. Enumerable.Range(0, WideLaneDistances.Words)
        .Select(word => BitParallel.Matches<ulong>(table, TLanes.Count, mirrored: false, word))];

    public override long Work { get; } = 50 + (table.Count + 8L) * table.ItemCount / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Measure(ReadOnlySpan<int> itemAt, ReadOnlySpan<int> positionOf, Span<int> distances)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(itemAt.Length, table.ItemCount); // The loads are unchecked.
        Span<ulong> kept = stackalloc ulong[TLanes.Count];
        ref ulong first = ref _matches[0].First, second = ref _matches[1].First;
        ref ulong third = ref _matches[2].First, fourth = ref _matches[3].First;
        for (int block = 0; block < table.Count; block += TLanes.Count)
        {
            TLanes a = TLanes.Create(ulong.MaxValue), b = a, c = a, d = a;
            foreach (int item in itemAt)
            {
                nint row = (nint)block * itemAt.Length + item * TLanes.Count;
                TLanes carry = Feed(ref a, TLanes.Load(in first, row), TLanes.Create(0));
                carry = Feed(ref b, TLanes.Load(in second, row), carry);
                carry = Feed(ref c, TLanes.Load(in third, row), carry);
                Feed(ref d, TLanes.Load(in fourth, row), carry);
            }

            (Zeros(a) + Zeros(b) + Zeros(c) + Zeros(d)).Store(ref kept[0], 0);
            for (int ranking = block; ranking < Math.Min(block + TLanes.Count, table.Count); ranking++)
                distances[ranking] = table.LengthOf(ranking) - (int)kept[ranking - block];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Feed(ref TLanes state, TLanes match, TLanes carry) =>
        BitParallel.FeedWord<TLanes, ulong>(ref state, match, carry) >>> 63;

    private static TLanes Zeros(TLanes state) => BitParallel.PopCount<TLanes, ulong>(~state);
}
