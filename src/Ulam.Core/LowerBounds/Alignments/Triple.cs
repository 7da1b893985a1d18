namespace Ulam.LowerBounds.Alignments;

/// <summary>The same item at a place in each of two sequences. Places count from 1.</summary>
internal readonly record struct Match(int First, int Second, int Item);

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
        (a, b, c) = (Shared(a), Shared(b), Shared(c));
        Sequences = (a, b, c);
        Lengths = (a.Length, b.Length, c.Length);
        (OfAB, OfAC, OfBC) = (new(a, b), new(a, c), new(b, c));
    }

    public (int[] A, int[] B, int[] C) Sequences { get; }

    public (int A, int B, int C) Lengths { get; }

    public Matches OfAB { get; }

    public Matches OfAC { get; }

    public Matches OfBC { get; }

    /// <summary>The index of one of an item's four prices.</summary>
    public static int PriceOf(int item, int keepers) => item * PricesPerItem + keepers;
}

/// <summary>The matches of two sequences, in rising order of their first place and then their second.</summary>
internal sealed class Matches
{
    public Matches(int[] first, int[] second)
    {
        ILookup<int, int> placesOf = second.Index().ToLookup(place => place.Item, place => place.Index + 1);
        List<Match> all = [];
        UpTo = new int[first.Length + 1];
        for (int place = 1; place <= first.Length; place++)
        {
            all.AddRange(placesOf[first[place - 1]].Select(other => new Match(place, other, first[place - 1])));
            UpTo[place] = all.Count;
        }

        All = [.. all];
    }

    public Match[] All { get; }

    /// <summary>How many matches have at most this first place.</summary>
    public int[] UpTo { get; }

    /// <summary>The matches with this first place. Place 0 has none.</summary>
    public (int Start, int End) At(int place) => (place > 0 ? UpTo[place - 1] : 0, UpTo[place]);
}
