using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>Compares each result of a <see cref="HeaviestChain"/> with the quadratic recurrence.</summary>
internal sealed class CheckedHeaviestChain(HeaviestChain tuned) : HeaviestChain
{
    public override int Find(ReadOnlySpan<Link> links, Prices prices)
    {
        long[] endingAt = new long[links.Length];
        for (int last = 0; last < links.Length; last++)
        {
            for (int before = 0; before < last; before++)
            {
                if (links[before].Tier <= links[last].Tier)
                    endingAt[last] = Math.Max(endingAt[last], endingAt[before]);
            }

            endingAt[last] += prices.Values[links[last].Price];
        }

        int heaviest = tuned.Find(links, prices);
        PlainTwin.RequireEqual("The heaviest chain", heaviest, endingAt.DefaultIfEmpty().Max());
        return heaviest;
    }
}
