using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

using static Ulam.Vectors.Branchless;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Sequence alignment in time n² log n, for sequences in which an item has few places. It goes through A place by place
/// and fills only the tables of <see cref="PrefixAlignments"/>. What comes before a match is the best of the earlier
/// matches of each kind, and a Fenwick tree gives those of its own kind.
/// </summary>
internal sealed class SparseAlignment : HeaviestAlignment
{
    private readonly PrefixAlignments _tables;

    // Fenwick trees over the second places of the matches so far. For AB and AC, each node is a row over the third.
    private readonly int[] _treeAB, _treeAC, _treeBC;
    private readonly int[] _row, _beforeBC;

    // For a match of A and B, the heaviest alignment that ends in it together with each match of A and C at that place.
    private readonly int[,] _endingInAll;

    /// <summary>Makes room for each of these triples.</summary>
    public SparseAlignment(IReadOnlyList<Triple> triples)
    {
        (int longest, int matches) = (triples.Max(triple => triple.Longest), triples.Max(triple => triple.MostMatches));
        int RoomFor(int count) => (longest + 1) * count;
        _tables = new(RoomFor(matches));
        (_treeAB, _treeAC) = (new int[RoomFor(Padded(longest))], new int[RoomFor(Padded(longest))]);
        (_treeBC, _row, _beforeBC) = (new int[longest + 1], new int[Padded(longest)], new int[matches]);
        _endingInAll = new int[matches, triples.Max(triple => triple.OfAC.MostAtOnePlace)];
    }

    public override int Find(Triple triple, ReadOnlySpan<int> prices, Span<int> subgradient)
    {
        Fill(triple, prices);
        (int A, int B, int C) end = triple.Lengths;
        int heaviest = _tables.Heaviest(end.A, end.B, end.C);
        for (int missing = heaviest; missing > 0;)
        {
            (int price, end) = LastMatch(triple, missing, end);
            missing -= prices[price];
            subgradient[price]--;
        }

        return heaviest;
    }

    /// <summary>Finds the heaviest alignments of all prefixes.</summary>
    public static PrefixAlignments Tabulate(Triple triple, ReadOnlySpan<int> prices)
    {
        var own = new SparseAlignment([triple]);
        own.Fill(triple, prices);
        return own._tables;
    }

    private static int Padded(int length) => (length / Vector<int>.Count + 1) * Vector<int>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raise(Span<int> row, ReadOnlySpan<int> other)
    {
        Span<Vector<int>> own = MemoryMarshal.Cast<int, Vector<int>>(row);
        ReadOnlySpan<Vector<int>> others = MemoryMarshal.Cast<int, Vector<int>>(other)[..own.Length];
        for (int at = 0; at < own.Length; at++)
            own[at] = Vector.Max(own[at], others[at]);
    }

    // Gives each number the largest up to it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeRunningMaximum(Span<int> row)
    {
        Vector128<int> before = Vector128<int>.Zero;
        foreach (ref Vector128<int> four in MemoryMarshal.Cast<int, Vector128<int>>(row))
        {
            Vector128<int> own = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(0, 0, 1, 2)));
            own = Vector128.Max(own, Vector128.Shuffle(own, Vector128.Create(0, 1, 0, 1)));
            four = own = Vector128.Max(own, before);
            before = Vector128.Shuffle(own, Vector128.Create(3));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Triple triple, ReadOnlySpan<int> prices)
    {
        PrefixAlignments tables = _tables;
        (tables.AB.Matches, tables.AC.Matches, tables.BC.Matches) = (triple.OfAB, triple.OfAC, triple.OfBC);
        Side ab = new(tables.AB, _treeAB, triple.Lengths.B, triple.OfBC.Firsts, Triple.AB);
        Side ac = new(tables.AC, _treeAC, triple.Lengths.C, triple.OfBC.Seconds, Triple.AC);
        _treeAB.AsSpan(0, (ab.Length + 1) * Padded(ac.Length)).Clear();
        _treeAC.AsSpan(0, (ac.Length + 1) * Padded(ab.Length)).Clear();
        _beforeBC.AsSpan(0, triple.OfBC.Count).Clear();
        for (int a = 0; a <= triple.Lengths.A; a++)
        {
            // Going down, no match at this place can follow another.
            for ((int start, int match) = triple.OfAB.At(a); --match >= start;)
                AddMatch(in ab, in ac, tables.BC, match, prices);
            for ((int start, int match) = triple.OfAC.At(a); --match >= start;)
                AddMatch(in ac, in ab, tables.BC, match, prices);
            ChainBC(tables.BC, a, ac.Length, prices);
        }
    }

    // Takes in a match of A with one of B and C. The other of them is its third sequence.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMatch(in Side own, in Side third, EndingInMatches bc, int match, ReadOnlySpan<int> prices)
    {
        (int a, int second, int item) = own.Table.Matches.All[match];
        Span<int> row = _row.AsSpan(0, Padded(third.Length));
        FindBefore(row, in own, in third, bc, a, second);

        bool isB = own.Price == Triple.AB;
        (int all, int allEnd) = isB ? third.Table.Matches.At(a) : (0, 0);
        ReadOnlySpan<int> placesOfAll = third.Table.Matches.Seconds.AsSpan(all..allEnd);
        for (int index = 0; index < placesOfAll.Length; index++)
            _endingInAll[match, index] = row[placesOfAll[index] - 1] + prices[Triple.PriceOf(item, Triple.All)];
        Vector<int> price = new(prices[Triple.PriceOf(item, own.Price)]);
        foreach (ref Vector<int> some in MemoryMarshal.Cast<int, Vector<int>>(row))
            some += price;

        // The row rises, so a match of all three lifts only its start.
        for (int index = 0; index < placesOfAll.Length; index++)
        {
            int ofAll = _endingInAll[match, index];
            for (int place = placesOfAll[index]; place < row.Length && row[place] < ofAll; place++)
                row[place] = ofAll;
        }

        own.Table.Set(match, row[..(third.Length + 1)]);
        for (int node = second; node <= own.Length; node += node & -node)
            Raise(own.Tree.AsSpan(node * row.Length, row.Length), row);
        Span<int> beforeBC = _beforeBC.AsSpan(0, bc.Matches.Count);
        (int[] ownPlaces, int[] thirdPlaces) = (own.PlacesOfBC, third.PlacesOfBC);
        for (int later = isB ? bc.Matches.UpTo[second] : 0; later < beforeBC.Length; later++)
            beforeBC[later] = Max(beforeBC[later], IfBelow(second, ownPlaces[later], row[thirdPlaces[later] - 1]));
    }

    // The heaviest alignment before these two places, for each prefix of the third sequence.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindBefore(Span<int> row, in Side own, in Side third, EndingInMatches bc, int a, int second)
    {
        row.Clear();
        for (int node = second - 1; node > 0; node -= node & -node)
            Raise(row, own.Tree.AsSpan(node * row.Length, row.Length));

        int[] places = third.Table.Matches.Seconds, ownPlaces = own.PlacesOfBC;
        ReadOnlySpan<int> earlier = third.Table.At(second - 1)[..third.Table.Matches.UpTo[a - 1]];
        for (int match = 0; match < earlier.Length; match++)
            row[places[match]] = Max(row[places[match]], earlier[match]);

        places = third.PlacesOfBC;
        earlier = bc.At(a - 1)[..bc.Matches.UpTo[own.Price == Triple.AB ? second - 1 : ^1]];
        for (int match = 0; match < earlier.Length; match++)
            row[places[match]] = Max(row[places[match]], IfBelow(ownPlaces[match], second, earlier[match]));
        TakeRunningMaximum(row);
    }

    // A match of B and C follows the best of the matches with A, or another of its own kind. Only one that has risen at
    // this place of A can raise another, so the tree holds just those.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChainBC(EndingInMatches bc, int a, int lengthOfC, ReadOnlySpan<int> prices)
    {
        Span<int> tree = _treeBC.AsSpan(0, lengthOfC + 1), ending = bc.At(a);
        tree.Clear();
        if (a == 0)
            ending.Clear();
        else
            bc.At(a - 1).CopyTo(ending);

        (Match[] all, int[] beforeBC, int firstRisen) = (bc.Matches.All, _beforeBC, lengthOfC);
        foreach (int match in bc.Matches.ChainOrder)
        {
            (_, int c, int item) = all[match];
            int best = beforeBC[match];
            for (int node = c - 1; node >= firstRisen; node &= node - 1)
                best = Max(best, tree[node]);
            if ((best += prices[Triple.PriceOf(item, Triple.BC)]) <= ending[match])
                continue;

            (ending[match], firstRisen) = (best, Math.Min(firstRisen, c));
            for (int node = c; node < tree.Length && tree[node] < best; node += node & -node)
                tree[node] = best;
        }
    }

    // Finds a match within the prefixes that ends an alignment of the weight still missing, and returns its price and
    // the prefixes before it. It is usually near the end, so the three kinds of match are searched in step.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Price, (int, int, int) Before) LastMatch(Triple triple, int missing, (int A, int B, int C) end)
    {
        (Matches ofAB, Matches ofAC, Matches ofBC) = (triple.OfAB, triple.OfAC, triple.OfBC);
        int ab = ofAB.UpTo[end.A], ac = ofAC.UpTo[end.A], bc = ofBC.UpTo[end.B];
        while (ab > 0 || ac > 0 || bc > 0)
        {
            if (--ab >= 0 && ofAB.Seconds[ab] <= end.B && _tables.AB.At(end.C)[ab] == missing)
            {
                (int a, int b, int item) = ofAB.All[ab];
                (int start, int stop) = ofAC.At(a);
                for (int match = start; match < stop; match++)
                {
                    if (ofAC.Seconds[match] <= end.C && _endingInAll[ab, match - start] == missing)
                        return (Triple.PriceOf(item, Triple.All), (a - 1, b - 1, ofAC.Seconds[match] - 1));
                }

                return (Triple.PriceOf(item, Triple.AB), (a - 1, b - 1, end.C));
            }

            if (--ac >= 0 && ofAC.Seconds[ac] <= end.C && _tables.AC.At(end.B)[ac] == missing)
            {
                (int a, int c, int item) = ofAC.All[ac];
                return (Triple.PriceOf(item, Triple.AC), (a - 1, end.B, c - 1));
            }

            if (--bc >= 0 && ofBC.Seconds[bc] <= end.C && _tables.BC.At(end.A)[bc] == missing)
            {
                (int b, int c, int item) = ofBC.All[bc];
                return (Triple.PriceOf(item, Triple.BC), (end.A, b - 1, c - 1));
            }
        }

        throw new UnreachableException("No match ends the heaviest alignment.");
    }

    /// <summary>B or C: its matches with A and their price, its length, and its places in those of B and C.</summary>
    private readonly record struct Side(EndingInMatches Table, int[] Tree, int Length, int[] PlacesOfBC, int Price);
}
