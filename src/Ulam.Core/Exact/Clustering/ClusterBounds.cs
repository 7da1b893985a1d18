using System.Runtime.CompilerServices;

namespace Ulam.Exact.Clustering;

/// <summary>
/// A lower bound on the cost of one center for every set of a few rankings, a bit a ranking, and the partition into
/// clusters whose bounds come to least. Any centers split the rankings somehow, so that is a bound on the whole.
/// </summary>
internal sealed class ClusterBounds(int rankings, Objective objective, int k)
{
    private readonly long[] _boundOf = new long[1 << rankings];

    /// <summary>The counted work of one <see cref="Cheapest"/>.</summary>
    public long Work { get; } = 1_000 + (long)Math.Pow(3, rankings) * (k - 1);

    public long this[int set] => _boundOf[set];

    public void Raise(int set, long bound) => _boundOf[set] = Math.Max(_boundOf[set], bound);

    /// <summary>At most k clusters, none empty, and what their bounds come to.</summary>
    public (List<int> Clusters, long Bound) Cheapest()
    {
        Spread();
        List<long[]> minWith = [_boundOf]; // By the number of clusters, less one.
        while (minWith.Count < k - 1)
            minWith.Add([.. Enumerable.Range(0, _boundOf.Length).Select(set => Split(set, minWith[^1]).Bound)]);

        List<int> clusters = [];
        int rest = _boundOf.Length - 1;
        long bound = Split(rest, minWith[^1]).Bound;
        for (int others = k - 1; rest != 0; others--)
        {
            clusters.Add(others == 0 ? rest : Split(rest, minWith[others - 1]).First);
            rest ^= clusters[^1];
        }

        return (clusters, bound);
    }

    // Raises each set's bound to that of any two halves, since one center serves them no better than two would.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread()
    {
        for (int set = 1; set < _boundOf.Length; set++)
        {
            int others = set & (set - 1);
            for (int half = others; half > 0; half = (half - 1) & others)
                Raise(set, Combine(_boundOf[half], _boundOf[set ^ half]));
        }
    }

    // The best cluster for the set's first ranking, where the rest cost as given.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int First, long Bound) Split(int set, long[] costOfRest)
    {
        (int First, long Bound) best = (set, _boundOf[set]);
        int others = set & (set - 1);
        for (int rest = others; rest > 0; rest = (rest - 1) & others)
        {
            long bound = Combine(_boundOf[set ^ rest], costOfRest[rest]);
            if (bound < best.Bound)
                best = (set ^ rest, bound);
        }

        return best;
    }

    private long Combine(long first, long second) =>
        objective == Objective.Median ? first + second : Math.Max(first, second);
}
