using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>Compares each result of a <see cref="BestSubset"/> with that of trying every subset by recursion.</summary>
internal sealed class CheckedBestSubset(BestSubset tuned) : BestSubset
{
    public override (int Value, uint Members) Find(ReadOnlySpan<int> gains, ReadOnlySpan<int> prices)
    {
        (int value, uint members) = tuned.Find(gains, prices);
        PlainTwin.RequireEqual("The best subset's value", value, BestFrom(0, 0, gains, prices));
        return (value, members);
    }

    // The most that the members from v on can add to the chosen ones. No price is negative, so a member that adds
    // nothing now never will.
    private static long BestFrom(int v, uint chosen, ReadOnlySpan<int> gains, ReadOnlySpan<int> prices)
    {
        if (v == gains.Length)
            return 0;

        long added = gains[v], without = BestFrom(v + 1, chosen, gains, prices);
        for (int u = 0; u < v; u++)
            added -= prices[PairIndex(u, v)] * (chosen >> u & 1);
        return added <= 0 ? without : Math.Max(without, added + BestFrom(v + 1, chosen | (1u << v), gains, prices));
    }
}
