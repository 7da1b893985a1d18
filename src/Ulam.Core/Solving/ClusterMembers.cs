namespace Ulam.Solving;

/// <summary>The rankings of each cluster, and samples of them.</summary>
internal static class ClusterMembers
{
    public static ImmutableArray<int>[] Of(Solution solution)
    {
        ImmutableArray<int>.Builder[] members = [.. solution.Centers.Select(_ => ImmutableArray.CreateBuilder<int>())];
        for (int ranking = 0; ranking < solution.Assignments.Length; ranking++)
            members[solution.Assignments[ranking].Center].Add(ranking);
        return Array.ConvertAll(members, cluster => cluster.DrainToImmutable());
    }

    public static long WeightOf(RankingTable table, ImmutableArray<int> rankings)
    {
        long weight = 0;
        foreach (int ranking in rankings)
            weight += table.WeightOf(ranking);
        return weight;
    }

    /// <summary>
    /// Stratified sampling by weight: one ranking from each of <paramref name="count"/> equal slices of the total
    /// weight. That varies less than independent draws do, and unlike taking every n-th ranking, it cannot coincide
    /// with a periodic pattern in the file.
    /// </summary>
    public static int[] Draw(RankingTable table, ImmutableArray<int> rankings, int count, RandomSource random)
    {
        double slice = (double)WeightOf(table, rankings) / count;
        int[] drawn = new int[count];
        long passed = 0;
        for (int draw = 0, member = 0; draw < count; draw++)
        {
            double point = (draw + random.NextDouble()) * slice;
            while (member + 1 < rankings.Length && passed + table.WeightOf(rankings[member]) <= point)
                passed += table.WeightOf(rankings[member++]);
            drawn[draw] = rankings[member];
        }

        return drawn;
    }

    /// <summary>
    /// All the rankings with their weights, if there are at most <paramref name="count"/>. Otherwise a sample of that
    /// size, drawn by weight, in which each ranking has weight 1.
    /// </summary>
    public static (int[] Rankings, long[] Weights) AtMost(int count, RankingTable table, ImmutableArray<int> rankings)
    {
        bool isWhole = rankings.Length <= count;
        int[] chosen = isWhole ? [.. rankings] : Draw(table, rankings, count, new RandomSource(0));
        return (chosen, Array.ConvertAll(chosen, ranking => isWhole ? table.WeightOf(ranking) : 1));
    }
}
