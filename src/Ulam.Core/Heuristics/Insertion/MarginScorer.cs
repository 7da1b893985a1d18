using System.Runtime.CompilerServices;

using Ulam.Searching;

namespace Ulam.Heuristics.Insertion;

/// <summary>
/// Scores the rankings of two items from a matrix of margins, and leaves the other rankings to another scorer. As the
/// item passes one other item, only the pair of those two changes, so all positions take one pass along the order.
/// </summary>
internal sealed class MarginScorer : PlaceScorer
{
    private readonly RankingTable _table;
    private readonly PairRankings _pairs;
    private readonly PlaceScorer? _others;
    private readonly MoveGains _gainsOfOthers;
    private readonly int[] _changes; // At item × items + other: the change in gain as the item goes below the other.
    private readonly int[] _gainAtFront; // By item.

    public MarginScorer(Problem problem, PairRankings pairs)
    {
        (_table, _pairs, Work) = (problem.Table, pairs, WorkOf(pairs));
        _others = pairs.Others.Count > 0 ? ForRankings(new Problem(pairs.Others, problem.Objective, problem.K)) : null;
        _gainsOfOthers = new MoveGains(pairs.Others.Count);
        (_changes, _gainAtFront) = (new int[_table.ItemCount * _table.ItemCount], new int[_table.ItemCount]);
    }

    public override long Work { get; }

    public static long WorkOf(PairRankings pairs) =>
        3L * pairs.Others.ItemCount + (pairs.Others.Count > 0 ? WorkOfRankings(pairs.Others) : 0);

    public override void Use(MoveGains moveGains)
    {
        Array.Clear(_changes);
        Array.Clear(_gainAtFront);
        foreach (int ranking in _pairs.Pairs)
        {
            ReadOnlySpan<int> items = _table.ItemsOf(ranking);
            int gain = moveGains.Gain(ranking, distance: 1);
            _gainAtFront[items[0]] += gain;
            _changes[items[0] * _table.ItemCount + items[1]] -= gain;
            _changes[items[1] * _table.ItemCount + items[0]] += gain;
        }

        foreach ((int other, int ranking) in _pairs.OtherRankings.Index())
        {
            _gainsOfOthers.Weights[other] = moveGains.Weights[ranking];
            _gainsOfOthers.OtherDistances[other] = moveGains.OtherDistances[ranking];
        }

        _gainsOfOthers.Target = moveGains.Target;
        _others?.Use(_gainsOfOthers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Score(WorkingOrder order, int item, Span<int> gains)
    {
        if (_others is null)
            gains.Clear();
        else
            _others.Score(order, item, gains);

        ReadOnlySpan<int> changes = _changes.AsSpan(item * gains.Length, gains.Length);
        int gain = _gainAtFront[item], position = 0;
        gains[0] += gain;
        foreach (int other in order.ItemAt)
        {
            if (other != item)
                gains[++position] += gain += changes[other];
        }
    }
}
