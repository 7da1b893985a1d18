using System.Diagnostics;
using System.Runtime.CompilerServices;

using Ulam.Searching;

namespace Ulam.Heuristics.Clusters;

/// <summary>
/// Centers, with each ranking's nearest and second nearest. That makes replacing a center, or pricing the best center
/// to replace, linear in the rankings whatever k is (FasterPAM: Schubert and Rousseeuw, 2021).
/// </summary>
internal sealed class Clustering
{
    private const int Nowhere = 1 << 30;

    private readonly Order[] _centers;
    private readonly int[][] _distances; // By center and ranking. A row never changes, so copies share it.
    private readonly Neighbours[] _neighbours; // By ranking.
    private readonly bool[] _isChanged; // By center: its cluster has gained or lost rankings.

    /// <param name="problem">The rankings.</param>
    /// <param name="centers">At least two.</param>
    /// <param name="turn">Is charged the work.</param>
    public Clustering(Problem problem, ImmutableArray<Order> centers, Turn turn)
    {
        (Problem, _centers) = (problem, [.. centers]);
        _distances = Array.ConvertAll(_centers, center => Measure(center, turn));
        _neighbours = new Neighbours[problem.Table.Count];
        for (int ranking = 0; ranking < _neighbours.Length; ranking++)
            _neighbours[ranking] = FindNeighbours(ranking);
        _isChanged = Array.ConvertAll(_centers, _ => true);
        turn.Spend(2L * centers.Length * _neighbours.Length);
    }

    private Clustering(Clustering other)
    {
        (Problem, _centers, _distances) = (other.Problem, [.. other._centers], [.. other._distances]);
        (_neighbours, _isChanged) = ([.. other._neighbours], [.. other._isChanged]);
    }

    public Problem Problem { get; }

    public ImmutableArray<Order> Centers => [.. _centers];

    public int K => _centers.Length;

    public Order CenterAt(int center) => _centers[center];

    public int CenterOf(int ranking) => _neighbours[ranking].First;

    /// <summary>The ranking's distance to its nearest center.</summary>
    public int DistanceOf(int ranking) => _neighbours[ranking].FirstDistance;

    public Clustering Copy() => new(this);

    /// <summary>The weighted sum of the distances.</summary>
    public long TotalDistance()
    {
        long total = 0;
        for (int ranking = 0; ranking < _neighbours.Length; ranking++)
            total += Problem.Table.WeightOf(ranking) * _neighbours[ranking].FirstDistance;
        return total;
    }

    public List<int> MembersOf(int center)
    {
        List<int> members = [];
        for (int ranking = 0; ranking < _neighbours.Length; ranking++)
        {
            if (_neighbours[ranking].First == center)
                members.Add(ranking);
        }

        return members;
    }

    /// <summary>Whether the cluster has gained or lost rankings since this was last asked about it.</summary>
    public bool TakeChange(int center)
    {
        bool isChanged = _isChanged[center];
        _isChanged[center] = false;
        return isChanged;
    }

    /// <summary>Each ranking's distance to an order.</summary>
    public int[] Measure(Order order, Turn turn)
    {
        int[] distances = new int[Problem.Table.Count];
        Problem.Distances.Measure(order, distances);
        turn.Spend(Problem.Distances.Work + distances.Length);
        return distances;
    }

    /// <summary>The center whose replacement by an order costs least, and the change in the total distance.</summary>
    /// <param name="distances">Each ranking's distance to that order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Center, long Change) BestSwap(int[] distances)
    {
        long[] lossOf = new long[K];
        long gain = 0;
        for (int ranking = 0; ranking < distances.Length; ranking++)
        {
            Neighbours own = _neighbours[ranking];
            long weight = Problem.Table.WeightOf(ranking);
            int nearest = Math.Min(own.FirstDistance, distances[ranking]);
            gain += weight * (own.FirstDistance - nearest);
            lossOf[own.First] += weight * (Math.Min(own.SecondDistance, distances[ranking]) - nearest);
        }

        long least = lossOf.Min();
        return (Array.IndexOf(lossOf, least), least - gain);
    }

    /// <summary>Replaces a center, and reassigns the rankings.</summary>
    /// <param name="center">Its number.</param>
    /// <param name="order">The new center.</param>
    /// <param name="distances">Each ranking's distance to it. The array must not change afterwards.</param>
    /// <param name="turn">Is charged the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Replace(int center, Order order, int[] distances, Turn turn)
    {
        (_centers[center], _distances[center]) = (order, distances);
        for (int ranking = 0; ranking < distances.Length; ranking++)
        {
            ref Neighbours own = ref _neighbours[ranking];
            int before = own.First, distance = distances[ranking];
            if (own.First == center && distance <= own.SecondDistance)
                own.FirstDistance = distance;
            else if (own.First == center || own.Second == center)
                own = FindNeighbours(ranking);
            else
                own.Consider(center, distance);
            if (own.First != before)
                _isChanged[before] = _isChanged[own.First] = true;
        }

        turn.Spend(8L * distances.Length);
        if (Problem.IsChecked && TotalDistance() != PlainTotalDistance())
            throw new UnreachableException("A ranking is not with its nearest center.");
    }

    private long PlainTotalDistance() => Enumerable.Range(0, _neighbours.Length)
        .Sum(ranking => Problem.Table.WeightOf(ranking) * _distances.Min(row => row[ranking]));

    private Neighbours FindNeighbours(int ranking)
    {
        Neighbours found = new() { First = -1, FirstDistance = Nowhere, Second = -1, SecondDistance = Nowhere };
        for (int center = 0; center < _distances.Length; center++)
            found.Consider(center, _distances[center][ranking]);
        return found;
    }

    private struct Neighbours
    {
        public int First, FirstDistance, Second, SecondDistance;

        public void Consider(int center, int distance)
        {
            if (distance < FirstDistance)
                (Second, SecondDistance, First, FirstDistance) = (First, FirstDistance, center, distance);
            else if (distance < SecondDistance)
                (Second, SecondDistance) = (center, distance);
        }
    }
}
