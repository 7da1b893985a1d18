using Ulam.Vectors;

namespace Ulam.LowerBounds.Alignments;

/// <summary>Compares each result of a <see cref="HeaviestAlignment"/> with the cubic recurrence.</summary>
internal sealed class CheckedHeaviestAlignment(HeaviestAlignment tuned) : HeaviestAlignment
{
    public override int Find(Triple triple, ReadOnlySpan<int> prices, Span<int> subgradient)
    {
        (int[] a, int[] b, int[] c) = triple.Sequences;

        // Index i + 1 is the prefix of i items, so that index 0 can stand before the empty prefix.
        long[,,] best = new long[a.Length + 2, b.Length + 2, c.Length + 2];
        for (int i = 1; i <= a.Length + 1; i++)
        {
            for (int j = 1; j <= b.Length + 1; j++)
            {
                for (int k = 1; k <= c.Length + 1; k++)
                {
                    (int x, int y, int z) = (i > 1 ? a[i - 2] : -1, j > 1 ? b[j - 2] : -2, k > 1 ? c[k - 2] : -3);
                    long own = Math.Max(Math.Max(best[i - 1, j, k], best[i, j - 1, k]), best[i, j, k - 1]);
                    if (x == y)
                        own = Math.Max(own, best[i - 1, j - 1, k] + prices[Triple.PriceOf(x, Triple.AB)]);
                    if (x == z)
                        own = Math.Max(own, best[i - 1, j, k - 1] + prices[Triple.PriceOf(x, Triple.AC)]);
                    if (y == z)
                        own = Math.Max(own, best[i, j - 1, k - 1] + prices[Triple.PriceOf(y, Triple.BC)]);
                    if (x == y && y == z)
                        own = Math.Max(own, best[i - 1, j - 1, k - 1] + prices[Triple.PriceOf(x, Triple.All)]);
                    best[i, j, k] = own;
                }
            }
        }

        int heaviest = tuned.Find(triple, prices, subgradient);
        PlainTwin.RequireEqual("The heaviest alignment", heaviest, best[a.Length + 1, b.Length + 1, c.Length + 1]);
        return heaviest;
    }
}
