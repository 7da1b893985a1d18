using System.Runtime.CompilerServices;

using Ulam.Certificates;
using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds.Packings;

/// <summary>
/// Bounds one median by cycles such as a &gt; b, b &gt; c, c &gt; a, each step from another ranking. No order keeps all
/// the entries that a cycle rests on. So let each cycle take some weight from every one of them, and no entry give more
/// than it weighs: whatever moves then weighs at least what the cycles took.
/// </summary>
/// <remarks>
/// That holds for any cycles. It is tight where each has just one entry that a best center moves, so a good center
/// guides the choice. From each of its moved entries, a breadth-first search follows kept entries to an item that the
/// entry's own ranking has on the other side of it.
/// </remarks>
internal sealed class CyclePacking(Problem problem, Order center)
{
    private const int WorkPerRanking = 25, WorkPerEntry = 3;

    private readonly RankingTable _table = problem.Table;
    private readonly Visit[] _visits = new Visit[center.Count]; // By item.
    private readonly int[] _queue = new int[center.Count];

    // By entry: the weight that no cycle has taken yet, negated where the center moves the entry.
    private readonly long[] _residual = new long[problem.Table.EntryCount];
    private readonly CycleList? _cycles = problem.IsCertified ? new() : null;
    private int _search;
    private int _queued;

    /// <summary>The weight that the cycles so far have taken.</summary>
    public long Bound { get; private set; }

    /// <summary>The proof of <see cref="Bound"/>, where a certificate is wanted.</summary>
    public Proof? Proof => _cycles?.Proof;

    /// <summary>Whether the last <see cref="Pack"/> gave up on some search, so that more work may find more.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Finds the center's moved entries, which must come first, and yields the work as it goes.</summary>
    public IEnumerable<long> Start()
    {
        var chain = new KeptChain(_table);
        bool[] isMoved = new bool[_table.LongestLength];
        for (int ranking = 0; ranking < _table.Count; ranking++)
        {
            chain.MarkMoved(center, ranking, isMoved);
            for (int entry = 0; entry < _table.LengthOf(ranking); entry++)
                _residual[_table.StartOf(ranking) + entry] = (isMoved[entry] ? -1 : 1) * _table.WeightOf(ranking);
            yield return 20 + 30L * _table.LengthOf(ranking);
        }
    }

    /// <summary>Adds the cycles that searches of a limited size find, and yields the work of each.</summary>
    public IEnumerable<long> Pack(long maxWorkPerSearch)
    {
        WasCutShort = false;
        for (int ranking = 0; ranking < _table.Count; ranking++)
        {
            for (int entry = 0; entry < _table.LengthOf(ranking); entry++)
            {
                for (long before = -1; before < Bound && _residual[_table.StartOf(ranking) + entry] < 0;)
                {
                    before = Bound;
                    yield return Search(ranking, entry, direction: +1, maxWorkPerSearch)
                        + Search(ranking, entry, direction: -1, maxWorkPerSearch);
                }
            }

            yield return 5 + _table.LengthOf(ranking);
        }
    }

    // Direction +1 goes down the center, to an item that the ranking has above the entry. Returns the work.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Search(int ranking, int entry, int direction, long maxWork)
    {
        int start = _table.ItemsOf(ranking)[entry], moved = _table.StartOf(ranking) + entry;
        long work = 30 + WorkPerEntry * _table.LengthOf(ranking);
        if (_residual[moved] == 0 || MarkGoals(ranking, entry, direction) is not { } farthest)
            return work;

        (_queue[0], _queued) = (start, 1);
        for (int next = 0; next < _queued && work <= maxWork; next++)
        {
            foreach ((int other, int own) in problem.Entries.Of(_queue[next]))
            {
                if (Follow(other, own, direction, farthest, ref work) is { } goal)
                {
                    Take(start, moved, goal, direction);
                    return work;
                }
            }
        }

        WasCutShort |= work > maxWork;
        return work;
    }

    // Queues the items that one ranking leads to from an entry, and stops at a goal, which it returns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? Follow(int ranking, int entry, int direction, int farthest, ref long work)
    {
        int first = _table.StartOf(ranking);
        work += WorkPerRanking;
        if (_residual[first + entry] <= 0)
            return null;

        ReadOnlySpan<int> items = _table.ItemsOf(ranking), tiers = _table.TiersOf(ranking);
        for (int other = entry + direction; (uint)other < (uint)items.Length; other += direction, work += WorkPerEntry)
        {
            if (_residual[first + other] <= 0 || tiers[other] == tiers[entry])
                continue;
            if (direction * center.PositionOf(items[other]) > farthest)
                break; // Kept entries follow the center, so the rest are farther still, ties aside.
            ref Visit visit = ref _visits[items[other]];
            if (visit.Search == _search)
                continue;
            (visit.Search, visit.From, visit.Tail, visit.Head) = (_search, items[entry], first + entry, first + other);
            if (visit.GoalOf == _search)
                return items[other];
            _queue[_queued++] = items[other];
        }

        return null;
    }

    // Begins a search. Returns the position of its farthest goal times the direction, or null where it has none.
    private int? MarkGoals(int ranking, int entry, int direction)
    {
        ReadOnlySpan<int> items = _table.ItemsOf(ranking), tiers = _table.TiersOf(ranking);
        int own = direction * center.PositionOf(items[entry]), farthest = own;
        _search++;
        for (int other = entry - direction; (uint)other < (uint)items.Length; other -= direction)
        {
            int position = direction * center.PositionOf(items[other]), index = _table.StartOf(ranking) + other;
            if (position < own || _residual[index] <= 0 || tiers[other] == tiers[entry])
                continue;
            (_visits[items[other]].GoalOf, _visits[items[other]].Goal) = (_search, index);
            farthest = Math.Max(farthest, position);
        }

        return farthest > own ? farthest : null;
    }

    private void Take(int start, int moved, int goal, int direction)
    {
        long weight = Math.Min(-_residual[moved], _residual[_visits[goal].Goal]);
        for (int item = goal; item != start; item = _visits[item].From)
            weight = Math.Min(weight, Math.Min(_residual[_visits[item].Tail], _residual[_visits[item].Head]));
        _residual[moved] += weight;
        Give(_visits[goal].Goal, weight);
        for (int item = goal; item != start; item = _visits[item].From)
        {
            Give(_visits[item].Tail, weight);
            Give(_visits[item].Head, weight);
        }

        Bound += weight;
        _cycles?.Add(weight, StepsOf(start, moved, goal, direction));
    }

    // Each item of the cycle, with the ranking that has it above the next. A search in direction +1 went down the
    // rankings, so the way back from its goal meets the items in reverse.
    private List<(int Item, int Ranking)> StepsOf(int start, int moved, int goal, int direction)
    {
        List<(int Item, int Ranking)> steps = [];
        for (int item = goal; item != start; item = _visits[item].From)
            steps.Add((direction > 0 ? _visits[item].From : item, _table.RankingOf(_visits[item].Tail)));
        steps.Add((direction > 0 ? goal : start, _table.RankingOf(moved)));
        if (direction > 0)
            steps.Reverse();
        return steps;
    }

    private void Give(int kept, long weight) => _residual[kept] = Math.Max(0, _residual[kept] - weight);

    // What the searches know of an item. Search is the last one that reached it, From the item that it came from, and
    // Tail and Head the two entries of that step. GoalOf is the last search in which reaching it closes a cycle, and
    // Goal the entry that closes it.
    private struct Visit
    {
        public int Search, From, Tail, Head, GoalOf, Goal;
    }
}
