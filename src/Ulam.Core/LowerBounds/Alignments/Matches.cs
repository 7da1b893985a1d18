using System.Numerics;

namespace Ulam.LowerBounds.Alignments;

/// <summary>The same item at a place in each of two sequences. Places count from 1.</summary>
internal readonly record struct Match(int First, int Second, int Item);

/// <summary>The matches of two sequences, in rising order of their first place and then their second.</summary>
internal sealed class Matches
{
    public Matches(int[] first, int[] second)
    {
        ILookup<int, int> placesOf = second.Index().ToLookup(place => place.Item, place => place.Index + 1);
        List<int> firsts = [], seconds = [], chainOrder = [];
        UpTo = new int[first.Length + 1];
        for (int place = 1; place <= first.Length; place++)
        {
            seconds.AddRange(placesOf[first[place - 1]]);
            UpTo[place] = seconds.Count;
            for (int match = UpTo[place] - 1; match >= UpTo[place - 1]; match--)
            {
                firsts.Add(place);
                chainOrder.Add(match);
            }

            MostAtOnePlace = Math.Max(MostAtOnePlace, UpTo[place] - UpTo[place - 1]);
        }

        (Firsts, ChainOrder) = ([.. firsts], [.. chainOrder]);
        Seconds = [.. seconds, .. new int[Vector<int>.Count]];
        All = [.. firsts.Zip(seconds, (place, other) => new Match(place, other, first[place - 1]))];
    }

    public int Count => All.Length;

    public Match[] All { get; }

    public int[] Firsts { get; }

    /// <summary>It has room for a vector after the last match.</summary>
    public int[] Seconds { get; }

    /// <summary>The matches by rising first place and falling second, so none follows one at its own place.</summary>
    public int[] ChainOrder { get; }

    /// <summary>How many matches have at most this first place.</summary>
    public int[] UpTo { get; }

    /// <summary>The most matches with one first place. Only ties make it more than 1.</summary>
    public int MostAtOnePlace { get; }

    /// <summary>The matches with this first place. Place 0 has none.</summary>
    public (int Start, int End) At(int place) => (place > 0 ? UpTo[place - 1] : 0, UpTo[place]);
}
