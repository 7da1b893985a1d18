using Ulam.Distances;

namespace Ulam.Analysis.Places;

/// <summary>
/// A run of gaps in the center, gap g lying before position g. At each gap of the run, the longest chains that are
/// passing through a given tier there have the same length, and enter and leave the tier within the same limits.
/// </summary>
/// <param name="FirstGap">The run's first gap.</param>
/// <param name="LastGap">Its last gap.</param>
/// <param name="Shortfall">How many entries those chains have fewer than a longest one: 0 or 1.</param>
/// <param name="LatestEntry">The latest that one of them enters the tier, as the first gap of a cell.</param>
/// <param name="EarliestExit">The earliest that one of them leaves it, as the last gap of a cell.</param>
internal readonly record struct Crossing(int FirstGap, int LastGap, int Shortfall, int LatestEntry, int EarliestExit);

/// <summary>
/// Finds where along the center a ranking's longest chains, and those one shorter, can be in a given tier.
/// <para>
/// A chain enters the tier at some gap s and leaves it at a gap e ≥ s. Let F(s) be the longest chain of earlier tiers
/// before s, B(e) that of later tiers after e, and C(g) the number of the tier's entries before g. The chain's length
/// is (F(s) − C(s)) + (C(e) + B(e)), so the best chain that is in the tier at a gap is a prefix maximum of the first
/// term plus a suffix maximum of the second. The terms change only at a pile's top or an entry of the tier, which cut
/// the gaps into cells, and only a narrow window of cells can come near the longest length.
/// </para>
/// </summary>
internal sealed class TierCrossings(int items, int longestRanking)
{
    private const int WorkPerCell = 10;

    private readonly Cell[] _cells = new Cell[longestRanking + 1];
    private readonly Crossing[] _found = new Crossing[longestRanking + 1];

    public long Work { get; private set; }

    /// <summary>The crossings, last first. The next call overwrites them.</summary>
    /// <param name="tops">The tops after dealing the positions of the earlier tiers.</param>
    /// <param name="tier">The tier's positions, increasing.</param>
    /// <param name="mirroredTops">
    /// The tops after dealing the later tiers backward, positions counted from the end.
    /// </param>
    /// <param name="longest">The length of the ranking's longest chain.</param>
    public ReadOnlySpan<Crossing> Find(
        ReadOnlySpan<int> tops, ReadOnlySpan<int> tier, ReadOnlySpan<int> mirroredTops, int longest)
    {
        int outside = longest - 1 - tier.Length;
        int firstGap = WindowStart(tops, mirroredTops, outside);
        int lastGap = items - WindowStart(mirroredTops, tops, outside);
        Span<Cell> cells = Cut(tops, tier, mirroredTops, firstGap, lastGap);

        (int found, int bestAfter, int exit) = (0, int.MinValue, 0);
        for (int index = cells.Length - 1; index >= 0; lastGap = cells[index--].FirstGap - 1)
        {
            Cell cell = cells[index];
            if (cell.After >= bestAfter)
                (bestAfter, exit) = (cell.After, lastGap);
            int shortfall = longest - cell.BestBefore - bestAfter;
            if (shortfall > 1)
                continue;
            if (found > 0 && _found[found - 1].LatestEntry == cell.Entry && _found[found - 1].EarliestExit == exit)
                _found[found - 1] = _found[found - 1] with { FirstGap = cell.FirstGap };
            else
                _found[found++] = new(cell.FirstGap, lastGap, shortfall, cell.Entry, exit);
        }

        return new(_found, 0, found);
    }

    // The first gap at which the other tiers can give a chain the wanted number of entries. A pile more adds at most
    // one, so a chain that is short by several skips as many piles.
    private int WindowStart(ReadOnlySpan<int> near, ReadOnlySpan<int> far, int wanted)
    {
        for (int piles = 0; ; Work += WorkPerCell)
        {
            int gap = piles == 0 ? 0 : near[piles - 1] + 1;
            int shortfall = wanted - piles - Patience.PileFor(far, items - 1 - gap);
            if (shortfall <= 0)
                return gap;
            piles += shortfall;
        }
    }

    private Span<Cell> Cut(
        ReadOnlySpan<int> tops, ReadOnlySpan<int> tier, ReadOnlySpan<int> mirroredTops, int firstGap, int lastGap)
    {
        int before = Patience.PileFor(tops, firstGap - 1), within = Patience.PileFor(tier, firstGap - 1);
        int after = Patience.PileFor(mirroredTops, items - 1 - firstGap);
        (int count, int bestBefore, int entry) = (0, int.MinValue, 0);
        for (int gap = firstGap; gap <= lastGap;)
        {
            if (before - within >= bestBefore)
                (bestBefore, entry) = (before - within, gap);
            _cells[count++] = new(gap, bestBefore, entry, within + after);

            int nextBefore = before < tops.Length ? tops[before] : items;
            int nextWithin = within < tier.Length ? tier[within] : items;
            int nextAfter = after > 0 ? items - 1 - mirroredTops[after - 1] : items;
            int next = Math.Min(nextBefore, Math.Min(nextWithin, nextAfter));
            before += next == nextBefore ? 1 : 0;
            within += next == nextWithin ? 1 : 0;
            after -= next == nextAfter ? 1 : 0;
            gap = next + 1;
        }

        Work += (long)count * WorkPerCell;
        return _cells.AsSpan(0, count);
    }

    // BestBefore is the prefix maximum of F − C, last reached in the cell that starts at Entry. After is C + B.
    private readonly record struct Cell(int FirstGap, int BestBefore, int Entry, int After);
}
