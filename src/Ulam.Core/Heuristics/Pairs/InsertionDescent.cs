using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ulam.Heuristics.Pairs;

/// <summary>
/// Local search for the linear ordering problem: moves items to their best positions until no such move gains.
/// </summary>
/// <remarks>
/// An item's score at a position is the sum of the margins that the items before it have over it. Adding up the rows of
/// the matrix along the order gives the scores of all items at each position, a vector of items at a time. That shows
/// which items can gain, and only those are then looked at one by one.
/// </remarks>
internal sealed class InsertionDescent(MarginMatrix matrix, RandomSource random, bool isChecked)
{
    private readonly int[] _scores = new int[matrix.Stride]; // By item, where it stands.
    private readonly int[] _bestScores = new int[matrix.Stride]; // By item, over all positions.
    private readonly int[] _movable = new int[matrix.ItemCount];

    /// <summary>The counted work so far. It is the same at every vector width.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Improves the order in place, and returns its score: the margins of each item over those after it, in all.
    /// </summary>
    public long Descend(Span<int> order)
    {
        SetScores(order);
        for (int count; (count = FindMovable(order)) > 0;)
        {
            random.Shuffle(_movable.AsSpan(0, count));
            foreach (int item in _movable.AsSpan(0, count))
                MoveToBest(order, item);
        }

        if (isChecked)
            CheckLocalOptimum(order);
        long total = 0;
        foreach (int score in _scores)
            total += score;
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetScores(ReadOnlySpan<int> order)
    {
        Span<Vector<int>> sums = MemoryMarshal.Cast<int, Vector<int>>(_bestScores.AsSpan());
        sums.Clear();
        foreach (int item in order)
        {
            _scores[item] = _bestScores[item];
            ReadOnlySpan<Vector<int>> row = MemoryMarshal.Cast<int, Vector<int>>(matrix.RowOf(item));
            for (int index = 0; index < sums.Length; index++)
                sums[index] += row[index];
        }

        Work += 50 + order.Length * (3 + order.Length / 12L);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindMovable(ReadOnlySpan<int> order)
    {
        nuint lanes = (nuint)Vector<int>.Count, stride = (nuint)matrix.Stride;
        for (nuint first = 0; first < (nuint)order.Length; first += 4 * lanes)
        {
            ref int column = ref Unsafe.Add(ref MemoryMarshal.GetReference(matrix.Cells), first);
            Vector<int> a = default, b = default, c = default, d = default, topA = a, topB = a, topC = a, topD = a;
            foreach (int item in order)
            {
                ref int row = ref Unsafe.Add(ref column, (nuint)item * stride);
                topA = Vector.Max(topA, a += Vector.LoadUnsafe(in row));
                topB = Vector.Max(topB, b += Vector.LoadUnsafe(in row, lanes));
                topC = Vector.Max(topC, c += Vector.LoadUnsafe(in row, 2 * lanes));
                topD = Vector.Max(topD, d += Vector.LoadUnsafe(in row, 3 * lanes));
            }

            topA.StoreUnsafe(ref _bestScores[0], first);
            topB.StoreUnsafe(ref _bestScores[0], first + lanes);
            topC.StoreUnsafe(ref _bestScores[0], first + 2 * lanes);
            topD.StoreUnsafe(ref _bestScores[0], first + 3 * lanes);
        }

        int count = 0;
        for (int item = 0; item < order.Length; item++)
        {
            _movable[count] = item;
            count += _bestScores[item] > _scores[item] ? 1 : 0;
        }

        Work += 50 + order.Length * (2 + order.Length / 16L);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveToBest(Span<int> order, int item)
    {
        // The score goes in the high half and the number of items passed in the low half, so one maximum finds both.
        ref int margins = ref MemoryMarshal.GetReference(matrix.RowOf(item));
        long running = 0, top = 0;
        foreach (int other in order)
        {
            running += 1 - ((long)Unsafe.Add(ref margins, (uint)other) << 32);
            long excess = running - top;
            top += excess & ~(excess >> 63);
        }

        Work += 30 + order.Length;
        if ((int)(top >> 32) <= _scores[item])
            return;

        int from = order.IndexOf(item), to = (int)top > from ? (int)top - 1 : (int)top, step = to > from ? 1 : -1;
        Span<int> scores = _scores;
        for (int position = from; position != to; position += step)
        {
            int passed = order[position] = order[position + step];
            scores[passed] -= step * Unsafe.Add(ref margins, (uint)passed);
        }

        (order[to], scores[item]) = (item, (int)(top >> 32));
        Work += 20 + Math.Abs(to - from);
    }

    // The plain twin: every score is summed afresh.
    private void CheckLocalOptimum(ReadOnlySpan<int> order)
    {
        foreach (int item in order)
        {
            int score = 0;
            foreach (int other in order)
            {
                score += matrix.RowOf(other)[item];
                if (other == item ? score != _scores[item] : score > _scores[item] || _scores[item] < 0)
                    throw new UnreachableException($"Item {item} has a wrong score, or a better position.");
            }
        }
    }
}
