using Ulam.Vectors;

namespace Ulam.LowerBounds.Alignments;

/// <summary>Compares each result of a <see cref="HeaviestAlignment"/> with the cubic recurrence.</summary>
internal sealed class CheckedHeaviestAlignment(HeaviestAlignment tuned) : HeaviestAlignment
{
    public override int Find(Triple triple, ReadOnlySpan<int> prices, Span<int> subgradient)
    {
        (int a, int b, int c) = triple.Lengths;
        int heaviest = tuned.Find(triple, prices, subgradient);
        PlainTwin.RequireEqual("The heaviest alignment", heaviest, Recurrence(triple, prices)[a + 1, b + 1, c + 1]);
        return heaviest;
    }

    /// <summary>Compares a triple's tables at every three prefixes.</summary>
    public static void Check(PrefixAlignments tables, Triple triple, ReadOnlySpan<int> prices)
    {
        long[,,] plain = Recurrence(triple, prices);
        for (int a = 0; a <= triple.Lengths.A; a++)
        {
            for (int b = 0; b <= triple.Lengths.B; b++)
            {
                for (int c = 0; c <= triple.Lengths.C; c++)
                    PlainTwin.RequireEqual("A table's entry", tables.Heaviest(a, b, c), plain[a + 1, b + 1, c + 1]);
            }
        }
    }

    // Index i + 1 is the prefix of i items, so that index 0 can stand before the empty prefix.
    private static long[,,] Recurrence(Triple triple, ReadOnlySpan<int> prices)
    {
        (int[] a, int[] b, int[] c) = triple.Sequences;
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

        return best;
    }
}
