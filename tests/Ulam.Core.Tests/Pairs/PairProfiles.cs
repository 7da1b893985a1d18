using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Tests.Pairs;

/// <summary>Tables in which most rankings have two items.</summary>
internal static class PairProfiles
{
    /// <summary>Random pairs in one direction or both, some of them tied, and some longer rankings.</summary>
    public static RankingTable Random(Random random, int items, int longer)
    {
        var builder = new RankingTableBuilder();
        long maxWeight = random.GetItems<long>([2, 10, 1_000_000_000], 1)[0];
        for (int pair = 0; pair < items * items + 8; pair++)
        {
            int first = random.Next(items), second = (first + random.Next(1, items)) % items;
            builder.Add([first, second], random.Next(20) == 0 ? [0, 0] : [], random.NextInt64(1, maxWeight));
        }

        RankingTable others = RandomProfiles.Make(random, items, longer + 1, (Traits)random.Next(8)).Table;
        for (int ranking = 0; ranking < longer; ranking++)
            builder.Add(others.ItemsOf(ranking), others.TiersOf(ranking), others.WeightOf(ranking));
        return EqualRankings.Merge(builder.Build(items));
    }

    /// <summary>The least weight of pairs that an order reverses, by dynamic programming over its prefixes.</summary>
    public static long Optimum(Problem problem)
    {
        (int items, long[] weights) = (problem.Table.ItemCount, problem.Pairs!.Weights());
        long[] least = new long[1 << items];
        for (int prefix = 1; prefix < least.Length; prefix++)
        {
            int[] members = [.. Enumerable.Range(0, items).Where(item => (prefix >> item & 1) != 0)];
            least[prefix] =
                members.Min(last => least[prefix ^ (1 << last)] + members.Sum(other => weights[last * items + other]));
        }

        return least[^1];
    }
}
