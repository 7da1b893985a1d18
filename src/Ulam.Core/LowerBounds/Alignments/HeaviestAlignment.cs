using Ulam.Vectors;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Finds the heaviest alignment of a <see cref="Triple"/>: a series of matches, each in two or all three sequences,
/// that goes forward in every sequence. Every implementation and width gives the same alignment.
/// </summary>
internal abstract class HeaviestAlignment
{
    // The dense program measured twice as fast on 20 items, and the sparse one about three times as fast on 240.
    private const int LongestDense = 100;

    /// <summary>Makes room for each of these triples.</summary>
    public static HeaviestAlignment Create(IReadOnlyList<Triple> triples, VectorWidth width)
    {
        (int longest, int matches) = (triples.Max(triple => triple.Longest), triples.Max(triple => triple.MostMatches));
        return longest > LongestDense ? new SparseAlignment(triples) : width switch
        {
            VectorWidth.Bits512 => new DenseAlignment<Lanes512<int>>(longest, matches),
            VectorWidth.Bits256 => new DenseAlignment<Lanes256<int>>(longest, matches),
            _ => new DenseAlignment<Lanes128<int>>(longest, matches),
        };
    }

    /// <summary>The counted work of one <see cref="Find"/>, with this many matches of any two sequences.</summary>
    public static long Work((int A, int B, int C) lengths, int matches) => lengths.C > LongestDense
        ? 6L * matches * (lengths.B + lengths.C)
        : 100 + (long)lengths.A * lengths.B * (10 + lengths.C / 16);

    /// <summary>Returns the alignment's price, and lowers the subgradient of each price in it by one.</summary>
    public abstract int Find(Triple triple, ReadOnlySpan<int> prices, Span<int> subgradient);
}
