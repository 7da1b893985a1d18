using Ulam.Analysis.Agreement;
using Ulam.Distances;

namespace Ulam;

/// <summary>
/// How much the rankings agree, against random rankings of the same shape: the same lengths and ties, with the items
/// shuffled. The random figures come from a seeded sample.
/// </summary>
public sealed class Consensus
{
    private const double MinAgreement = 0.1, FewRankingsPerItem = 50;

    internal Consensus(Solution solution, ImmutableArray<int>[] members, double workShare, bool countsOnlyMoves)
    {
        RankingTable table = solution.Profile.Table;
        if (table.Count == 0)
            return;

        long total = 0;
        double entries = 0;
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            total += table.WeightOf(ranking) * solution.Assignments[ranking].Distance;
            entries += (double)table.WeightOf(ranking) * table.LengthOf(ranking);
        }

        bool areFew = entries < FewRankingsPerItem * table.ItemCount * members.Length;
        var test = new PermutationTest(table, members, workShare);
        MeanDistance = (double)total / table.TotalWeight;
        RandomDistance = test.MeanDistanceTo(solution.Centers);
        bool isAsFarAsRandom = MeanDistance > (1 - MinAgreement) * RandomDistance;
        IsWeak = total > 0 && (countsOnlyMoves
            ? isAsFarAsRandom || (areFew && PairsLookRandom(test))
            : (isAsFarAsRandom || areFew) && PairsLookRandom(test));
    }

    /// <summary>The weighted mean distance from a ranking to its center.</summary>
    public double MeanDistance { get; }

    /// <summary>The mean distance from a random ranking to the nearest center.</summary>
    public double RandomDistance { get; }

    /// <summary>
    /// There is next to no consensus, so the centers mean little. Either the rankings are not even 10% nearer to them
    /// than random ones are, or they are few and cannot be told from random ones by how alike they are within a
    /// cluster. The second test is there because a center can be fitted closely to any few rankings. For a
    /// rule that counts more than moves the first test is not enough, since rankings that drift a little everywhere are
    /// many moves from an order that they support well.
    /// </summary>
    public bool IsWeak { get; }

    // Two measures, since each misses one kind of agreement. The Ulam distance notices a long common subsequence among
    // scattered items. The correlation of places notices rankings that are roughly alike without such a subsequence.
    private static bool PairsLookRandom(PermutationTest test)
    {
        (double expected, double effect, double error) = test.Compare(DistanceOn);
        if (effect >= Math.Min(MinAgreement * expected, 2 * error))
            return false;
        (_, effect, error) = test.Compare(table => new PlaceCorrelation(table).Negated);
        return effect < 2 * error;
    }

    private static Func<int, int, double> DistanceOn(RankingTable table)
    {
        var pairs = new PairDistance(table);
        return (first, second) => pairs.Between(first, second);
    }
}
