using System.Diagnostics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Tells how far an order would be from one ranking after any single move, in a few steps a move. A chain is a common
/// subsequence of the two. After the move, a longest chain either skips the moved item, or joins at its new place the
/// best chain before it to the best chain after it. Neither of those can hold the item, so one forward and one backward
/// patience pass over the unmoved order serve for every move.
/// </summary>
internal sealed class MoveEffects(int items)
{
    private readonly PermutationDistance _metric = new(items);
    private readonly int[] _indices = new int[items];
    private readonly int[] _scratch = new int[items];
    private readonly (int Own, int Longest)[] _endingAt = new (int, int)[items]; // Longest: here or earlier.
    private readonly (int Own, int Longest)[] _startingAt = new (int, int)[items]; // Longest: here or later.
    private int _longest;
    private bool _isChecked;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<int> order, ReadOnlySpan<int> ranking, Turn turn)
    {
        turn.Spend(50 + 16L * items);
        _isChecked = turn.Bounds.Problem.IsChecked;
        _metric.IndicesIn(ranking, order).CopyTo(_indices);
        Deal(_endingAt, 0, 1);
        _longest = Deal(_startingAt, items - 1, -1);

        // The scratch now counts, for each i, the items that come i-th in some longest chain.
        Array.Clear(_scratch);
        for (int index = 0; index < items; index++)
        {
            if (IsOnLongestChain(index))
                _scratch[_endingAt[index].Own - 1]++;
        }
    }

    public int DistanceAfter(Relocation move)
    {
        int distance = FromChains(move);
        if (_isChecked && distance != items - Patience.Deal(move.AppliedTo(_indices)))
            throw new UnreachableException($"The distance after {move} differs from that of the moved order.");
        return distance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FromChains(Relocation move)
    {
        bool isOnEveryLongestChain = IsOnLongestChain(move.From) && _scratch[_endingAt[move.From].Own - 1] == 1;
        int without = items - _longest + (isOnEveryLongestChain ? 1 : 0);

        // A kept item's two indices differ by at most the distance.
        int target = _indices[move.From];
        if (Math.Abs(move.To - target) >= without)
            return without;

        // Keeping the item pays where the chains before and after it are together as long as the best one without it.
        // Each scan stops where no chain is left that is long enough, which is mostly after a step or two.
        int needed = items - without, gap = move.Gap;
        int tooShort = needed - (gap < items ? _startingAt[gap].Longest : 0) - 1, before = Math.Max(tooShort, 0);
        for (int index = gap - 1; index >= 0 && _endingAt[index].Longest > before; index--)
        {
            if (_indices[index] < target)
                before = Math.Max(before, _endingAt[index].Own);
        }

        if (before == tooShort)
            return without;
        needed -= before;
        for (int index = gap; needed > 0 && index < items && _startingAt[index].Longest >= needed; index++)
        {
            if (_indices[index] > target && _startingAt[index].Own >= needed)
                return without - 1;
        }

        return needed > 0 ? without : without - 1;
    }

    private bool IsOnLongestChain(int index) => _endingAt[index].Own + _startingAt[index].Own - 1 == _longest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Deal(Span<(int Own, int Longest)> chains, int first, int direction)
    {
        Span<int> tops = _scratch, indices = _indices;
        int piles = 0;
        for (int index = first; (uint)index < (uint)indices.Length; index += direction)
        {
            int value = direction * indices[index], pile = Patience.PileFor(tops[..piles], value);
            tops[pile] = value;
            piles = Math.Max(piles, pile + 1);
            chains[index] = (pile + 1, piles);
        }

        return piles;
    }
}
