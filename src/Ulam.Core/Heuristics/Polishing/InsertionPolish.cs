using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Heuristics.Polishing;

/// <summary>
/// The polish by exact moves. Of the positions that keep every ranking within the radius, an item takes those of least
/// total distance, and of these the one where it crosses the fewest items of the target. Each move lowers one of those
/// two counts, so the sweeps come to rest.
/// </summary>
internal sealed class InsertionPolish(Problem cluster, Order start, Order target, int radius)
{
    private readonly WorkingOrder _order = new(start);
    private readonly KeptPlaces _places = new(cluster.Table);

    // From each position to the next: the change in the weight that keeps the item, and in the number of rankings that
    // keep it and would otherwise pass the radius.
    private readonly (long Weight, int Binding)[] _changes = new (long, int)[start.Count + 1];

    public Order Run(int sweeps, StopSignal stop)
    {
        for (bool hasMoved = true; hasMoved && sweeps > 0; sweeps--)
        {
            hasMoved = false;
            for (int next = 0; next < target.Count && !stop.IsRaised; next++)
            {
                int item = target.ItemAt[next], position = BestPosition(item, Score(item));
                hasMoved |= position != _order.Positions[item];
                _order.Move(item, position);
            }
        }

        return _order.ToOrder();
    }

    // Returns how many rankings would pass the radius if they did not keep the item.
    private int Score(int item)
    {
        Array.Clear(_changes);
        int binding = 0;
        foreach ((int ranking, int entry) in cluster.Entries.Of(item))
        {
            ReadOnlySpan<(int First, int Last)> runs = _places.Find(ranking, entry, _order.Positions, out int distance);
            (long weight, int binds) = (cluster.Table.WeightOf(ranking), distance > radius ? 1 : 0);
            binding += binds;
            foreach ((int first, int last) in runs)
            {
                _changes[first] = (_changes[first].Weight + weight, _changes[first].Binding + binds);
                _changes[last + 1] = (_changes[last + 1].Weight - weight, _changes[last + 1].Binding - binds);
            }
        }

        return binding;
    }

    private int BestPosition(int item, int binding)
    {
        int own = _order.Positions[item], served = 0, crossings = 0;
        long weight = 0;
        (int Position, long Weight, int Crossings) best = (own, -1, 0);
        for (int position = 0; position < start.Count; position++)
        {
            (weight, served) = (weight + _changes[position].Weight, served + _changes[position].Binding);
            bool isNearer = crossings < best.Crossings || (crossings == best.Crossings && position == own);
            if (served == binding && (weight > best.Weight || (weight == best.Weight && isNearer)))
                best = (position, weight, crossings);

            int next = position + (position >= own ? 1 : 0);
            if (next < start.Count)
                crossings += target.PositionOf(_order.ItemAt[next]) > target.PositionOf(item) ? 1 : -1;
        }

        return best.Position;
    }
}
