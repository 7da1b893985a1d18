using System.Runtime.CompilerServices;

using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Either objective as a p-median problem over all n! orders: choose k of them, so that the rankings' least costs add
/// up to no more than a budget. For the median a ranking costs weight times distance, scaled up so that whole prices
/// are fine enough. For the center it is a set cover: a ranking costs nothing within a radius and a great deal beyond
/// it, and the budget is 0.
/// </summary>
internal sealed class MasterProblem
{
    // The scale makes the most that all rankings could cost about this, which 32-bit lanes hold.
    private const long Resolution = 1L << 31;

    private readonly Problem _problem;
    private readonly long _scale;
    private readonly int[] _distances;
    private readonly long[] _costs;

    /// <param name="problem">One that <see cref="Holds"/>.</param>
    /// <param name="radius">Matters to the center only.</param>
    public MasterProblem(Problem problem, long radius)
    {
        RankingTable table = problem.Table;
        (_problem, _distances, _costs) = (problem, new int[table.Count], new long[table.Count]);
        CostFunction plain = IsCover ? CostFunction.Beyond(table, radius) : CostFunction.Total(table);
        long most = plain.Slopes.Sum() * table.ItemCount;
        _scale = IsCover ? Resolution / table.ItemCount : Math.Max(1, Resolution / most);
        long[] slopes = [.. plain.Slopes.Select(slope => slope * _scale)];
        Caps = IsCover ? slopes : [.. slopes.Select(slope => slope * table.ItemCount)];
        CostFunction = new(slopes, plain.FreeMoves, Caps);
        MaxLaneCost = IsCover ? Resolution : most * _scale;
    }

    public bool IsChecked => _problem.IsChecked;

    public bool IsCover => _problem.Objective == Objective.Center;

    public CostFunction CostFunction { get; }

    /// <summary>The highest prices that make sense. For a cover, all prices together keep within one cap.</summary>
    public long[] Caps { get; }

    public long MaxLaneCost { get; }

    /// <summary>The counted work of measuring one order.</summary>
    public long Work => 200 + _problem.Distances.Work + 2L * _costs.Length;

    /// <summary>Whether k + 1 times the most that the rankings could cost fits a long, with room to spare.</summary>
    public static bool Holds(Problem problem) =>
        (double)problem.Table.TotalWeight * problem.Table.ItemCount * (problem.K + 1.0) < long.MaxValue / 4;

    /// <summary>The most that centers may cost in all, to be of interest.</summary>
    public long Budget(Bounds bounds) => IsCover ? 0 : (bounds.Cutoff - 1) * _scale;

    /// <summary>The lower bound that follows if no centers cost less than this in all.</summary>
    public long BoundFrom(long minCost) =>
        minCost <= 0 ? 0 : IsCover ? CostFunction.FreeMoves + 1 : (minCost - 1) / _scale + 1;

    public Candidate CandidateOf(Order order) => Measure(order, new long[_distances.Length]);

    /// <summary>As <see cref="Candidate.ReducedCost"/>, without the memory that a candidate takes.</summary>
    public long ReducedCostOf(Order order, long[] prices) => Measure(order, _costs).ReducedCost(prices);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Candidate Measure(Order order, long[] costs)
    {
        _problem.Distances.Measure(order, _distances);
        for (int ranking = 0; ranking < costs.Length; ranking++)
            costs[ranking] = CostFunction.CostOf(ranking, _distances[ranking]);
        return new(order, costs);
    }
}
