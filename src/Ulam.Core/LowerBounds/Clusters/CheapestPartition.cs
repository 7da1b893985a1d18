using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Clusters;

/// <summary>
/// Bounds k medians of a window by its cheapest partition into at most k clusters, at their <see cref="ClusterCosts"/>.
/// It sets a target a little above its bound, and refines the clusters of every partition that costs less than that.
/// </summary>
internal sealed class CheapestPartition(ClusterCosts costs, int k)
{
    // The range of an ascent's length. Once the cheapest partition is refined, all clusters may be refined again with
    // longer ascents.
    private const int MinSteps = 12, MaxSteps = 500;

    // For a number of clusters and a set, no partition of the set into at most that many costs less. Costs only rise,
    // so this stays true, and a search that is broken off loses little.
    private readonly long[][] _least =
        [[], costs.Least, .. Enumerable.Range(2, k - 1).Select(_ => new long[costs.Least.Length])];

    private readonly bool[] _isRefined = new bool[costs.Least.Length];
    private readonly List<int> _chosen = [];
    private long _upperBound = long.MaxValue; // The cheapest partition whose clusters are all refined.
    private int _steps = MinSteps;
    private long _target;
    private long _slack; // The target, less the chosen clusters.
    private long _work;
    private bool _isBrokenOff;

    public long Bound => _least[k][^1];

    /// <summary>No refining can raise the bound any more.</summary>
    public bool IsDone => Bound >= _upperBound && _steps >= MaxSteps;

    /// <summary>Works toward a higher bound for some milliseconds at most, and returns the work.</summary>
    public long Advance()
    {
        if (Bound >= _upperBound)
        {
            (_upperBound, _steps) = (long.MaxValue, 4 * _steps);
            Array.Clear(_isRefined);
        }

        if (Bound >= _target)
            _target = Bound + 1 + Bound / 256;
        (_slack, _work, _isBrokenOff) = (_target = Math.Min(_target, _upperBound), 100, false);
        Search(costs.Least.Length - 1, k);
        return _work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int set, int clusters)
    {
        if (set == 0)
        {
            Refine();
            return;
        }

        // The set's first member is in some cluster, and the last cluster takes all that is left.
        long[] own = costs.Least, rest = _least[Math.Max(clusters - 1, 1)];
        int forced = clusters == 1 ? set : set & -set, free = set ^ forced;
        long least = long.MaxValue;
        for (int added = free; added >= 0; added = added == 0 ? -1 : (added - 1) & free)
        {
            int cluster = forced | added;
            if (own[cluster] + rest[set ^ cluster] < _slack)
            {
                Choose(cluster, set ^ cluster, clusters - 1);
                if (_isBrokenOff)
                    return;
            }

            least = Math.Min(least, own[cluster] + rest[set ^ cluster]);
        }

        _least[clusters][set] = Math.Max(_least[clusters][set], least);
        _work += 20 + (2L << int.PopCount(free));
    }

    private void Choose(int cluster, int rest, int clusters)
    {
        // Starting again scans each level once, which is little beside this much work.
        _isBrokenOff = _work > 3_000_000 + 16L * costs.Least.Length;
        if (_isBrokenOff)
            return;

        _chosen.Add(cluster);
        _slack -= costs.Least[cluster];
        Search(rest, clusters);
        _slack += costs.Least[cluster];
        _chosen.RemoveAt(_chosen.Count - 1);
    }

    // Small clusters come first: they are quick to refine, and part of the most partitions.
    private void Refine()
    {
        foreach (int cluster in _chosen.Where(cluster => !_isRefined[cluster]).OrderBy(int.PopCount))
        {
            if (_slack <= 0)
                break;
            _slack += costs.Least[cluster];
            _work += 500 + costs.Refine(cluster, _steps);
            _slack -= costs.Least[cluster];
            _isRefined[cluster] = true;
        }

        if (_slack > 0)
            (_upperBound, _isBrokenOff) = (_target - _slack, true);
    }
}
