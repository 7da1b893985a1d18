using System.Runtime.CompilerServices;

using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Either objective as a p-median problem over all n! orders: choose k, so that the rankings' least charges add up to
/// no more than an allowance. For the median a charge is weight times distance, scaled up so that whole prices are fine
/// enough. For the center it is nothing within a radius and prohibitive beyond, and the allowance is nothing.
/// </summary>
internal sealed class MasterProblem
{
    // The scale makes the most that all rankings could pay about this, which 32-bit lanes hold.
    private const long Resolution = 1L << 31;

    private readonly Problem _problem;
    private readonly long _scale;
    private readonly int[] _distances;
    private readonly long[] _charges;

    /// <param name="problem">One that <see cref="Holds"/>.</param>
    /// <param name="radius">Matters to the center only.</param>
    public MasterProblem(Problem problem, long radius)
    {
        RankingTable table = problem.Table;
        (_problem, _distances, _charges) = (problem, new int[table.Count], new long[table.Count]);
        Tariff plain = IsCover ? Tariff.Beyond(table, radius) : Tariff.Total(table);
        long most = plain.Slopes.Sum() * table.ItemCount;
        _scale = IsCover ? Resolution / table.ItemCount : Math.Max(1, Resolution / most);
        long[] slopes = [.. plain.Slopes.Select(slope => slope * _scale)];
        Caps = IsCover ? slopes : [.. slopes.Select(slope => slope * table.ItemCount)];
        Tariff = new(slopes, plain.FreeMoves, Caps);
        MaxCharged = IsCover ? Resolution : most * _scale;
    }

    public bool IsCover => _problem.Objective == Objective.Center;

    public Tariff Tariff { get; }

    /// <summary>The highest prices that make sense. For a cover, all prices together keep within one cap.</summary>
    public long[] Caps { get; }

    public long MaxCharged { get; }

    /// <summary>The counted work of measuring one order.</summary>
    public long Work => 200 + _problem.Distances.Work + 2L * _charges.Length;

    /// <summary>Whether k + 1 times the most that the rankings could pay fits a long, with room to spare.</summary>
    public static bool Holds(Problem problem) =>
        (double)problem.Table.TotalWeight * problem.Table.ItemCount * (problem.K + 1.0) < long.MaxValue / 4;

    /// <summary>The most that centers may charge in all, to be of interest.</summary>
    public long Allowance(Bounds bounds) => IsCover ? 0 : (bounds.Cutoff - 1) * _scale;

    /// <summary>The lower bound that follows if no centers charge less than this in all.</summary>
    public long BoundFrom(long minCharged) =>
        minCharged <= 0 ? 0 : IsCover ? Tariff.FreeMoves + 1 : (minCharged - 1) / _scale + 1;

    public Candidate CandidateOf(Order order) => Measure(order, new long[_distances.Length]);

    /// <summary>As <see cref="Candidate.Saving"/>, without the memory that a candidate takes.</summary>
    public long SavingOf(Order order, long[] prices) => Measure(order, _charges).Saving(prices);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Candidate Measure(Order order, long[] charges)
    {
        _problem.Distances.Measure(order, _distances);
        for (int ranking = 0; ranking < charges.Length; ranking++)
            charges[ranking] = Tariff.ChargeOf(ranking, _distances[ranking]);
        return new(order, charges);
    }
}
