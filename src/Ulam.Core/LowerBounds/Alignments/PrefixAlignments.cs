using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// The price of the heaviest alignment of any three prefixes of a <see cref="Triple"/>, in quadratic memory. An
/// alignment ends in a match of two sequences, and a match of all three counts as one of A and B. So it is enough to
/// hold, for each match and each prefix of the third sequence, the heaviest alignment that ends in that match.
/// </summary>
/// <param name="room">The most numbers in each of the three tables.</param>
internal sealed class PrefixAlignments(int room)
{
    public EndingInMatches AB { get; } = new(room);

    public EndingInMatches AC { get; } = new(room);

    public EndingInMatches BC { get; } = new(room);

    /// <summary>How many numbers it holds for a triple.</summary>
    public static long SizeOf(Triple triple) => 3L * (triple.Longest + 1) * triple.MostMatches;

    /// <summary>For prefixes of these lengths.</summary>
    public int Heaviest(int a, int b, int c) =>
        Math.Max(AB.Heaviest(a, b, c), Math.Max(AC.Heaviest(a, c, b), BC.Heaviest(b, c, a)));
}

/// <summary>The heaviest alignment that ends in each match of two sequences, for each prefix of the third.</summary>
internal sealed class EndingInMatches(int room)
{
    private readonly int[] _heaviest = new int[room + Vector<int>.Count];

    public Matches Matches { get; set; } = new([], []);

    /// <summary>By match, for the prefix of this length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> At(int third) => _heaviest.AsSpan(third * Matches.Count, Matches.Count);

    /// <summary>Sets a match's value for each prefix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int match, ReadOnlySpan<int> byThird)
    {
        (int[] heaviest, int count) = (_heaviest, Matches.Count);
        for (int third = 0; third < byThird.Length; third++, match += count)
            heaviest[match] = byThird[third];
    }

    /// <summary>The heaviest that ends in a match within these prefixes, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Heaviest(int first, int second, int third)
    {
        (int[] seconds, int start, int count) = (Matches.Seconds, third * Matches.Count, Matches.UpTo[first]);
        Vector<int> best = Vector<int>.Zero, last = new(second);
        for (int match = 0; match < count; match += Vector<int>.Count)
        {
            Vector<int> fits = Vector.LessThanOrEqual(new Vector<int>(seconds, match), last)
                & Vector.LessThan(Vector<int>.Indices, new(count - match));
            best = Vector.Max(best, fits & new Vector<int>(_heaviest, start + match));
        }

        int heaviest = 0;
        for (int lane = 0; lane < Vector<int>.Count; lane++)
            heaviest = Math.Max(heaviest, best[lane]);
        return heaviest;
    }
}
