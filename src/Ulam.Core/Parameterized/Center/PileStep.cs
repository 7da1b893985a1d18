using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// This project's guide step: at most 2(d + 1)(2(d + b) − 1) moves for radius d and budget b, whatever the number of
/// items. docs/paper.md has the proof in full.
/// </summary>
/// <remarks>
/// CandidateCenter and guide order any two items of a patience pile oppositely, so all of a pile but one must move on
/// the way from one of them to the center. Piles with d + 1 such items in all outlast the guide's d moves: one item
/// moves in the candidate only. The center has that item within d of the guide's index, and the candidate's other b − 1
/// moves shift it by at most one each.
/// </remarks>
internal sealed class PileStep(int radius) : IGuideStep
{
    private readonly List<(int Size, int Pile)> _tallPiles = [];
    private int[] _tops = [];
    private int[] _pileAt = [];
    private int[] _sizeOf = [];

    public bool IsCertain => true;

    public int GuidesToCompare => 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMoves(ReadOnlySpan<int> indices, int budget, List<Relocation> moves, Turn turn)
    {
        int items = indices.Length, slack = radius + budget - 1;
        if (_tops.Length != items)
            (_tops, _pileAt, _sizeOf) = (new int[items], new int[items], new int[items]);

        Span<int> toTake = ChooseFrom(Deal(indices));
        for (int from = 0; from < items; from++)
        {
            int inGuide = indices[from];
            if (toTake[_pileAt[from]]-- > 0)
                Relocation.AddRange(moves, from, Math.Max(inGuide - slack, 0), Math.Min(inGuide + slack, items - 1));
        }

        turn.Spend(100 + 12L * items + 3L * moves.Count);
    }

    // Returns the size of each pile.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> Deal(ReadOnlySpan<int> indices)
    {
        Array.Clear(_sizeOf);
        int piles = 0;
        for (int at = 0; at < indices.Length; at++)
        {
            int pile = _pileAt[at] = Patience.PileFor(_tops.AsSpan(0, piles), indices[at]);
            _tops[pile] = indices[at];
            _sizeOf[pile]++;
            piles = Math.Max(piles, pile + 1);
        }

        return _sizeOf.AsSpan(0, piles);
    }

    // Turns sizes into how many items to take. Each pile used costs one item extra, so the tallest go first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> ChooseFrom(Span<int> sizeOf)
    {
        _tallPiles.Clear();
        for (int pile = 0; pile < sizeOf.Length; pile++)
        {
            if (sizeOf[pile] > 1)
                _tallPiles.Add((sizeOf[pile], pile));
        }

        _tallPiles.Sort();
        sizeOf.Clear();
        for (int needed = radius + 1, next = _tallPiles.Count - 1; needed > 0; next--)
        {
            (int size, int pile) = _tallPiles[next];
            sizeOf[pile] = Math.Min(size, needed + 1);
            needed -= sizeOf[pile] - 1;
        }

        return sizeOf;
    }
}
