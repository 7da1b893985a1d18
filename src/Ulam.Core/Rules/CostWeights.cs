using System.Numerics;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Rules;

/// <summary>
/// The cost that a rule minimizes, as whole-number weights on moves and on swaps. Internal costs are in these whole
/// units, and <see cref="Unscaled"/> gives what users see.
/// </summary>
internal readonly record struct CostWeights(int Move, int Swap)
{
    /// <summary>Null for a rule that sorts by a score and minimizes nothing.</summary>
    public static CostWeights? Of(AggregationOptions options) => options.Rule switch
    {
        ConsensusRule.Ulam => new(Move: 1, Swap: 0),
        ConsensusRule.Kemeny => new(Move: 0, Swap: 1),
        ConsensusRule.Blend => InLowestTerms(1000, (int)(1000 * options.SwapWeight)),
        _ => null,
    };

    public Int128 CostOf(long moves, Int128 swaps) => Move * (Int128)moves + Swap * swaps;

    public Int128 CostOf(RankingTable table, Order order) => CostOf(
        Move == 0 ? 0 : Problem.ToMeasureOnce(table, Objective.Median, 1).CostOf(order),
        Swap == 0 ? 0 : SwapCounter.Total(table, order));

    /// <summary>The cost with a move counting 1. The weight of a move divides 1,000, so the result is exact.</summary>
    public decimal Unscaled(Int128 cost) => (decimal)cost / Math.Max(Move, 1);

    private static CostWeights InLowestTerms(int move, int swap)
    {
        int divisor = (int)BigInteger.GreatestCommonDivisor(move, swap);
        return new(move / divisor, swap / divisor);
    }
}
