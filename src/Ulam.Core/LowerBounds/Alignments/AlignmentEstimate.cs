using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Tables from which the <see cref="AlignmentRelaxation"/>'s bound, at fixed prices, can be read for any prefixes of
/// the sequences and any choice of which rankings may still keep each item. All weights are scaled.
/// </summary>
/// <remarks>
/// The heaviest ranking of an item can always keep it alone, since an item that one ranking keeps fits anywhere. So an
/// item saves the weight of its keepers less the weight of that ranking, and only two or more keepers save anything.
/// </remarks>
internal sealed class AlignmentEstimate(AlignmentLayout layout)
{
    // The tables of the triples, and those of the items, each take at most 64 MB, and the cache 32 MB.
    private const long MaxNumbers = 1 << 24;
    private const int CacheEntries = 1 << 22, BitsPerEnd = 10;

    private readonly int _members = layout.Sequences.Length;
    private readonly PrefixAlignments[] _alignments = new PrefixAlignments[layout.Triples.Count];
    private readonly int[] _alone = new int[layout.RankedBy.Length];
    private readonly int[] _surplus = new int[layout.RankedBy.Length << layout.Sequences.Length];

    // A search asks again and again for prefixes of nearly the same lengths, so each triple caches them by the last few
    // bits of those. A new entry, all zeros, is right for empty prefixes.
    private readonly int _cacheBits = Math.Min(int.Log2(CacheEntries / layout.Triples.Count) / 3, 5);
    private (int Ends, int Heaviest)[] _cache = [];
    private int[] _weights = [];

    public AlignmentLayout Layout => layout;

    /// <summary>The counted work that has not been taken yet.</summary>
    public long Work { get; set; }

    public static bool Fits(AlignmentLayout layout) => layout.LongestSequence < 1 << BitsPerEnd
        && (long)layout.RankedBy.Length << layout.Sequences.Length <= MaxNumbers
        && layout.TableSize <= MaxNumbers;

    /// <summary>Computes the tables for these prices and weights, and yields the work.</summary>
    public IEnumerable<long> Fill(int[] prices, int[] weights, bool isChecked)
    {
        (_weights, _cache) = ([.. weights], new (int, int)[_alignments.Length << 3 * _cacheBits]);
        int pricesPerTriple = _alone.Length * Triple.PricesPerItem;
        foreach ((int index, Triple triple) in layout.Triples.Index())
        {
            _alignments[index] = SparseAlignment.Tabulate(triple, prices.AsSpan(index * pricesPerTriple));
            if (isChecked)
                CheckedHeaviestAlignment.Check(_alignments[index], triple, prices.AsSpan(index * pricesPerTriple));
            yield return 2 * triple.Work;
        }

        for (int item = 0; item < _alone.Length; item++)
        {
            FillSurplus(item, prices, pricesPerTriple);
            yield return (10L << _members) + 20L * _alignments.Length;
        }
    }

    /// <summary>The weight that an item saves where these rankings, as bits, keep it.</summary>
    public long Saving(int item, int keepers)
    {
        long saving = -_alone[item];
        for (int rest = keepers; rest != 0; rest &= rest - 1)
            saving += _weights[int.TrailingZeroCount(rest)];
        return saving;
    }

    /// <summary>The most that an item's saving can exceed its charges where only these rankings may keep it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Surplus(int item, int rankings) => _surplus[item << _members | rankings];

    /// <summary>The most that a triple can charge where its sequences end at these places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Charges(int triple, int a, int b, int c)
    {
        int ends = (a << BitsPerEnd | b) << BitsPerEnd | c, bits = _cacheBits, last = (1 << bits) - 1;
        ref (int Ends, int Heaviest) cached =
            ref _cache[((triple << bits | a & last) << bits | b & last) << bits | c & last];
        if (cached.Ends != ends)
            cached = (ends, UncachedCharges(triple, a, b, c));
        return cached.Heaviest;
    }

    /// <summary>The same as <see cref="Charges"/>, computed anew.</summary>
    public int UncachedCharges(int triple, int a, int b, int c)
    {
        (int[] ofA, int[] ofB, int[] ofC) = layout.Triples[triple].PrefixLengths;
        Work += 80 + (2 * a + b) / 2;
        return _alignments[triple].Heaviest(ofA[a], ofB[b], ofC[c]);
    }

    // Gives each set the sum, or else the largest, of the values of its subsets.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void GatherSubsets(Span<int> values, bool isSum)
    {
        for (int bit = 1; bit < values.Length; bit *= 2)
        {
            for (int set = bit; set < values.Length; set = (set + 1) | bit)
                values[set] = isSum ? values[set] + values[set - bit] : Math.Max(values[set], values[set - bit]);
        }
    }

    private void FillSurplus(int item, int[] prices, int pricesPerTriple)
    {
        Span<int> values = _surplus.AsSpan(item << _members, 1 << _members);
        values.Clear();
        _alone[item] = 0;
        for (int rest = layout.RankedBy[item]; rest != 0; rest &= rest - 1)
            _alone[item] = Math.Max(_alone[item], values[rest & -rest] = _weights[int.TrailingZeroCount(rest)]);
        values[0] = -_alone[item];

        // Three keepers pay their own price in place of those of their three pairs.
        foreach ((int triple, (int, int, int) members) in layout.Members.Index())
        {
            var own = prices.AsSpan(triple * pricesPerTriple + Triple.PriceOf(item, 0), Triple.PricesPerItem);
            for (int price = 0; price < Triple.PricesPerItem; price++)
                values[Triple.KeepersOf(members, price)] -= own[price];
            values[Triple.KeepersOf(members, Triple.All)] += own[Triple.AB] + own[Triple.AC] + own[Triple.BC];
        }

        GatherSubsets(values, isSum: true);
        values[0] = 0;
        GatherSubsets(values, isSum: false);
    }
}
