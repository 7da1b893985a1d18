using Ulam.Distances;

namespace Ulam.Analysis.Places;

/// <summary>
/// The exact effect on one ranking's distance of sliding any one item of a center anywhere, for all items in one sweep.
/// <para>
/// An entry is <i>needed</i> where every longest chain holds it. Sliding a needed entry's item raises the distance by
/// one, unless it lands where a longest chain of the other entries can take it in. Sliding any other item to such a
/// place lowers the distance by one. <see cref="TierCrossings"/> finds those places from two states of patience
/// sorting: run forward up to the entry's tier, and run backward down to it. The sweep advances the forward run as it
/// goes. The backward run is made in full beforehand, and undone an entry at a time from a log.
/// </para>
/// </summary>
internal sealed class SlideEffects(RankingTable table, Order center, SlideCosts costs)
{
    private const int WorkPerEntry = 150;

    private readonly int[] _positions = new int[table.LongestLength];
    private readonly int[] _tops = new int[table.LongestLength];
    private readonly int[] _mirroredTops = new int[table.LongestLength];
    private readonly int[] _pileOf = new int[table.LongestLength];
    private readonly int[] _mirroredPileOf = new int[table.LongestLength];
    private readonly int[] _covered = new int[table.LongestLength];
    private readonly int[] _choices = new int[table.LongestLength];
    private readonly TierCrossings _crossings = new(center.Count, table.LongestLength);
    private long _work;

    public long Work => _work + _crossings.Work + costs.Work;

    /// <summary>
    /// Adds the ranking's effects to the costs, unless <see cref="Work"/> passes the limit on the way.
    /// </summary>
    /// <param name="ranking">The ranking.</param>
    /// <param name="loss">What it costs where its distance rises.</param>
    /// <param name="gain">What it saves where its distance falls.</param>
    /// <param name="workLimit">The limit.</param>
    public bool TryAdd(int ranking, long loss, long gain, double workLimit)
    {
        if (loss == 0 && gain == 0)
            return true;

        ReadOnlySpan<int> positions = Patience.PositionsAlong(table, ranking, center.Positions, _positions);
        ReadOnlySpan<int> tiers = table.TiersOf(ranking);
        int longest = DealBothWays(positions), piles = 0, mirroredPiles = longest;
        for (int start = 0, end = 0; start < positions.Length; start = end)
        {
            for (; end < positions.Length && tiers[end] == tiers[start]; end++)
            {
                _mirroredTops[_mirroredPileOf[end]] = _covered[end];
                mirroredPiles -= _covered[end] < 0 ? 1 : 0;
            }

            ReadOnlySpan<Crossing> crossings = _crossings.Find(
                _tops.AsSpan(0, piles), positions[start..end], _mirroredTops.AsSpan(0, mirroredPiles), longest);
            _work += (end - start) * (WorkPerEntry + 10L * crossings.Length);
            for (int entry = start; entry < end; entry++)
            {
                if (Work > workLimit)
                    return false;
                bool isNeeded = IsOnALongestChain(entry, longest) && _choices[_pileOf[entry]] == 1;
                AddEntry(positions[entry], crossings, isNeeded, isNeeded ? loss : gain);
                _tops[_pileOf[entry]] = positions[entry];
                piles = Math.Max(piles, _pileOf[entry] + 1);
            }
        }

        return true;
    }

    // Returns the length of a longest chain. Every such chain takes one entry from each pile, so an entry is needed
    // where it is its pile's only choice.
    private int DealBothWays(ReadOnlySpan<int> positions)
    {
        int piles = 0;
        for (int entry = 0; entry < positions.Length; entry++)
        {
            int pile = _pileOf[entry] = Patience.PileFor(_tops.AsSpan(0, piles), positions[entry]);
            (_tops[pile], piles) = (positions[entry], Math.Max(piles, pile + 1));
        }

        _choices.AsSpan(0, piles).Clear();
        for (int entry = positions.Length - 1, mirroredPiles = 0; entry >= 0; entry--)
        {
            int mirrored = center.Count - 1 - positions[entry];
            int pile = _mirroredPileOf[entry] = Patience.PileFor(_mirroredTops.AsSpan(0, mirroredPiles), mirrored);
            _covered[entry] = pile < mirroredPiles ? _mirroredTops[pile] : -1;
            (_mirroredTops[pile], mirroredPiles) = (mirrored, Math.Max(mirroredPiles, pile + 1));
            _choices[_pileOf[entry]] += IsOnALongestChain(entry, piles) ? 1 : 0;
        }

        return piles;
    }

    private bool IsOnALongestChain(int entry, int longest) => _pileOf[entry] + _mirroredPileOf[entry] + 1 == longest;

    // A chain that takes the item in at a new gap grows by one, unless it has to give up the item's old position.
    private void AddEntry(int position, ReadOnlySpan<Crossing> crossings, bool isNeeded, long weight)
    {
        if (weight == 0)
            return;
        if (isNeeded)
            costs.AddEverywhere(position, weight);

        int spare = isNeeded ? 1 : 0;
        foreach (Crossing at in crossings)
        {
            if (at.Shortfall + (at.LatestEntry <= position ? 1 : 0) <= spare)
                costs.Add(position, isDown: true, at.FirstGap - position - 1, at.LastGap - position - 1, -weight);
            if (at.Shortfall + (at.EarliestExit > position ? 1 : 0) <= spare)
                costs.Add(position, isDown: false, position - at.LastGap, position - at.FirstGap, -weight);
        }
    }
}
