using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Vectors;

namespace Ulam.Heuristics.Intervals;

/// <summary>
/// The step of interval annealing: draws an item's coordinate, and then which rankings keep it there.
/// </summary>
internal abstract class IntervalSampler
{
    public static IntervalSampler Create(
        int maxFrequency, RandomTables tables, RandomSource random, VectorWidth width) =>
        width switch
        {
            VectorWidth.Bits512 => new IntervalSampler<Lanes512<float>>(maxFrequency, tables, random),
            VectorWidth.Bits256 => new IntervalSampler<Lanes256<float>>(maxFrequency, tables, random),
            _ => new IntervalSampler<Lanes128<float>>(maxFrequency, tables, random),
        };

    /// <summary>The counted work of one step for each item.</summary>
    public static long SweepWork(RankingTable table)
    {
        // An entry costs more with each vector of proposals, in a tier, and where the chains outgrow the cache.
        long proposing = Math.Min(table.EntryCount / table.ItemCount / 32, 8);
        long anEntry = 4 + proposing + (table.HasTies ? 5 : 0) + (table.EntryCount > 200_000 ? 5 : 0);
        return 60L * table.ItemCount + anEntry * table.EntryCount;
    }

    /// <summary>
    /// Keeping an entry has odds e^β to 1. Summed over that choice, a ranking multiplies the density inside its
    /// interval by 1 + e^β, whose logarithm is returned.
    /// </summary>
    public static (float LogFactor, float KeepChance) OddsAt(double beta) =>
        ((float)(beta > 20 ? beta : Math.Log(1 + Math.Exp(beta))), (float)(1 / (1 + Math.Exp(-beta))));

    /// <summary>Makes one step for each of the items, under each ranking's odds from <see cref="OddsAt"/>.</summary>
    public abstract void Step(
        Chains chains, ReadOnlySpan<int> items, ReadOnlySpan<(float LogFactor, float KeepChance)> keepOdds);
}

/// <summary>
/// The density of a coordinate is the product of the factors of the intervals that cover it. Drawing from that
/// exactly means sorting the intervals' ends. This instead proposes a point in each SIMD lane, the present coordinate
/// among them, and picks one by its density over its chance of being proposed (iterated importance resampling).
/// </summary>
internal sealed class IntervalSampler<TLanes>(int maxFrequency, RandomTables tables, RandomSource random)
    : IntervalSampler
    where TLanes : unmanaged, ILanes<TLanes, float>
{
    // Room for the whole line's interval, and for two vectors after it.
    private const int Padding = 33;

    // A step proposes a point for every two intervals, up to a limit, and from this many it also looks nearby.
    private const int MaxProposals = 128, NearbyFrom = 24;

    private readonly float[] _lows = new float[maxFrequency + Padding], _highs = new float[maxFrequency + Padding];
    private readonly float[] _densities = new float[maxFrequency + Padding];
    private readonly float[] _logFactors = new float[maxFrequency + Padding];
    private readonly float[] _keepChances = new float[maxFrequency + Padding];
    private readonly float[] _points = new float[TLanes.Count];
    private readonly float[] _laneNumbers = [.. Enumerable.Range(0, TLanes.Count).Select(lane => (float)lane)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Step(
        Chains chains, ReadOnlySpan<int> items, ReadOnlySpan<(float LogFactor, float KeepChance)> keepOdds)
    {
        for (bool isLarge = chains.IsLarge; items is [int item, ..]; items = items[1..])
        {
            if (isLarge)
                chains.PrefetchAhead(items);
            ReadOnlySpan<(int Ranking, int Cell)> occurrences = chains.OccurrencesOf(item);
            if (occurrences.IsEmpty)
                continue;

            chains.IntervalsOf(item, _lows, _highs);
            Span<float> logFactors = _logFactors.AsSpan(0, occurrences.Length);
            Span<float> keepChances = _keepChances.AsSpan(0, occurrences.Length);
            for (int occurrence = 0; occurrence < occurrences.Length; occurrence++)
                (logFactors[occurrence], keepChances[occurrence]) = keepOdds[occurrences[occurrence].Ranking];
            PrepareProposals(occurrences.Length, chains.Extent);

            float coordinate = chains.Coordinates[item];
            for (int left = Math.Min((occurrences.Length + 1) / 2, MaxProposals); left > 0; left -= TLanes.Count)
                coordinate = DrawFromIntervals(coordinate, occurrences.Length, chains.Extent);
            if (occurrences.Length >= NearbyFrom)
                coordinate = DrawNearby(coordinate, occurrences.Length, chains.Extent);
            chains.Coordinates[item] = coordinate;
            DrawKept(chains, item, occurrences.Length, coordinate);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float First(float[] values) => ref MemoryMarshal.GetArrayDataReference(values);

    // The bits of a float, read as an integer, are nearly linear in its logarithm. This is right to within 0.06, up to
    // a constant, which cancels. The shifted bits are set into the mantissa of 2^23, where they count in ones.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes RoughLog(TLanes value) =>
        (((value >>> 8) | TLanes.Create(1 << 23)) - TLanes.Create((1 << 23) + (127 << 15)))
        * TLanes.Create(0.6931472f / (1 << 15));

    // Points are proposed uniformly within an interval. The whole line is one more, so that any coordinate could be
    // proposed. The list then repeats, so that a vector of intervals can be read from any index.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrepareProposals(int count, float extent)
    {
        ref float lows = ref First(_lows), highs = ref First(_highs);
        (Unsafe.Add(ref lows, count), Unsafe.Add(ref highs, count)) = (0, extent);
        for (int index = 0; index < TLanes.Count; index++)
        {
            Unsafe.Add(ref lows, count + 1 + index) = Unsafe.Add(ref lows, index);
            Unsafe.Add(ref highs, count + 1 + index) = Unsafe.Add(ref highs, index);
        }

        for (int index = 0; index < count; index += TLanes.Count)
        {
            TLanes widths = TLanes.Load(in highs, index) - TLanes.Load(in lows, index);
            (TLanes.Create(1) / widths).Store(ref First(_densities), index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float DrawFromIntervals(float present, int count, float extent)
    {
        ulong bits = random.NextBits();
        int from = (int)((bits >> 32) * (uint)(count + 1) >> 32);
        ref float lows = ref First(_lows), highs = ref First(_highs);
        ref float logFactors = ref First(_logFactors), densities = ref First(_densities);
        TLanes low = TLanes.Load(in lows, from);
        TLanes points = WithPresent(low + (TLanes.Load(in highs, from) - low) * Uniform(bits), present);
        TLanes score = Gumbel(bits >> 16), density = TLanes.Create(1 / extent);
        for (nint index = 0; index < count; index++)
        {
            TLanes isInside = Covers(Unsafe.Add(ref lows, index), Unsafe.Add(ref highs, index), points);
            score += isInside & TLanes.Create(Unsafe.Add(ref logFactors, index));
            density += isInside & TLanes.Create(Unsafe.Add(ref densities, index));
        }

        return Best(points, score - RoughLog(density));
    }

    // Where many intervals overlap, the peak is far narrower than any of them, so it is searched for in a window placed
    // at random around the present coordinate.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float DrawNearby(float present, int count, float extent)
    {
        ulong bits = random.NextBits();
        int like = (int)((bits >> 48) * (uint)count >> 16);
        float width = (_highs[like] - _lows[like]) / (2 << (int)((bits >> 32) & 3));
        float start = present - width * tables.Uniform[(bits >> 36) % RandomTables.Offsets];
        TLanes points = TLanes.Create(start) + TLanes.Create(width) * Uniform(bits);
        points = WithPresent(TLanes.Select(Covers(0, extent, points), points, TLanes.Create(present)), present);
        TLanes score = Gumbel(bits >> 16);
        ref float lows = ref First(_lows), highs = ref First(_highs), logFactors = ref First(_logFactors);
        for (nint index = 0; index < count; index++)
        {
            TLanes isInside = Covers(Unsafe.Add(ref lows, index), Unsafe.Add(ref highs, index), points);
            score += isInside & TLanes.Create(Unsafe.Add(ref logFactors, index));
        }

        return Best(points, score);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawKept(Chains chains, int item, int count, float coordinate)
    {
        TLanes point = TLanes.Create(coordinate);
        for (int first = 0; first < count; first += 64)
        {
            ulong bits = random.NextBits(), kept = 0;
            int length = Math.Min(64, count - first);
            for (int index = first; index < first + length; index += TLanes.Count, bits += (ulong)TLanes.Count)
            {
                TLanes low = TLanes.Load(in First(_lows), index), high = TLanes.Load(in First(_highs), index);
                TLanes isWilling = TLanes.Less(Uniform(bits), TLanes.Load(in First(_keepChances), index));
                kept |= (TLanes.Less(low, point) & TLanes.Less(point, high) & isWilling).TopBits() << index;
            }

            chains.Keep(item, first / 64, kept & (ulong.MaxValue >> (64 - length)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Covers(float low, float high, TLanes points) =>
        TLanes.Less(TLanes.Create(low), points) & TLanes.Less(points, TLanes.Create(high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Uniform(ulong bits) => TLanes.Load(in First(tables.Uniform), (nint)(bits % RandomTables.Offsets));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Gumbel(ulong bits) => TLanes.Load(in First(tables.Gumbel), (nint)(bits % RandomTables.Offsets));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes WithPresent(TLanes points, float present) => TLanes.Select(
        TLanes.Equal(TLanes.Load(in First(_laneNumbers), 0), TLanes.Create(0)), TLanes.Create(present), points);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Best(TLanes points, TLanes scores)
    {
        points.Store(ref First(_points), 0);
        ulong winners = TLanes.Equal(scores, scores.MaxAcross()).TopBits();
        return _points[BitOperations.TrailingZeroCount(winners) % TLanes.Count];
    }
}
