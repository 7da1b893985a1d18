using System.Numerics;

namespace Ulam.Heuristics.Pairs;

/// <summary>
/// For every two items, by how much the pairs prefer the first to the second. Large weights are scaled down until any
/// row adds up within 32 bits, so costs from this matrix only guide a search.
/// </summary>
internal sealed class MarginMatrix
{
    /// <summary>Rows are padded with zeros to a multiple of this, which is four vectors or more.</summary>
    public static readonly int BlockSize = 4 * Math.Max(8, Vector<int>.Count);

    private readonly int[] _margins;

    public MarginMatrix(PairRankings pairs, int items)
    {
        (ItemCount, Stride) = (items, (items + BlockSize - 1) / BlockSize * BlockSize);
        long[] weights = pairs.Weights();
        long MarginOf(int first, int second) => weights[first * items + second] - weights[second * items + first];

        long heaviestRow = Enumerable.Range(0, items)
            .Max(first => Enumerable.Range(0, items).Sum(second => Math.Abs(MarginOf(first, second))));
        long unit = 1 + heaviestRow / (1 << 29);
        _margins = new int[items * Stride];
        for (int first = 0; first < items; first++)
        {
            for (int second = 0; second < items; second++)
                _margins[first * Stride + second] = (int)(MarginOf(first, second) / unit);
        }
    }

    public int ItemCount { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    /// <summary>All rows, one after the other.</summary>
    public ReadOnlySpan<int> Cells => _margins;

    /// <summary>The item's margin over each other item.</summary>
    public ReadOnlySpan<int> RowOf(int item) => _margins.AsSpan(item * Stride, Stride);
}
