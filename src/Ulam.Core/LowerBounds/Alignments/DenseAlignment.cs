using System.Diagnostics;
using System.Runtime.CompilerServices;

using Ulam.Vectors;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// The cubic dynamic program of sequence alignment, with C along the vectors. It keeps one plane, and for the way back
/// what each match saw before it, so memory is only quadratic.
/// </summary>
internal sealed class DenseAlignment<TLanes>(int longest, int matches) : HeaviestAlignment
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private static readonly int[] Columns = [.. Enumerable.Range(0, TLanes.Count)];

    // Row b, column c: the best for those prefixes of B and C, and the prefix of A so far. It rises both ways.
    private readonly AlignedArray<int> _plane = new((longest + 1) * Padded(longest));

    // For each match of two sequences, the best before it at each prefix of the third.
    private readonly int[] _beforeAB = new int[matches * Padded(longest)];
    private readonly int[] _beforeAC = new int[(matches + 1) * Padded(longest)]; // The last is for no match.
    private readonly int[] _beforeBC = new int[matches * Padded(longest)];
    private readonly int _stride = Padded(longest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Find(Triple triple, ReadOnlySpan<int> prices, Span<int> subgradient)
    {
        int width = Padded(triple.Lengths.C);
        Span<int> plane = _plane.Span[..((triple.Lengths.B + 1) * width)];
        plane.Clear();
        for (int a = 0; a <= triple.Lengths.A; a++)
            Advance(triple, a, prices, plane, width);

        int heaviest = plane[triple.Lengths.B * width + triple.Lengths.C];
        (int A, int B, int C) end = triple.Lengths;
        for (int missing = heaviest; missing > 0;)
        {
            (int price, end) = LastMatch(triple, prices, missing, end);
            missing -= prices[price];
            subgradient[price]--;
        }

        return heaviest;
    }

    private static int Padded(int length) => (length / TLanes.Count + 1) * TLanes.Count;

    // The value in the lanes from a column on, and 0 before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes From(TLanes columns, int column, int value) =>
        TLanes.Less(TLanes.Create(column - 1), columns) & TLanes.Create(value);

    private static void Lift(Span<int> row, int column, int value)
    {
        TLanes columns = TLanes.Load(in Columns[0], 0);
        for (int at = 0; at < row.Length; at += TLanes.Count, columns += TLanes.Create(TLanes.Count))
            TLanes.Max(TLanes.Load(in row[at], 0), From(columns, column, value)).Store(ref row[at], 0);
    }

    // Takes in place a of A. Each match that uses it must read the plane as it was before.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(Triple triple, int a, ReadOnlySpan<int> prices, Span<int> plane, int width)
    {
        (int ab, int abEnd) = triple.OfAB.At(a);
        (int ac, int acEnd) = triple.OfAC.At(a);
        for (int match = ab; match < abEnd; match++)
            plane.Slice((triple.OfAB.All[match].Second - 1) * width, width).CopyTo(_beforeAB.AsSpan(match * _stride));

        // Only ties give a place several matches. Going down, each changes no column that a later one reads.
        for (int match = acEnd - 1; match > ac; match--)
        {
            (_, int c, int item) = triple.OfAC.All[match];
            for (int b = 0; b <= triple.Lengths.B; b++)
            {
                int before = _beforeAC[match * _stride + b] = plane[b * width + c - 1];
                Lift(plane.Slice(b * width, width), c, before + prices[Triple.PriceOf(item, Triple.AC)]);
            }
        }

        int next = 0;
        for (int match = ab; match < abEnd; match++)
        {
            (_, int b, int item) = triple.OfAB.All[match];
            Sweep(triple, a, (next, next = b + 1), prices, plane, width);
            Span<int> row = plane.Slice(b * width, width), before = _beforeAB.AsSpan(match * _stride, width);
            var price = TLanes.Create(prices[Triple.PriceOf(item, Triple.AB)]);
            for (int at = 0; at < width; at += TLanes.Count)
                TLanes.Max(TLanes.Load(in row[at], 0), TLanes.Load(in before[at], 0) + price).Store(ref row[at], 0);
            foreach ((_, int c, _) in triple.OfAC.All.AsSpan(ac..acEnd))
                Lift(row, c, before[c - 1] + prices[Triple.PriceOf(item, Triple.All)]);
        }

        Sweep(triple, a, (next, triple.Lengths.B + 1), prices, plane, width);
    }

    // One pass over each row takes in the row above, the first match of A with C, and a match of B with C.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(
        Triple triple, int a, (int Start, int End) rows, ReadOnlySpan<int> prices, Span<int> plane, int width)
    {
        (int ac, int acEnd) = triple.OfAC.At(a);

        // A match beyond the last column changes nothing, and stands in where there is none.
        int acColumn = ac < acEnd ? triple.OfAC.All[ac].Second : width;
        int acPrice = ac < acEnd ? prices[Triple.PriceOf(triple.OfAC.All[ac].Item, Triple.AC)] : 0;
        Span<int> beforeAC = _beforeAC.AsSpan((ac < acEnd ? ac : matches) * _stride, _stride);
        (Match[] all, int[] upTo, int[] beforeBC) = (triple.OfBC.All, triple.OfBC.UpTo, _beforeBC);
        TLanes firstColumns = TLanes.Load(in Columns[0], 0), count = TLanes.Create(TLanes.Count);
        for (int b = rows.Start, bc = b > 0 ? upTo[b - 1] : 0; b < rows.End; b++)
        {
            ref int row = ref plane[b * width], above = ref Unsafe.Subtract(ref row, b > 0 ? width : 0);
            int acValue = (beforeAC[b] = Unsafe.Add(ref row, acColumn - 1)) + acPrice;
            do
            {
                int bcColumn = width, bcValue = 0;
                if (bc < upTo[b])
                {
                    (_, bcColumn, int item) = all[bc];
                    bcValue = beforeBC[bc++ * _stride + a] = Unsafe.Add(ref above, bcColumn - 1);
                    bcValue += prices[Triple.PriceOf(item, Triple.BC)];
                }

                TLanes columns = firstColumns;
                for (nint at = 0; at < width; at += TLanes.Count, columns += count)
                {
                    TLanes own = TLanes.Max(TLanes.Load(in row, at), From(columns, acColumn, acValue));
                    TLanes other = TLanes.Max(TLanes.Load(in above, at), From(columns, bcColumn, bcValue));
                    TLanes.Max(own, other).Store(ref row, at);
                }
            }
            while (bc < upTo[b]);
        }
    }

    // Finds a match within the prefixes that ends an alignment of the weight still missing, and returns its price and
    // the prefixes before it. It is usually near the end, so the three kinds of match are searched in step.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Price, (int, int, int) Before) LastMatch(
        Triple triple, ReadOnlySpan<int> prices, int missing, (int A, int B, int C) end)
    {
        int ab = triple.OfAB.UpTo[end.A], ac = triple.OfAC.UpTo[end.A], bc = triple.OfBC.UpTo[end.B];
        while (ab > 0 || ac > 0 || bc > 0)
        {
            if (--ab >= 0 && triple.OfAB.All[ab].Second <= end.B)
            {
                (int a, int b, int item) = triple.OfAB.All[ab];
                for ((int match, int stop) = triple.OfAC.At(a); match < stop; match++)
                {
                    int c = triple.OfAC.All[match].Second;
                    if (c <= end.C
                        && _beforeAB[ab * _stride + c - 1] + prices[Triple.PriceOf(item, Triple.All)] == missing)
                        return (Triple.PriceOf(item, Triple.All), (a - 1, b - 1, c - 1));
                }

                if (_beforeAB[ab * _stride + end.C] + prices[Triple.PriceOf(item, Triple.AB)] == missing)
                    return (Triple.PriceOf(item, Triple.AB), (a - 1, b - 1, end.C));
            }

            if (--ac >= 0 && triple.OfAC.All[ac].Second <= end.C)
            {
                (int a, int c, int item) = triple.OfAC.All[ac];
                if (_beforeAC[ac * _stride + end.B] + prices[Triple.PriceOf(item, Triple.AC)] == missing)
                    return (Triple.PriceOf(item, Triple.AC), (a - 1, end.B, c - 1));
            }

            if (--bc >= 0 && triple.OfBC.All[bc].Second <= end.C)
            {
                (int b, int c, int item) = triple.OfBC.All[bc];
                if (_beforeBC[bc * _stride + end.A] + prices[Triple.PriceOf(item, Triple.BC)] == missing)
                    return (Triple.PriceOf(item, Triple.BC), (end.A, b - 1, c - 1));
            }
        }

        throw new UnreachableException("No match ends the heaviest alignment.");
    }
}
