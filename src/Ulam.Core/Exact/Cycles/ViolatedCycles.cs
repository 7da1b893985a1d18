using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// Finds cycles whose entries a fractional solution moves by less than 1 in all. It runs Dijkstra's algorithm from each
/// item, where a step down a ranking is as long as the parts of its two entries that move.
/// </summary>
internal sealed class ViolatedCycles(Problem problem, double[] moved)
{
    // A step is a little longer than its entries, so that of equally violated cycles the one of fewest steps is found.
    private const double MaxLength = 0.99, StepLength = 1e-4;

    private readonly RankingTable _table = problem.Table;
    private readonly double[] _distanceOf = new double[problem.Table.ItemCount];
    private readonly Arc[] _arcInto = new Arc[problem.Table.ItemCount];

    // By entry: the shortest way found to an entry above it in its ranking. It never rises along a ranking.
    private readonly double[] _distanceAbove = new double[problem.Table.EntryCount];
    private readonly PriorityQueue<int, double> _queue = new();

    /// <summary>The counted work so far.</summary>
    public long Work { get; private set; }

    /// <summary>Distinct cycles, each a most violated one through some item.</summary>
    public List<Arc[]> Find(StopSignal stop) =>
    [
        .. Enumerable.Range(0, _table.ItemCount).TakeWhile(_ => !stop.IsRaised).Select(ShortestThrough).OfType<Arc[]>()
            .DistinctBy(cycle => string.Join(' ', cycle.Select(arc => (arc.Ranking, arc.Above, arc.Below)).Order())),
    ];

    private Arc[]? ShortestThrough(int start)
    {
        Array.Fill(_distanceOf, MaxLength);
        Array.Fill(_distanceAbove, MaxLength);
        Work += _table.EntryCount;
        _queue.Clear();
        Relax(start, 0);
        while (_queue.TryDequeue(out int item, out double distance) && item != start)
        {
            if (distance == _distanceOf[item])
                Relax(item, distance);
        }

        if (_distanceOf[start] == MaxLength)
            return null;
        List<Arc> cycle = [];
        for (int item = start; cycle.Count == 0 || item != start;)
        {
            cycle.Add(_arcInto[item]);
            item = _table.ItemsOf(cycle[^1].Ranking)[cycle[^1].Above];
        }

        return [.. cycle];
    }

    private void Relax(int item, double distance)
    {
        foreach ((int ranking, int above) in problem.Entries.Of(item))
        {
            int first = _table.StartOf(ranking);
            double reached = distance + StepLength + Math.Max(0, moved[first + above]);
            ReadOnlySpan<int> items = _table.ItemsOf(ranking);
            int below = _table.TierAround(ranking, above).End;
            for (Work += 30; below < items.Length && reached < _distanceAbove[first + below]; below++, Work += 10)
            {
                _distanceAbove[first + below] = reached;
                double total = reached + Math.Max(0, moved[first + below]);
                if (total >= _distanceOf[items[below]])
                    continue;
                (_distanceOf[items[below]], _arcInto[items[below]]) = (total, new(ranking, above, below));
                _queue.Enqueue(items[below], total);
            }
        }
    }
}
