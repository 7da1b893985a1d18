using System.Runtime.CompilerServices;

using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// An alignment of all the sequences, built from the back: what is left of each sequence, and which rankings may still
/// keep each item. An item is *open* while two of them may. Copying one takes the place of undoing a change.
/// </summary>
internal sealed class PartialAlignment
{
    private readonly AlignmentEstimate _estimate;
    private readonly int[][] _sequences;
    private readonly (int Triple, int A, int B, int C)[][] _triplesOf;
    private readonly bool[][] _isFirst; // By member and place from 0: the item is at no earlier place.
    private readonly int[] _ends, _mayKeep, _charges;
    private Fingerprint _closed;

    /// <summary>The empty alignment.</summary>
    public PartialAlignment(AlignmentEstimate estimate)
    {
        AlignmentLayout layout = estimate.Layout;
        (_estimate, _sequences) = (estimate, layout.Sequences);
        (int Triple, int A, int B, int C)[] triples =
            [.. layout.Members.Select((members, triple) => (triple, members.A, members.B, members.C))];
        _triplesOf = [.. _sequences.Select((_, member) =>
            Array.FindAll(triples, triple => triple.A == member || triple.B == member || triple.C == member))];
        _isFirst = [.. _sequences.Select(sequence => sequence.Select(new HashSet<int>().Add).ToArray())];
        (_ends, _mayKeep) = (Array.ConvertAll(_sequences, sequence => sequence.Length), [.. layout.RankedBy]);
        _charges = Array.ConvertAll(
            triples, own => estimate.Charges(own.Triple, _ends[own.A], _ends[own.B], _ends[own.C]));
        Moved = _mayKeep.Select((rankedBy, item) => estimate.Saving(item, rankedBy)).Sum();
        LowerBound = PlainLowerBound();
        DropClosedEnds();
    }

    private PartialAlignment(PartialAlignment other)
    {
        (_estimate, _sequences, _triplesOf, _isFirst) =
            (other._estimate, other._sequences, other._triplesOf, other._isFirst);
        (_ends, _mayKeep) = (new int[other._ends.Length], new int[other._mayKeep.Length]);
        _charges = new int[other._charges.Length];
        CopyFrom(other);
    }

    /// <summary>The weight that moves if nothing more is matched.</summary>
    public long Moved { get; private set; }

    /// <summary>No way to go on moves less weight.</summary>
    public long LowerBound { get; private set; }

    /// <summary>Equal for two that can go on in the same ways.</summary>
    public Fingerprint Fingerprint
    {
        get
        {
            Fingerprint sum = _closed;
            for (int member = 0; member < _ends.Length; member++)
                sum += Fingerprint.OfPair(member, _ends[member]);
            return sum;
        }
    }

    /// <summary>The length of what is left of a sequence.</summary>
    public int EndOf(int member) => _ends[member];

    /// <summary>The rankings, as bits, that may still keep the item.</summary>
    public int MayKeep(int item) => _mayKeep[item];

    public bool IsOpen(int item) => (_mayKeep[item] & (_mayKeep[item] - 1)) != 0;

    public PartialAlignment Copy() => new(this);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartialAlignment CopyFrom(PartialAlignment other)
    {
        other._ends.AsSpan().CopyTo(_ends);
        other._mayKeep.AsSpan().CopyTo(_mayKeep);
        other._charges.AsSpan().CopyTo(_charges);
        (Moved, LowerBound, _closed) = (other.Moved, other.LowerBound, other._closed);
        _estimate.Work += 20 + (_mayKeep.Length + _charges.Length) / 8;
        return this;
    }

    /// <summary>Cuts a sequence down to this length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shorten(int member, int end)
    {
        int[] ends = _ends, charges = _charges;
        if (end == ends[member])
            return;
        for (int place = end; place < ends[member]; place++)
        {
            if (_isFirst[member][place])
                Restrict(_sequences[member][place], ~(1 << member));
        }

        _estimate.Work += 20 + 8 * (ends[member] - end + _triplesOf[member].Length);
        ends[member] = end;
        long fall = 0;
        foreach ((int triple, int a, int b, int c) in _triplesOf[member])
            fall += charges[triple] - (charges[triple] = _estimate.Charges(triple, ends[a], ends[b], ends[c]));
        LowerBound += fall;
    }

    /// <summary>Cuts a sequence down so that it ends in the last place that it has of this item.</summary>
    public void ShortenTo(int member, int item) => Shorten(member, PlaceOf(member, item) + 1);

    /// <summary>Lets only these rankings, as bits, keep the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restrict(int item, int rankings)
    {
        bool wasOpen = IsOpen(item);
        LowerBound += _estimate.Surplus(item, _mayKeep[item]) - _estimate.Surplus(item, _mayKeep[item] &= rankings);
        if (wasOpen && !IsOpen(item))
            _closed += Fingerprint.OfNumber(item);
    }

    /// <summary>Makes the item the next from the back, kept by these rankings, as bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Match(int item, int keepers)
    {
        Restrict(item, 0);
        long saving = _estimate.Saving(item, keepers);
        (Moved, LowerBound) = (Moved - saving, LowerBound - saving);
        for (int rest = keepers; rest != 0; rest &= rest - 1)
        {
            int member = int.TrailingZeroCount(rest);
            Shorten(member, OpenEndBefore(member, PlaceOf(member, item)));
        }

        DropClosedEnds();
    }

    /// <summary>Compares the lower bound with one that is added up afresh.</summary>
    public void Check() => PlainTwin.RequireEqual("The bound of a partial alignment", LowerBound, PlainLowerBound());

    // What is still saved is its charges plus its surplus.
    private long PlainLowerBound() => Moved
        - _mayKeep.Select((rankings, item) => (long)_estimate.Surplus(item, rankings)).Sum()
        - _estimate.Layout.Members
            .Select((own, triple) => (long)_estimate.UncachedCharges(triple, _ends[own.A], _ends[own.B], _ends[own.C]))
            .Sum();

    private int PlaceOf(int member, int item) => _sequences[member].AsSpan(0, _ends[member]).LastIndexOf(item);

    private int OpenEndBefore(int member, int end)
    {
        while (end > 0 && !IsOpen(_sequences[member][end - 1]))
            end--;
        return end;
    }

    // An item that is not open can match nothing, so dropping it loses nothing.
    private void DropClosedEnds()
    {
        for (int member = 0; member < _ends.Length; member++)
            Shorten(member, OpenEndBefore(member, _ends[member]));
    }
}
