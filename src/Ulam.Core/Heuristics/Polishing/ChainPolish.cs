using Ulam.Heuristics.Intervals;
using Ulam.Searching;

namespace Ulam.Heuristics.Polishing;

/// <summary>
/// The polish for large profiles, on <see cref="Chains"/>. It leaves the other items' entries kept or moved as they
/// are, so it sees fewer positions than <see cref="InsertionPolish"/>, at a cost that does not grow with the items.
/// </summary>
internal sealed class ChainPolish(Problem cluster, Order start, Order target, int radius)
{
    private readonly Chains _chains = new(cluster.Table, start);
    private readonly float[] _lows = new float[cluster.Entries.MaxFrequency];
    private readonly float[] _highs = new float[cluster.Entries.MaxFrequency];
    private readonly float[] _ends = new float[2 * cluster.Entries.MaxFrequency];
    private readonly long[] _changes = new long[2 * cluster.Entries.MaxFrequency];

    public static long SweepWork(RankingTable table) => 100L * table.EntryCount + 100L * table.ItemCount;

    public Order Run(int sweeps, StopSignal stop)
    {
        Order order = start;
        for (int sweep = 0; sweep < sweeps && !stop.IsRaised; sweep++)
        {
            // An item that makes way lets its neighbour follow only if that comes later, so directions alternate.
            for (int index = 0; index < order.Count && !stop.IsRaised; index++)
                Move(order.ItemAt[sweep % 2 == 0 ? index : order.Count - 1 - index]);

            order = Order.SortedBy<float>(_chains.Coordinates.AsSpan(0, order.Count));
            for (int item = 0; item < order.Count; item++)
                _chains.Coordinates[item] = order.PositionOf(item) + 1;
        }

        return order;
    }

    private void Move(int item)
    {
        ReadOnlySpan<(int Ranking, int Cell)> occurrences = _chains.OccurrencesOf(item);
        _chains.IntervalsOf(item, _lows, _highs);
        (float Low, float High) allowed = (0, _chains.Extent);
        long present = 0;
        for (int occurrence = 0; occurrence < occurrences.Length; occurrence++)
        {
            long weight = cluster.Table.WeightOf(occurrences[occurrence].Ranking);
            (_ends[2 * occurrence], _changes[2 * occurrence]) = (_lows[occurrence], weight);
            (_ends[2 * occurrence + 1], _changes[2 * occurrence + 1]) = (_highs[occurrence], -weight);
            if (!_chains.IsKept(item, occurrence))
                continue;
            present += weight;
            if (_chains.MovedCounts[occurrences[occurrence].Ranking] >= radius)
                allowed = (Math.Max(allowed.Low, _lows[occurrence]), Math.Min(allowed.High, _highs[occurrence]));
        }

        float coordinate = _chains.Coordinates[item] = BestCoordinate(item, 2 * occurrences.Length, present, allowed);
        for (int first = 0; first < occurrences.Length; first += 64)
        {
            ulong kept = 0;
            for (int occurrence = first; occurrence < Math.Min(first + 64, occurrences.Length); occurrence++)
                kept |= (_lows[occurrence] < coordinate && coordinate < _highs[occurrence] ? 1UL : 0) << occurrence;
            _chains.Keep(item, first / 64, kept);
        }
    }

    // Goes through the stretches between the intervals' ends, for the most weight and then the least way from the goal.
    private float BestCoordinate(int item, int ends, long present, (float Low, float High) allowed)
    {
        _ends.AsSpan(0, ends).Sort(_changes.AsSpan(0, ends));
        float goal = target.PositionOf(item) + 1;
        (float Coordinate, long Weight) best = (_chains.Coordinates[item], present);
        long weight = 0;
        for (int end = 0; end <= ends; weight += end < ends ? _changes[end] : 0, end++)
        {
            if (weight < best.Weight)
                continue;
            float low = Math.Max(allowed.Low, end > 0 ? _ends[end - 1] : 0);
            float high = Math.Min(allowed.High, end < ends ? _ends[end] : _chains.Extent);
            float margin = Math.Min(0.25f, (high - low) / 4);
            float nearest = Math.Max(low + margin, Math.Min(goal, high - margin));
            if (low < nearest && nearest < high
                && (weight > best.Weight || Math.Abs(nearest - goal) < Math.Abs(best.Coordinate - goal)))
            {
                best = (nearest, weight);
            }
        }

        return best.Coordinate;
    }
}
