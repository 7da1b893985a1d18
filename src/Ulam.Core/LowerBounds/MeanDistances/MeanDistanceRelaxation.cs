namespace Ulam.LowerBounds.MeanDistances;

/// <summary>
/// A bound on k medians for any k, from how many rankings lie at each distance from each ranking.
/// </summary>
/// <remarks>
/// Let M be the sum, over all rankings by weight, of the mean distance to the members of their own cluster, themselves
/// included. A ranking in a cluster of weight c has a mean of at least S(c) / c, where S(c) is the sum of the distances
/// to its nearest c units of weight. Charge each cluster a price λ, which is λ / c for each unit of its weight. Then
/// M ≥ Σ weight × min over c of (S(c) + λ) / c, less kλ, for any λ ≥ 0.
/// Two rankings are no farther apart than the number of items that either moves. If a part f of a cluster moves some
/// item, that item counts for a part 1 − (1 − f)² of its pairs. That is concave in f, so with n items, a total weight N
/// and a cost T, M ≤ Nn(1 − (1 − T / Nn)²). The least T that allows M is the bound.
/// </remarks>
/// <param name="weights">The rankings' weights, which add up to less than 2^31. Some may be 0.</param>
/// <param name="items">The number of items.</param>
internal sealed class MeanDistanceRelaxation(long[] weights, int items)
{
    private const int Halvings = 24, FractionBits = 16;

    private readonly List<(int Distance, int Weight)> _shells = []; // By ranking, and then by rising distance.
    private readonly List<int> _starts = [0];
    private readonly long[] _weightAt = new long[items + 1];
    private readonly long _totalWeight = weights.Sum();

    /// <summary>The counted work of <see cref="BoundFor"/>.</summary>
    public long Work => Halvings * (10L * weights.Length + _shells.Count);

    /// <summary>Takes the next ranking's distance to every ranking.</summary>
    public void AddRow(ReadOnlySpan<int> distances)
    {
        int farthest = 0;
        for (int other = 0; other < distances.Length; other++)
        {
            _weightAt[distances[other]] += weights[other];
            farthest = Math.Max(farthest, distances[other]);
        }

        for (int distance = 0; distance <= farthest; _weightAt[distance++] = 0)
        {
            if (_weightAt[distance] > 0)
                _shells.Add((distance, (int)_weightAt[distance]));
        }

        _starts.Add(_shells.Count);
    }

    /// <summary>The bound, once every ranking has its row.</summary>
    public long BoundFor(int k)
    {
        long price = BestPrice(k);
        Int128 means = -((Int128)price * k << FractionBits);
        for (int ranking = 0; ranking < weights.Length; ranking++)
        {
            (long sum, long size) = BestCluster(ranking, price);
            means += ((Int128)weights[ranking] * (sum + price) << FractionBits) / size;
        }

        return LeastCost(means >> FractionBits);
    }

    // The higher the price, the larger the clusters that rankings choose. The bound peaks where those come to k.
    private long BestPrice(int k)
    {
        (double low, double high) = (1, (double)_totalWeight * items);
        for (int halving = 0; halving < Halvings && high - low > 0.5; halving++)
        {
            double middle = Math.Sqrt(low * high), clusters = 0;
            for (int ranking = 0; ranking < weights.Length; ranking++)
                clusters += (double)weights[ranking] / BestCluster(ranking, (long)middle).Size;
            (low, high) = clusters > k ? (middle, high) : (low, middle);
        }

        return (long)high;
    }

    // Weight at a distance below the present ratio lowers it, and weight at any other does not.
    private (long Sum, long Size) BestCluster(int ranking, long price)
    {
        long sum = 0, size = 0;
        for (int shell = _starts[ranking]; shell < _starts[ranking + 1]; shell++)
        {
            (int distance, int weight) = _shells[shell];
            if (distance * size >= sum + price)
                break;
            (sum, size) = (sum + (long)distance * weight, size + weight);
        }

        return (sum, size);
    }

    // The least T with (Nn − T)² ≤ Nn(Nn − M).
    private long LeastCost(Int128 means)
    {
        long cells = _totalWeight * items, low = 0, high = cells;
        while (low < high)
        {
            long middle = low + (high - low) / 2;
            bool allows = (Int128)(cells - middle) * (cells - middle) <= cells * (cells - Int128.Max(means, 0));
            (low, high) = allows ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
