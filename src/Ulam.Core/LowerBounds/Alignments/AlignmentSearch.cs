using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Searching;

namespace Ulam.LowerBounds.Alignments;

/// <summary>An item, and the rankings that keep it, as bits.</summary>
internal readonly record struct KeptItem(int Item, int Keepers);

/// <summary>
/// Decides whether some order moves less than a target weight, by a depth-first search over the alignments of all the
/// sequences in which each item is matched at most once. It is the dynamic program of multiple sequence alignment, cut
/// down by an <see cref="AlignmentEstimate"/>. It grows about tenfold with each move from that bound to the target.
/// </summary>
/// <remarks>
/// Read an order from the back, and match each item in the rankings that keep it. That is such an alignment. In turn,
/// any such alignment gives an order that keeps all it matches. So the search is exact for the entries of the layout.
/// </remarks>
internal sealed class AlignmentSearch
{
    // A node may have a branch for every subset of them, and its step cannot be split.
    private const int MaxMembers = 12;

    // About 80 MB. A state that is not remembered may only be searched again.
    private const int MaxRemembered = 1 << 21;

    private readonly AlignmentEstimate _estimate;
    private readonly int[][] _sequences;
    private readonly bool _isChecked;
    private readonly List<PartialAlignment> _path;
    private readonly PartialAlignment[] _scratch; // One for each ranking that is being decided, and one more.
    private readonly List<Branch> _branches = [];
    private readonly Dictionary<Fingerprint, long> _leastMoved = [];
    private readonly int[] _withinReach;
    private readonly List<int> _reached = [];
    private long _target;

    public AlignmentSearch(AlignmentEstimate estimate, bool isChecked)
    {
        (_estimate, _sequences, _isChecked) = (estimate, estimate.Layout.Sequences, isChecked);
        _path = [new(estimate)];
        _scratch = [.. Enumerable.Range(0, _sequences.Length + 2).Select(_ => _path[0].Copy())];
        _withinReach = new int[estimate.Layout.RankedBy.Length];
    }

    /// <summary>The alignment below the target that the last step of <see cref="Run"/> has met, if any.</summary>
    public KeptItem[]? Found { get; private set; }

    /// <summary>Where this is false after a whole <see cref="Run"/>, no alignment is below the target.</summary>
    public bool HasFound { get; private set; }

    public static bool Takes(AlignmentLayout layout) =>
        layout.Sequences.Length <= MaxMembers && AlignmentEstimate.Fits(layout);

    /// <summary>Searches, and yields the work, at once wherever it has found an alignment.</summary>
    public IEnumerable<long> Run(long target)
    {
        (_target, HasFound) = (target, false);
        _branches.Clear();
        _leastMoved.Clear();
        var matches = new KeptItem[_withinReach.Length];
        for (int depth = 0; depth >= 0; depth = TakeBranch(matches))
        {
            // Any match would only lower the weight, so an alignment that has a branch is not worth showing.
            int branches = _branches.Count;
            Expand(depth);
            HasFound |= _path[depth].Moved < target;
            Found = _path[depth].Moved < target && _branches.Count == branches ? matches[..depth] : null;
            if (Found is not null || _estimate.Work >= SteppedSearch.StepWork)
                yield return TakeWork();
        }

        Found = null;
        yield return TakeWork();
    }

    private long TakeWork()
    {
        (long work, _estimate.Work) = (_estimate.Work, 0);
        return work;
    }

    // Goes down the newest branch that is still the cheapest way to its state, and returns its depth, or else −1.
    private int TakeBranch(KeptItem[] matches)
    {
        while (_branches.Count > 0)
        {
            Branch branch = _branches[^1];
            _branches.RemoveAt(_branches.Count - 1);
            if (_leastMoved.TryGetValue(branch.Fingerprint, out long least) && least < branch.Moved)
                continue;
            if (_path.Count == branch.Depth + 1)
                _path.Add(_path[0].Copy());
            _path[branch.Depth + 1].CopyFrom(_path[branch.Depth]).Match(branch.Next.Item, branch.Next.Keepers);
            matches[branch.Depth] = branch.Next;
            return branch.Depth + 1;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int depth)
    {
        PartialAlignment node = _path[depth];
        int first = _branches.Count;
        FindWithinReach(node);
        foreach (int item in _reached)
        {
            // A ranking whose sequence ends in the item loses nothing by keeping it too, and saves its weight.
            int undecided = _withinReach[item];
            for (int member = 0; member < _sequences.Length; member++)
            {
                if (node.EndOf(member) > 0 && _sequences[member][node.EndOf(member) - 1] == item)
                    undecided &= ~(1 << member);
            }

            if (int.PopCount(_withinReach[item]) >= 2)
            {
                _scratch[0].CopyFrom(node).Restrict(item, _withinReach[item]);
                ChooseKeepers(depth, item, undecided, level: 0);
            }

            _withinReach[item] = 0;
        }

        // The most promising branch goes first, so that a state is seldom reached again at a lower cost.
        CollectionsMarshal.AsSpan(_branches)[first..].Sort();
    }

    // To keep an item next, a ranking must drop all that follows it. Where that alone takes the bound to the target, so
    // does dropping more.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindWithinReach(PartialAlignment node)
    {
        _reached.Clear();
        for (int member = 0; member < _sequences.Length; member++)
        {
            PartialAlignment shortened = _scratch[0].CopyFrom(node);
            for (int end = node.EndOf(member); end > 0; end--)
            {
                int item = _sequences[member][end - 1];
                if (!node.IsOpen(item) || (_withinReach[item] >> member & 1) != 0)
                    continue;
                shortened.Shorten(member, end);
                if (IsCutOff(shortened))
                    break;
                if (_withinReach[item] == 0)
                    _reached.Add(item);
                _withinReach[item] |= 1 << member;
            }
        }
    }

    // Tries each undecided ranking with and without the item. The others that may keep it do.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseKeepers(int depth, int item, int undecided, int level)
    {
        PartialAlignment own = _scratch[level];
        for (; own.IsOpen(item) && !IsCutOff(own); undecided &= undecided - 1)
        {
            if (undecided == 0)
            {
                var next = new KeptItem(item, own.MayKeep(item));
                own.Match(item, next.Keepers);
                if (!IsCutOff(own))
                    AddBranch(new(depth, next, own.LowerBound, own.Moved, own.Fingerprint));
                return;
            }

            int member = int.TrailingZeroCount(undecided);
            _scratch[level + 1].CopyFrom(own).ShortenTo(member, item);
            ChooseKeepers(depth, item, undecided & (undecided - 1), level + 1);
            own.Restrict(item, ~(1 << member));
        }
    }

    private bool IsCutOff(PartialAlignment alignment)
    {
        if (_isChecked)
            alignment.Check();
        return alignment.LowerBound >= _target;
    }

    // Two alignments with the same state can go on in the same ways, so only the cheaper one needs to.
    private void AddBranch(Branch branch)
    {
        _estimate.Work += 100 + 10 * _sequences.Length;
        bool isKnown = _leastMoved.TryGetValue(branch.Fingerprint, out long least);
        if (isKnown && least <= branch.Moved)
            return;
        if (isKnown || _leastMoved.Count < MaxRemembered)
            _leastMoved[branch.Fingerprint] = branch.Moved;
        _branches.Add(branch);
    }

    private readonly record struct Branch(
        int Depth, KeptItem Next, long LowerBound, long Moved, Fingerprint Fingerprint) : IComparable<Branch>
    {
        public int CompareTo(Branch other) => other.LowerBound.CompareTo(LowerBound);
    }
}
