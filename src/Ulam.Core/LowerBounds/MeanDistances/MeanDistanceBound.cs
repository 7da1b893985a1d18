using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds.MeanDistances;

/// <summary>
/// Bounds any number of centers by a <see cref="MeanDistanceRelaxation"/> on windows of the rankings, in passes with
/// ever larger windows. All windows share the k centers, so for the median their bounds add up. For the center one
/// window is enough, since the largest distance is at least the mean distance of its rankings.
/// </summary>
internal sealed class MeanDistanceBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const int FirstSizeACenter = 8, Growth = 4, MaxWindowSize = 1 << 15;

    private readonly RankingTable _table = problem.Table;
    private readonly bool _isMedian = problem.Objective == Objective.Median;
    private long _windowBound;

    protected override IEnumerable<long> Steps()
    {
        int[] rankings = RankingOrders.HeaviestFirst(_table, random);
        yield return RankingOrders.Work(_table);

        for (long size = Math.Min((long)FirstSizeACenter * problem.K, MaxWindowSize); ; size *= Growth)
        {
            long total = 0, start = Spent;
            foreach (int[] window in RankingOrders.Runs(rankings, (int)size).Take(_isMedian ? int.MaxValue : 1))
            {
                foreach (long work in BoundWindow(_table.Select(window)))
                    yield return work;
                total += _isMedian ? _windowBound : Rounding.Up(_windowBound, 1, window.Length);
                Bounds.Prove(total);
            }

            // A window four times as large adds a fifth at the most, and a pass that is cut off adds nothing.
            bool isFarBehind = total < 0.7 * Bounds.LowerBound;
            if (size >= _table.Count || size * Growth > MaxWindowSize || isFarBehind || Spent - start > WorkLeft)
                yield break;
        }
    }

    // Heavy weights are divided and rounded down. Weight that is dropped can only lower the cost.
    private IEnumerable<long> BoundWindow(RankingTable window)
    {
        long unit = _isMedian ? 1 + (window.TotalWeight >> 30) : 1;
        long[] weights = Array.ConvertAll(window.Weights.ToArray(), weight => _isMedian ? weight / unit : 1);
        var relaxation = new MeanDistanceRelaxation(weights, window.ItemCount);

        // A permutation is an order, so all its distances take one call of the tuned code.
        DistanceCalculator? toOrders = window.IsCompleteAndStrict ? new Problem(window, problem.Objective, 1)
        {
            IsChecked = problem.IsChecked,
        }.Distances : null;
        var toRankings = new PairDistance(window);
        int[] distances = new int[window.Count];
        yield return 1000 + 10L * window.EntryCount + window.ItemCount;

        for (int ranking = 0; ranking < window.Count; ranking++)
        {
            toOrders?.Measure(new Order(window.ItemsOf(ranking)), distances);
            for (int other = 0; toOrders is null && other < window.Count; other++)
                distances[other] = toRankings.Between(other, ranking);
            relaxation.AddRow(distances);
            yield return (toOrders?.Work ?? window.Count * DistanceMatrix.WorkOf(window, ranking))
                + 2L * window.Count + 4L * window.LongestLength;
        }

        _windowBound = unit * relaxation.BoundFor(problem.K);
        yield return relaxation.Work;
    }
}
