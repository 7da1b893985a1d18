using Ulam.Heuristics;
using Ulam.Searching;

namespace Ulam.Rules;

/// <summary>
/// Lowers the swaps of an order that has too many pairs to list. Each item in turn goes to the nearby position that
/// saves the most swaps, and margins are counted as they are needed. With a window of one position this is the local
/// Kemenization of Dwork, Kumar, Naor and Sivakumar (2001).
/// </summary>
internal sealed class LocalKemenization(RankingTable table)
{
    private const int MaxSweeps = 4, MaxWindow = 64, WorkPerEntry = 16;

    private readonly EntryIndex _entries = new(table);
    private readonly long[] _listedBy = table.ListedWeights();

    /// <summary>An order with no more swaps than the given one. The window is as wide as the work allows.</summary>
    public Order Improve(Order start, double work, StopSignal stop)
    {
        int window = (int)Math.Min(MaxWindow, work / MaxSweeps / WorkPerEntry / (table.EntryCount + 1.0));
        var order = new WorkingOrder(start);
        bool hasMoved = window > 0;
        for (int sweep = 0; sweep < MaxSweeps && hasMoved; sweep++)
        {
            hasMoved = false;
            for (int next = 0; next < start.Count && !stop.IsRaised; next++)
            {
                int item = start.ItemAt[next], position = BestPosition(order, item, window);
                hasMoved |= position != order.Positions[item];
                order.Move(item, position);
            }
        }

        return order.ToOrder();
    }

    private int BestPosition(WorkingOrder order, int item, int window)
    {
        int own = order.Positions[item];
        (int Position, Int128 Saved) best = (own, 0);
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            Int128 saved = 0;
            int end = Math.Clamp(own + step * window, 0, table.ItemCount - 1) + step;
            for (int position = own + step; position != end; position += step)
            {
                saved -= step * Margin(item, order.ItemAt[position]);
                if (saved > best.Saved)
                    best = (position, saved);
            }
        }

        return best.Position;
    }

    // The weight that ranks the first item above the second, less the weight that ranks it below.
    private long Margin(int first, int second)
    {
        // Where unlisted items are last, a ranking that lists only one of the two votes for it. One that lists both
        // adds as much to one listed weight as to the other.
        long margin = table.HasImplicitLastTier ? _listedBy[first] - _listedBy[second] : 0;
        ReadOnlySpan<(int Ranking, int Entry)> others = _entries.Of(second);
        int next = 0;
        foreach ((int ranking, int entry) in _entries.Of(first))
        {
            while (next < others.Length && others[next].Ranking < ranking)
                next++;
            if (next == others.Length || others[next].Ranking > ranking)
                continue;
            ReadOnlySpan<int> tiers = table.TiersOf(ranking);
            margin += Math.Sign(tiers[others[next].Entry] - tiers[entry]) * table.WeightOf(ranking);
        }

        return margin;
    }
}
