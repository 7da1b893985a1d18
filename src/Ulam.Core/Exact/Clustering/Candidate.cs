using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.Exact.Clustering;

/// <summary>
/// An order that might be a center, with what each ranking would cost in its cluster: a column of the
/// <see cref="MasterProblem"/>.
/// </summary>
internal sealed class Candidate(Order order, long[] costs)
{
    /// <summary>Tells candidates apart by their costs alone.</summary>
    public static IEqualityComparer<Candidate> ByCosts { get; } = EqualityComparer<Candidate>.Create(
        (first, second) => first!.Costs.AsSpan().SequenceEqual(second!.Costs),
        candidate => candidate.Costs.Aggregate(0, (hash, cost) => HashCode.Combine(hash, cost)));

    public Order Order { get; } = order;

    public long[] Costs { get; } = costs;

    /// <summary>
    /// The sum of cost less price, over the rankings that cost less here than their price. It is never positive, and
    /// any centers cost at least the sum of the prices plus their reduced costs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ReducedCost(long[] prices)
    {
        Vector<long> sums = default;
        int ranking = 0;
        for (; ranking <= prices.Length - Vector<long>.Count; ranking += Vector<long>.Count)
            sums += Vector.Min(new Vector<long>(Costs, ranking) - new Vector<long>(prices, ranking), default);
        long sum = Vector.Sum(sums);
        for (; ranking < prices.Length; ranking++)
            sum += Math.Min(Costs[ranking] - prices[ranking], 0);
        return sum;
    }

    /// <summary>The prices, each lowered to the cost here where that is less.</summary>
    public long[] Lower(long[] prices)
    {
        long[] lowered = new long[prices.Length];
        for (int ranking = 0; ranking < lowered.Length; ranking++)
            lowered[ranking] = Math.Min(prices[ranking], Costs[ranking]);
        return lowered;
    }
}
