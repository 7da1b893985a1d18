using System.Numerics;

using Ulam.Distances;
using Ulam.LowerBounds.Chains;
using Ulam.Searching;

namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// Bounds k centers by showing that some far rankings cannot be coloured with k clusters that are each within the
/// current lower bound of a center. Then the cost is at least one more, and the search starts again.
/// </summary>
/// <remarks>
/// A cluster is ruled out by two of its members, by their <see cref="Overlap"/>, or by a <see cref="ChainRelaxation"/>.
/// More members never bring a center nearer, so that ends a branch. Empty clusters are alike, so only one is tried.
/// </remarks>
internal sealed class ColouringBound(Problem problem, RandomSource random) : SteppedSearch
{
    /// <summary>Each cluster of the pool needs a few members.</summary>
    public const int MaxK = PoolSize / 4;

    private const int PoolSize = 64, LargestRelaxed = 18, MaxRemembered = 1 << 20;
    private const long PoolWork = 20_000_000;

    // Each pass raises the bound until it finds a colouring. The next then tries harder to rule clusters out.
    private static readonly (double Optimism, int Steps)[] Passes = [(1.03, 40), (1.2, 150)];

    private readonly Subproblems _subproblems = new(random, problem.IsChecked);

    // By size of cluster: the recent ratio of a relaxation's bound to the overlap bound, which predicts the next one.
    private readonly double[] _relaxedRatio = [.. Enumerable.Repeat(2.0, LargestRelaxed + 1)];
    private readonly ColourClass[] _clusters = new ColourClass[problem.K];
    private DistanceMatrix _matrix = new(problem.Table, []);
    private long[][] _sums = []; // For each cluster, each ranking's total distance to its members.
    private Dictionary<ulong, long> _relaxed = [];
    private (double Optimism, int Steps) _pass;
    private long _allowed;
    private bool _isColoured;

    protected override IEnumerable<long> Steps()
    {
        List<int> pool = [];
        var far = new FarRankings(problem, random);
        foreach (long work in far.Extend(pool, Math.Min(PoolSize, problem.Table.Count), Bounds.Centers, PoolWork))
            yield return work;
        _matrix = new DistanceMatrix(problem.Table, [.. pool]);
        foreach (long work in _matrix.Measure(new PairDistance(problem.Table)))
            yield return work;

        _sums = [.. _clusters.Select(_ => new long[pool.Count])];
        foreach ((double Optimism, int Steps) pass in Passes)
        {
            // A cluster that passed a shorter ascent may fail a longer one.
            (_pass, _isColoured) = (pass, false);
            _relaxed = _relaxed.Where(known => known.Value > _allowed).ToDictionary();
            while (!_isColoured)
            {
                _allowed = Bounds.LowerBound;
                foreach (long work in Colour(ulong.MaxValue >> (64 - pool.Count), 0))
                    yield return work;
                if (!_isColoured)
                    Bounds.Prove(_allowed + 1);
            }
        }
    }

    // It gives up where another search has proved as much in the meantime.
    private IEnumerable<long> Colour(ulong left, int used)
    {
        _isColoured = left == 0;
        int row = Hardest(left, used);
        yield return 150 + 4L * _matrix.Count * (used + 1);

        for (int index = 0; index <= used && index < problem.K && !_isColoured && Bounds.LowerBound == _allowed;
            index++)
        {
            ColourClass before = _clusters[index];
            var cluster = new ColourClass(before.Members | (1UL << row), before.PairSum + 2 * _sums[index][row]);
            if (IsTooWide(cluster, row))
                continue;
            if (IsWorthRelaxing(cluster))
            {
                foreach (long work in Relax(cluster))
                    yield return work;
            }

            if (_relaxed.GetValueOrDefault(cluster.Members) > _allowed)
                continue;
            Change(index, cluster, row, 1);
            foreach (long work in Colour(left & ~(1UL << row), Math.Max(used, index + 1)))
                yield return work;
            Change(index, before, row, -1);
        }
    }

    // The ranking that widens even its best cluster the most, so that branches end soon. Width is about the mean
    // distance between members, and a little more in a larger cluster.
    private int Hardest(ulong left, int used)
    {
        (int Row, double Width) hardest = (0, -1);
        for (; left != 0; left &= left - 1)
        {
            int row = BitOperations.TrailingZeroCount(left);
            double width = double.MaxValue;
            for (int index = 0; index < used; index++)
            {
                int size = _clusters[index].Size;
                width = Math.Min(width, (_clusters[index].PairSum + 2.0 * _sums[index][row]) / (size * (size + 1.25)));
            }

            if (width > hardest.Width)
                hardest = (row, width);
        }

        return hardest.Row;
    }

    private bool IsTooWide(ColourClass cluster, int newest)
    {
        for (ulong rest = cluster.Members; rest != 0; rest &= rest - 1)
        {
            if (_matrix[newest, BitOperations.TrailingZeroCount(rest)] > 2 * _allowed)
                return true;
        }

        return cluster.Size > 2 && Overlap.Exceeds(cluster.PairSum, cluster.Size, problem.Table.ItemCount, _allowed);
    }

    // A relaxation costs as much as a thousand branches, so it is tried only where it is likely to end one.
    private bool IsWorthRelaxing(ColourClass cluster) =>
        cluster.Size is > 2 and <= LargestRelaxed
        && _pass.Optimism * _relaxedRatio[cluster.Size] * MeanDistance(cluster) > _allowed
        && _relaxed.Count < MaxRemembered
        && (long)cluster.Size * cluster.Size * problem.Table.LongestLength <= SubprofilePlanner.MaxPrices
        && !_relaxed.ContainsKey(cluster.Members);

    private IEnumerable<long> Relax(ColourClass cluster)
    {
        int[] members = [.. _matrix.Rankings.Where((_, row) => (cluster.Members >> row & 1) != 0)];
        var subprofile = new ChainRelaxation(problem.Table, members, Objective.Center, _subproblems);
        foreach (long work in subprofile.Ascend(_pass.Steps))
            yield return work;
        _relaxed[cluster.Members] = subprofile.Bound;
        _relaxedRatio[cluster.Size] += (subprofile.Value / MeanDistance(cluster) - _relaxedRatio[cluster.Size]) / 4;
    }

    private double MeanDistance(ColourClass cluster)
    {
        int q = Overlap.BestQ(cluster.PairSum, cluster.Size, problem.Table.ItemCount);
        return Math.Max(0.1, Overlap.Total(cluster.PairSum, cluster.Size, problem.Table.ItemCount, q) / cluster.Size);
    }

    private void Change(int index, ColourClass cluster, int row, int sign)
    {
        _clusters[index] = cluster;
        for (int other = 0; other < _matrix.Count; other++)
            _sums[index][other] += sign * _matrix[row, other];
    }

    /// <summary>Rows of the matrix as bits, and the sum of their distances over ordered pairs.</summary>
    private readonly record struct ColourClass(ulong Members, long PairSum)
    {
        public int Size => BitOperations.PopCount(Members);
    }
}
