using Ulam.Distances;

namespace Ulam.Benchmarks.Clusters;

/// <summary>
/// The baseline k-medoids: FasterPAM (Schubert and Rousseeuw, 2021) from random medoids, on the full matrix of
/// distances. The matrix comes from this project's own distance code, on all cores.
/// </summary>
internal sealed class FasterPam
{
    private readonly byte[][] _matrix;
    private readonly int[] _medoids;
    private readonly (int First, int FirstDistance, int Second, int SecondDistance)[] _nearest;
    private readonly long[] _removalLosses;

    /// <param name="table">Unweighted permutations of at most 256 items.</param>
    /// <param name="k">At least 2.</param>
    public FasterPam(RankingTable table, int k)
    {
        var calculator = DistanceCalculator.For(table);
        _matrix = new byte[table.Count][];
        Parallel.For(0, table.Count, () => new int[table.Count], (ranking, _, row) =>
        {
            calculator.Measure(new Order(table.ItemsOf(ranking)), row);
            byte[] bytes = _matrix[ranking] = new byte[row.Length];
            for (int other = 0; other < row.Length; other++)
                bytes[other] = (byte)row[other];
            return row;
        }, _ => { });

        int[] rankings = [.. Enumerable.Range(0, table.Count)];
        new Random(1).Shuffle(rankings);
        (_medoids, _removalLosses) = (rankings[..k], new long[k]);
        _nearest = [.. Enumerable.Range(0, table.Count).Select(NearestTo)];
    }

    /// <summary>Swaps eagerly until a whole round of candidates gains nothing, and returns the cost.</summary>
    public long Run()
    {
        SetRemovalLosses();
        long[] changes = new long[_medoids.Length];
        for (int candidate = 0, untried = _matrix.Length; untried-- > 0; candidate = (candidate + 1) % _matrix.Length)
        {
            _removalLosses.CopyTo(changes, 0);
            long shared = AddChanges(_matrix[candidate], changes), least = changes.Min();
            if (shared + least >= 0)
                continue;
            Swap(Array.IndexOf(changes, least), candidate);
            untried = _matrix.Length - 1;
        }

        return _nearest.Sum(own => (long)own.FirstDistance);
    }

    // Returns the part of the change that is the same whichever medoid goes.
    private long AddChanges(byte[] distances, long[] changes)
    {
        long shared = 0;
        for (int ranking = 0; ranking < distances.Length; ranking++)
        {
            (int first, int firstDistance, _, int secondDistance) = _nearest[ranking];
            if (distances[ranking] < firstDistance)
            {
                shared += distances[ranking] - firstDistance;
                changes[first] += firstDistance - secondDistance;
            }
            else if (distances[ranking] < secondDistance)
            {
                changes[first] += distances[ranking] - secondDistance;
            }
        }

        return shared;
    }

    private void Swap(int slot, int candidate)
    {
        _medoids[slot] = candidate;
        for (int ranking = 0; ranking < _nearest.Length; ranking++)
        {
            (int first, _, int second, int secondDistance) = _nearest[ranking];
            if (first == slot || second == slot || _matrix[candidate][ranking] < secondDistance)
                _nearest[ranking] = NearestTo(ranking);
        }

        SetRemovalLosses();
    }

    private void SetRemovalLosses()
    {
        Array.Clear(_removalLosses);
        foreach ((int first, int firstDistance, _, int secondDistance) in _nearest)
            _removalLosses[first] += secondDistance - firstDistance;
    }

    private (int, int, int, int) NearestTo(int ranking)
    {
        (int first, int firstDistance, int second, int secondDistance) = (-1, 256, -1, 256);
        for (int slot = 0; slot < _medoids.Length; slot++)
        {
            int distance = _matrix[_medoids[slot]][ranking];
            if (distance < firstDistance)
                (first, firstDistance, second, secondDistance) = (slot, distance, first, firstDistance);
            else if (distance < secondDistance)
                (second, secondDistance) = (slot, distance);
        }

        return (first, firstDistance, second, secondDistance);
    }
}
