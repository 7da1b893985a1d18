namespace Ulam.Rules;

/// <summary>
/// The rules that give each item a score from its places, and sort by it. Tied entries share the middle of their
/// tier's places. Scores are whole numbers, so that equal scores are recognised whatever the order of the rankings.
/// </summary>
internal static class PositionalRules
{
    // A place is held as a multiple of this fraction of its ranking's length. It is the least common multiple of
    // 1 to 40, so that places in short rankings of different lengths, where ties are common, are exact.
    private const long CommonLength = 5_342_931_457_063_200;

    // The constant k of Cormack, Clarke and Büttcher (2009).
    private const int FusionConstant = 60;

    public static ClusterOrder Apply(ConsensusRule rule, RankingTable table) => rule switch
    {
        ConsensusRule.Borda => Sort(MeanPlaces(table)),
        ConsensusRule.ReciprocalRankFusion => Sort(Array.ConvertAll(ReciprocalRanks(table), sum => -sum)),
        _ => Sort([.. MedianPlaces(table).Zip(MeanPlaces(table))]),
    };

    private static ClusterOrder Sort<TScore>(TScore[] scores)
        where TScore : IComparable<TScore>
    {
        var order = Order.SortedBy<TScore>(scores);
        var ties = new PositionRange[order.Count];
        for (int start = 0, end = 1; end <= ties.Length; end++)
        {
            if (end < ties.Length && scores[order.ItemAt[end]].CompareTo(scores[order.ItemAt[start]]) == 0)
                continue;
            ties.AsSpan(start..end).Fill(new(start, end - 1));
            start = end;
        }

        return new(order) { Ties = ties };
    }

    // Where every ranking has every item, the sums of the places order the items as Borda's points do. Otherwise an
    // item's sum is divided by the weight of the rankings that have it, and an item that none has comes last.
    private static Int128[] MeanPlaces(RankingTable table)
    {
        var sums = new Int128[table.ItemCount];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            // Subtracting the place of the last tier from every item's changes no comparison, and leaves the
            // unlisted items with nothing to add.
            long origin = table.HasImplicitLastTier ? LastTierPlace(table, table.LengthOf(ranking)) : 0;
            foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
            {
                Int128 points = Math.BigMul(table.WeightOf(ranking), PlaceOf(table, ranking, start, end) - origin);
                foreach (int item in table.ItemsOf(ranking)[start..end])
                    sums[item] += points;
            }
        }

        return RanksAllItems(table)
            ? sums
            : [.. sums.Zip(table.ListedWeights(), (sum, weight) => weight > 0 ? sum / weight : Int128.MaxValue)];
    }

    private static Int128[] ReciprocalRanks(RankingTable table)
    {
        var sums = new Int128[table.ItemCount];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
            {
                // Counted from 1, the middle place of the tier is (start + 1 + end) / 2.
                long reciprocal = long.MaxValue / (2 * FusionConstant + start + 1 + end);
                Int128 points = Math.BigMul(table.WeightOf(ranking), reciprocal);
                foreach (int item in table.ItemsOf(ranking)[start..end])
                    sums[item] += points;
            }
        }

        return sums;
    }

    private static long[] MedianPlaces(RankingTable table)
    {
        // An item's unlisted places are those of all last tiers, less the last tiers of the rankings that list it.
        // Rankings of one length have their last tiers at one place, so this list is short.
        (long Place, long Weight)[] lastTiers = !table.HasImplicitLastTier ? [] : [.. Enumerable.Range(0, table.Count)
            .AggregateBy(table.LengthOf, 0L, (weight, ranking) => weight + table.WeightOf(ranking))
            .Select(length => (LastTierPlace(table, length.Key), length.Value))];

        long[] placeOfEntry = PlacesOfEntries(table), medians = new long[table.ItemCount];
        var entries = new EntryIndex(table);
        var places = new WeightedMedian(lastTiers.Length + 2 * entries.MaxFrequency);
        for (int item = 0; item < medians.Length; item++)
        {
            foreach ((long place, long weight) in lastTiers)
                places.Add(place, weight);
            foreach ((int ranking, int entry) in entries.Of(item))
            {
                places.Add(placeOfEntry[table.StartOf(ranking) + entry], table.WeightOf(ranking));
                if (table.HasImplicitLastTier)
                    places.Add(LastTierPlace(table, table.LengthOf(ranking)), -table.WeightOf(ranking));
            }

            medians[item] = places.TakeTwiceTheMedian();
        }

        return medians;
    }

    private static long[] PlacesOfEntries(RankingTable table)
    {
        long[] places = new long[table.EntryCount];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
                places.AsSpan(table.StartOf(ranking) + start, end - start).Fill(PlaceOf(table, ranking, start, end));
        }

        return places;
    }

    private static bool RanksAllItems(RankingTable table) => table.IsComplete || table.HasImplicitLastTier;

    // Twice the middle of the tier that has the entries from start up to end. Where rankings have different items, it
    // is scaled as if each had the same length.
    private static long PlaceOf(RankingTable table, int ranking, int start, int end) => RanksAllItems(table)
        ? start + end
        : (long)(Math.BigMul(CommonLength, (long)(start + end)) / table.LengthOf(ranking));

    private static long LastTierPlace(RankingTable table, int listed) => listed + table.ItemCount;
}
