using Ulam.Searching;

namespace Ulam.Heuristics.Polishing;

/// <summary>
/// The items in order of their weighted median place, a place being relative to the ranking's length.
/// </summary>
internal static class MedianPlaces
{
    // Evenly spaced rankings stand in for all where an item has more than this many.
    private const int MaxFrequency = 4096;

    /// <param name="cluster">The rankings.</param>
    /// <param name="fallback">
    /// Each item's place from 0 to 1, which breaks ties and places an item that no ranking has.
    /// </param>
    public static Order Of(Problem cluster, double[] fallback)
    {
        RankingTable table = cluster.Table;
        int[] placeOfEntry = Places(table);
        double[] medians = new double[table.ItemCount];
        int[] places = new int[Math.Min(cluster.Entries.MaxFrequency, MaxFrequency)];
        long[] weights = new long[places.Length];
        for (int item = 0; item < medians.Length; item++)
        {
            ReadOnlySpan<(int Ranking, int Entry)> occurrences = cluster.Entries.Of(item);
            int count = Math.Min(occurrences.Length, MaxFrequency);
            for (int index = 0; index < count; index++)
            {
                (int ranking, int entry) = occurrences[(int)((long)index * occurrences.Length / count)];
                (places[index], weights[index]) =
                    (placeOfEntry[table.StartOf(ranking) + entry], table.WeightOf(ranking));
            }

            double median = count == 0
                ? fallback[item]
                : Median(places.AsSpan(0, count), weights.AsSpan(0, count)) / int.MaxValue;
            medians[item] = median + 1e-8 * fallback[item];
        }

        return Order.SortedBy<double>(medians);
    }

    // The middle of each entry's tier, from 0 to int.MaxValue.
    private static int[] Places(RankingTable table)
    {
        int[] places = new int[table.EntryCount];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> tiers = table.TiersOf(ranking);
            double scale = int.MaxValue / (2.0 * tiers.Length);
            foreach ((int start, int end) in new EqualRuns(tiers))
                places.AsSpan(table.StartOf(ranking) + start, end - start).Fill((int)((start + end) * scale));
        }

        return places;
    }

    private static double Median(Span<int> values, Span<long> weights)
    {
        values.Sort(weights);
        long total = 0;
        foreach (long weight in weights)
            total += weight;

        int middle = 0;
        long below = weights[0];
        while (below < total - below)
            below += weights[++middle];
        return below == total - below ? values[middle] / 2.0 + values[middle + 1] / 2.0 : values[middle];
    }
}
