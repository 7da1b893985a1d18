using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Three rankings, each written as a sequence of items, and the places at which two of the sequences match. Every item
/// has four prices: for being kept by just A and B, by just A and C, by just B and C, and by all three.
/// </summary>
internal sealed class Triple
{
    public const int AB = 0, AC = 1, BC = 2, All = 3, PricesPerItem = 4;

    public Triple(int[] a, int[] b, int[] c)
    {
        // An item that only one of them has matches nothing.
        HashSet<int> shared = [.. a.Intersect(b), .. a.Intersect(c), .. b.Intersect(c)];
        int[] Shared(int[] sequence) => Array.FindAll(sequence, shared.Contains);
        int[] SharedUpTo(int[] sequence)
        {
            int count = 0;
            return [0, .. sequence.Select(item => shared.Contains(item) ? ++count : count)];
        }

        PrefixLengths = (SharedUpTo(a), SharedUpTo(b), SharedUpTo(c));
        (a, b, c) = (Shared(a), Shared(b), Shared(c));
        Sequences = (a, b, c);
        Lengths = (a.Length, b.Length, c.Length);
        (OfAB, OfAC, OfBC) = (new(a, b), new(a, c), new(b, c));
    }

    public (int[] A, int[] B, int[] C) Sequences { get; }

    public (int A, int B, int C) Lengths { get; }

    /// <summary>What is left in <see cref="Sequences"/> of each prefix of the sequences that it was given.</summary>
    public (int[] A, int[] B, int[] C) PrefixLengths { get; }

    public Matches OfAB { get; }

    public Matches OfAC { get; }

    public Matches OfBC { get; }

    /// <summary>The counted work of finding its heaviest alignment.</summary>
    public long Work => HeaviestAlignment.Work(Lengths, (OfAB.Count + OfAC.Count + OfBC.Count) / 3);

    public int Longest => Math.Max(Lengths.A, Math.Max(Lengths.B, Lengths.C));

    public int MostMatches => Math.Max(OfAB.Count, Math.Max(OfAC.Count, OfBC.Count));

    /// <summary>The index of one of an item's four prices.</summary>
    public static int PriceOf(int item, int keepers) => item * PricesPerItem + keepers;

    /// <summary>Which of these three rankings, as bits, must keep an item for this price of it to be charged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int KeepersOf((int A, int B, int C) members, int price) =>
        (price == BC ? 0 : 1 << members.A) | (price == AC ? 0 : 1 << members.B) | (price == AB ? 0 : 1 << members.C);
}
