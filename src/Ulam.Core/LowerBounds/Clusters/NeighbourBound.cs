using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// Bounds k medians by a <see cref="NeighbourRelaxation"/> on each window of rankings of like weight. All windows share
/// the k centers, so their bounds add up. A ranking counts as some whole copies, and the rest of its weight is dropped.
/// </summary>
internal sealed class NeighbourBound(Problem problem, RandomSource random) : SteppedSearch
{
    /// <summary>Each cluster of a window needs a few members.</summary>
    public const int MaxK = WindowSize / 4;

    private const int WindowSize = 128, MaxSteps = 300;

    private readonly RankingTable _table = problem.Table;

    protected override IEnumerable<long> Steps()
    {
        var distance = new PairDistance(_table);
        int[] rankings = RankingOrders.HeaviestFirst(_table, random);
        yield return _table.ItemCount + RankingOrders.Work(_table);

        foreach (int steps in (int[])[0, MaxSteps / 10, MaxSteps])
        {
            long total = 0;
            foreach (int[] window in RankingOrders.Runs(rankings, WindowSize))
            {
                var matrix = new DistanceMatrix(_table, window);
                foreach (long work in matrix.Measure(distance))
                    yield return work;

                long copy = CopyWeight(Array.ConvertAll(window, _table.WeightOf));
                int[] rows = [.. Enumerable.Range(0, window.Length)
                    .SelectMany(row => Enumerable.Repeat(row, (int)(matrix.WeightOf(row) / copy)))];
                var relaxation = new NeighbourRelaxation(matrix, rows, _table.ItemCount, problem.K);
                foreach (long work in relaxation.Ascend(steps))
                {
                    Bounds.Prove(total + copy * relaxation.Bound);
                    yield return work;
                }

                total += copy * relaxation.Bound;
            }

            // The offsets add a few percent, which is no use far below another bound.
            if (total < Bounds.LowerBound / 10 * 9)
                break;
            Share = 0.3;
        }
    }

    // Of the weights that give few enough copies, the one that drops the least, and then the largest.
    private static long CopyWeight(long[] weights)
    {
        long least = (weights.Sum() + NeighbourRelaxation.MaxRows - 1) / NeighbourRelaxation.MaxRows;
        return weights.Append(least)
            .Where(copy => weights.Sum(weight => weight / copy) <= NeighbourRelaxation.MaxRows)
            .MinBy(copy => (weights.Sum(weight => weight % copy), -copy));
    }
}
