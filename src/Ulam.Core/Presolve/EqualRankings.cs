using System.Runtime.InteropServices;

namespace Ulam.Presolve;

/// <summary>Merges equal rankings, adding up their weights, and drops those that agree with every order.</summary>
internal static class EqualRankings
{
    /// <summary>
    /// Every choice of centers costs the same on the result. Rankings stay in order of first appearance.
    /// </summary>
    public static RankingTable Merge(RankingTable table) => Merge(table, out _);

    /// <summary>The same, with the number in the table of each ranking that stays.</summary>
    public static RankingTable Merge(RankingTable table, out List<int> firsts)
    {
        var indexOfFirst = new Dictionary<int, int>(table.Count, new EntryComparer(table));
        firsts = [];
        List<long> weights = [];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            if (SaysNothing(table, ranking))
                continue;
            if (indexOfFirst.TryAdd(ranking, firsts.Count))
            {
                firsts.Add(ranking);
                weights.Add(table.WeightOf(ranking));
            }
            else
            {
                weights[indexOfFirst[ranking]] += table.WeightOf(ranking);
            }
        }

        return firsts.Count == table.Count ? table : table.Select(firsts).WithWeights([.. weights]);
    }

    private static bool SaysNothing(RankingTable table, int ranking) =>
        table.HasImplicitLastTier ? TiersOf(table, ranking).IsEmpty : table.TiersOf(ranking) is [] or [.., 0];

    // Where left-out items are last, a ranking of all items equals one that leaves its last tier out.
    private static ReadOnlySpan<int> TiersOf(RankingTable table, int ranking)
    {
        ReadOnlySpan<int> tiers = table.TiersOf(ranking);
        return table.HasImplicitLastTier && tiers.Length == table.ItemCount ? tiers[..tiers.IndexOf(tiers[^1])] : tiers;
    }

    private sealed class EntryComparer(RankingTable table) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) =>
            ItemsOf(x).SequenceEqual(ItemsOf(y)) && TiersOf(table, x).SequenceEqual(TiersOf(table, y));

        public int GetHashCode(int obj)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(ItemsOf(obj)));
            if (table.HasTies)
                hash.AddBytes(MemoryMarshal.AsBytes(TiersOf(table, obj)));
            return hash.ToHashCode();
        }

        private ReadOnlySpan<int> ItemsOf(int ranking) => table.ItemsOf(ranking)[..TiersOf(table, ranking).Length];
    }
}
