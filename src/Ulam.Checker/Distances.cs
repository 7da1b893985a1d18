using System.Numerics;

namespace Ulam.Checker;

/// <summary>
/// Bounds the cost of all orders in which each item stands at one of the positions that it is allowed. A ranking can
/// keep no more entries than can be matched, in its own order, to rising positions that they are allowed. That is a
/// longest common subsequence, and it is exact where each item has one position. Each thread needs its own.
/// </summary>
internal sealed class Distances
{
    private readonly bool _isCenter;
    private readonly long _target;
    private readonly Row[] _rows;

    // For each level of the tree, the bounds at the node that it last passed: each row's, and their weighted total.
    private readonly byte[][] _distancesAt;
    private readonly long[] _totalAt;

    public Distances(Problem problem, long target)
    {
        (_isCenter, _target) = (problem.IsCenter, target);
        _rows = [.. problem.Weights
            .Select(each => Row.Of(problem.Rankings[each.Key], problem.ItemCount, each.Value))
            .Where(row => !_isCenter || row.Items.Length > target) // A ranking always keeps one entry.
            .OrderByDescending(row => (_isCenter ? 1 : (Int128)row.Weight) * row.Items.Length)];
        _distancesAt = [.. Enumerable.Range(0, problem.ItemCount + 1).Select(_ => new byte[_rows.Length])];
        _totalAt = new long[problem.ItemCount + 1];
    }

    /// <summary>Whether all these orders cost at least the target.</summary>
    /// <param name="positionsOf">By item, as bits.</param>
    /// <param name="level">The orders are among those of the last call at the level before, which gave false.</param>
    public bool ReachTarget(ulong[] positionsOf, int level) =>
        _isCenter ? SomeReachesTarget(positionsOf) : TotalReachesTarget(positionsOf, level);

    // The bounds of the level before still hold, so the total is a bound at every step of replacing them.
    private bool TotalReachesTarget(ulong[] positionsOf, int level)
    {
        (byte[] before, byte[] now, long total) = (_distancesAt[level], _distancesAt[level + 1], _totalAt[level]);
        for (int row = 0; row < _rows.Length && total < _target; row++)
        {
            now[row] = (byte)_rows[row].Distance(positionsOf);
            total += _rows[row].Weight * (now[row] - before[row]);
        }

        _totalAt[level + 1] = total;
        return total >= _target;
    }

    private bool SomeReachesTarget(ulong[] positionsOf)
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            if (_rows[row].Distance(positionsOf) < _target)
                continue;

            // It is likely to end the next branch too, so it moves forward.
            (_rows[row], _rows[row / 2]) = (_rows[row / 2], _rows[row]);
            return true;
        }

        return false;
    }

    /// <summary>A ranking's items, best first, and the entries that are tied with the one before them.</summary>
    private readonly record struct Row(byte[] Items, bool[]? IsTied, long Weight)
    {
        public static Row Of(Ranking ranking, int itemCount, long weight)
        {
            int[] items =
                [.. Enumerable.Range(0, itemCount).Where(item => ranking.TierOf(item) >= 0).OrderBy(ranking.TierOf)];
            bool[] isTied =
                [.. items.Select((item, at) => at > 0 && ranking.TierOf(item) == ranking.TierOf(items[at - 1]))];
            return new([.. items.Select(item => (byte)item)], isTied.Contains(true) ? isTied : null, weight);
        }

        // The bit-vector algorithm of Crochemore, Iliopoulos, Pinzon and Reid (2001). The zeros of the state are the
        // positions at which the longest match of the entries so far grows by one. Its sum is meant to wrap round.
        public int Distance(ulong[] positionsOf)
        {
            if (IsTied is not null)
                SortTies(IsTied, positionsOf);

            ulong state = ulong.MaxValue;
            foreach (byte item in Items)
            {
                ulong allowed = positionsOf[item];
                state = unchecked(state + (state & allowed)) | (state & ~allowed);
            }

            return Items.Length - BitOperations.PopCount(~state);
        }

        // Tied items may be read in any order, and the order of their blocks is best. The items that may still go to
        // either side of a cut come between the two sides.
        private void SortTies(bool[] isTied, ulong[] positionsOf)
        {
            int Middle(int item) =>
                BitOperations.TrailingZeroCount(positionsOf[item]) + BitOperations.Log2(positionsOf[item]);
            for (int next = 1; next < isTied.Length; next++)
            {
                for (int at = next; isTied[at] && Middle(Items[at - 1]) > Middle(Items[at]); at--)
                    (Items[at - 1], Items[at]) = (Items[at], Items[at - 1]);
            }
        }
    }
}
