using Ulam.Distances;
using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// Finds short cycles among the kept entries, by breadth-first search over "some ranking keeps both, this one in an
/// earlier tier". An item leads to everything below it in a ranking, so a mark for each ranking says how much of its
/// tail has been reached, and one search takes time linear in the entries.
/// </summary>
internal sealed class KeptCycles
{
    private readonly RankingTable _table;
    private readonly EntryIndex _entries;
    private readonly bool[] _isMoved;
    private readonly int[] _componentOf;
    private readonly int[] _reachedFrom; // By ranking: its entries from here on are reached.
    private readonly Arc?[] _arcInto;

    private KeptCycles(Problem problem, bool[] isMoved)
    {
        (_table, _entries, _isMoved) = (problem.Table, problem.Entries, isMoved);
        _componentOf = ConflictComponents.Of(KeptOrder.KeptEntries(_table, isMoved));
        _reachedFrom = new int[_table.Count];
        _arcInto = new Arc?[_table.ItemCount];
    }

    /// <summary>
    /// Distinct cycles, each a shortest one through some item. Unless the run is stopping, there are none only if the
    /// kept entries agree with an order.
    /// </summary>
    /// <param name="problem">The rankings.</param>
    /// <param name="isMoved">By entry.</param>
    /// <param name="turn">Is charged the work.</param>
    public static List<Arc[]> Find(Problem problem, bool[] isMoved, Turn turn)
    {
        // Enough to try every item of a usual profile, and little beside the solve that follows.
        const long MaxWork = 50_000_000;
        var finder = new KeptCycles(problem, isMoved);
        long searchWork = 5L * problem.Table.EntryCount, end = turn.Spent + MaxWork;
        turn.Spend(20 * searchWork);

        List<Arc[]> cycles = [];
        HashSet<string> seen = [];
        foreach (int item in finder.ItemsOnCycles().TakeWhile(_ => turn.Spent < end || cycles.Count == 0))
        {
            if (turn.Stop.IsRaised)
                break;
            turn.Spend(searchWork);
            Arc[] cycle = finder.ShortestThrough(item);
            if (seen.Add(string.Join(' ', cycle.Select(arc => problem.Table.StartOf(arc.Ranking) + arc.Above).Order())))
                cycles.Add(cycle);
        }

        return cycles;
    }

    private IEnumerable<int> ItemsOnCycles() => Enumerable.Range(0, _table.ItemCount)
        .GroupBy(item => _componentOf[item]).Where(items => items.Count() > 1).SelectMany(items => items);

    private Arc[] ShortestThrough(int start)
    {
        Array.Clear(_arcInto);
        for (int ranking = 0; ranking < _table.Count; ranking++)
            _reachedFrom[ranking] = _table.LengthOf(ranking);

        var queue = new Queue<int>([start]);
        while (_arcInto[start] is null)
            Expand(queue.Dequeue(), queue);

        List<Arc> cycle = [];
        for (int item = start; cycle.Count == 0 || item != start;)
        {
            Arc arc = _arcInto[item]!.Value;
            cycle.Add(arc);
            item = _table.ItemsOf(arc.Ranking)[arc.Above];
        }

        return [.. cycle];
    }

    private void Expand(int item, Queue<int> queue)
    {
        foreach ((int ranking, int above) in _entries.Of(item))
        {
            ReadOnlySpan<int> items = _table.ItemsOf(ranking), tiers = _table.TiersOf(ranking);
            ref int below = ref _reachedFrom[ranking];
            while (IsKept(ranking, above) && tiers[below - 1] > tiers[above])
            {
                int next = items[--below];
                if (IsKept(ranking, below) && _arcInto[next] is null && _componentOf[next] == _componentOf[item])
                {
                    _arcInto[next] = new(ranking, above, below);
                    queue.Enqueue(next);
                }
            }
        }
    }

    private bool IsKept(int ranking, int entry) => !_isMoved[_table.StartOf(ranking) + entry];
}
