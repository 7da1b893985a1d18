using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Clusters;

/// <summary>A Lagrangian bound on k medians of unweighted rankings, from their distances to each other.</summary>
/// <remarks>
/// The <see cref="Overlap"/> bound of a cluster is a sum with a term for each member, which depends on the cluster's
/// size and on the member's distances to the others. Let each ranking choose both for itself: a size c, and its c − 1
/// nearest neighbours. Two prices hold the choices together. The sum of 1 / c over all rankings is the number of
/// clusters, which is priced against k. And being neighbours is mutual, so any offset may be added to a distance one
/// way and taken off it the other way. Every term is rounded down, in whole numbers.
/// </remarks>
/// <param name="matrix">The distances.</param>
/// <param name="rows">The rankings' rows in the matrix. A row may come more than once.</param>
/// <param name="items">The number of items.</param>
/// <param name="k">The most clusters.</param>
internal sealed class NeighbourRelaxation(DistanceMatrix matrix, int[] rows, long items, int k)
{
    public const int MaxRows = 1 << RowBits;

    private const int RowBits = 8, Halvings = 16;
    private const long Unit = 1 << 12;
    private const double FirstOffsetStep = 0.3;

    private readonly int _count = rows.Length;
    private readonly long[] _offsets = new long[rows.Length * rows.Length];

    // For each ranking, a row of the others by rising distance plus offset, each packed into a long with that sum in
    // the high bits and its number in the low bits. Then, for each ranking, its term in a cluster of each size from 1.
    private readonly long[] _nearest = new long[rows.Length * rows.Length];
    private readonly long[] _terms = new long[rows.Length * rows.Length];
    private readonly int[] _sizes = new int[rows.Length];

    /// <summary>The best bound proved so far.</summary>
    public long Bound { get; private set; }

    public static long StepWork(int rows) => 200 + 50L * rows * rows;

    /// <summary>Raises <see cref="Bound"/> in a set number of steps, and yields the work of each.</summary>
    public IEnumerable<long> Ascend(int steps)
    {
        double spread = Spread();
        for (int step = 0; step <= steps; step++)
        {
            SortNeighbours();
            SetTerms();
            Bound = Math.Max(Bound, Rounding.Up(ChooseSizes(BestClusterPrice(), out _), 1, Unit));
            MoveOffsets((long)(FirstOffsetStep * spread * Unit * Prices.StepSize(step, steps + 1)));
            yield return StepWork(_count);
        }
    }

    // The standard deviation of the distances, which offsets must match to change who is nearest.
    private double Spread()
    {
        double[] distances = [.. rows.SelectMany(a => rows.Where(b => b != a).Select(b => (double)matrix[a, b]))];
        double mean = distances.DefaultIfEmpty().Average();
        return Math.Sqrt(distances.Sum(distance => (distance - mean) * (distance - mean)) / (distances.Length + 1));
    }

    // A ranking comes first in its own list.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortNeighbours()
    {
        for (int a = 0; a < _count; a++)
        {
            Span<long> nearest = _nearest.AsSpan(a * _count, _count);
            for (int b = 0; b < _count; b++)
                nearest[b] = ((matrix[rows[a], rows[b]] * Unit + _offsets[a * _count + b]) << RowBits) + b;
            (nearest[a], nearest[0]) = (nearest[0], a);
            nearest[1..].Sort();
        }
    }

    // All clusters of one size must use the same q in the overlap bound, so it is chosen for an average cluster of that
    // size.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetTerms()
    {
        long[] sums = new long[_count];
        for (int size = 2; size <= _count; size++)
        {
            for (int a = 0; a < _count; a++)
                sums[a] += _nearest[a * _count + size - 1] >> RowBits;
            int q = Overlap.BestQ(sums.Sum() / Unit * size / _count, size, items);
            for (int a = 0; a < _count; a++)
            {
                long excess = size * sums[a] - Unit * items * q * (q + 1);
                (long term, long rest) = Math.DivRem(excess, 2L * size * (size - 1 - q));
                _terms[a * _count + size - 1] = rest < 0 ? term - 1 : term;
            }
        }
    }

    // The higher the price of a cluster, the fewer are chosen. The bound peaks where they are k.
    private long BestClusterPrice()
    {
        long low = 0, high = Unit;
        for (; high < Unit * items * _count && Clusters(high) > k; high *= 4)
            low = high;
        for (int halving = 0; halving < Halvings; halving++)
        {
            long middle = (low + high) / 2;
            (low, high) = Clusters(middle) > k ? (middle, high) : (low, middle);
        }

        return high;

        double Clusters(long price)
        {
            ChooseSizes(price, out double clusters);
            return clusters;
        }
    }

    // Returns the bound, in units.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChooseSizes(long clusterPrice, out double clusters)
    {
        Span<long> shares = stackalloc long[_count];
        for (int size = 1; size <= _count; size++)
            shares[size - 1] = clusterPrice / size;

        long total = -clusterPrice * k;
        clusters = 0;
        for (int a = 0; a < _count; a++)
        {
            ReadOnlySpan<long> terms = _terms.AsSpan(a * _count, _count);
            long least = long.MaxValue;
            for (int index = 0; index < terms.Length; index++)
            {
                if (terms[index] + shares[index] < least)
                    (least, _sizes[a]) = (terms[index] + shares[index], index + 1);
            }

            (total, clusters) = (total + least, clusters + 1.0 / _sizes[a]);
        }

        return total;
    }

    // A neighbour counts for less in a larger cluster. Where both chose each other, the two changes about cancel.
    private void MoveOffsets(long step)
    {
        for (int a = 0; a < _count; a++)
        {
            long change = step * _count / (k * _sizes[a]);
            foreach (long neighbour in _nearest.AsSpan(a * _count + 1, _sizes[a] - 1))
            {
                int b = (int)(neighbour & (MaxRows - 1));
                _offsets[a * _count + b] += change;
                _offsets[b * _count + a] -= change;
            }
        }
    }
}
