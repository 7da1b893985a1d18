using Ulam.Vectors;

namespace Ulam.LowerBounds.Tuples;

/// <summary>Compares each result of <see cref="KeptSubsets"/> with a plain table, a piece at a time.</summary>
internal sealed class CheckedKeptSubsets(KeptSubsets tuned) : KeptSubsets
{
    public override void Find(
        int length, int unit, ReadOnlySpan<int> tuples, ReadOnlySpan<int> prices, Span<int> values, Span<int> subsets)
    {
        tuned.Find(length, unit, tuples, prices, values, subsets);
        long[] valueOf = new long[1 << length];
        for (int piece = 0; piece < BatchSize; piece++)
        {
            Array.Clear(valueOf);
            for (int entry = 0; entry < length; entry++)
                valueOf[1 << entry] = unit;
            for (int tuple = 0; tuple < tuples.Length; tuple++)
                valueOf[tuples[tuple]] -= prices[tuple * BatchSize + piece];
            for (int bit = 1; bit < valueOf.Length; bit *= 2)
            {
                for (int set = bit; set < valueOf.Length; set = (set + 1) | bit)
                    valueOf[set] += valueOf[set - bit];
            }

            PlainTwin.RequireEqual("The best value of a piece", values[piece], valueOf.Max());
            PlainTwin.RequireEqual("The value of a piece's best subset", values[piece], valueOf[subsets[piece]]);
        }
    }
}
