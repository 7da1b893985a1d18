using Ulam.Heuristics;
using Ulam.Searching;

namespace Ulam;

/// <summary>What two simpler methods cost, under the solution's objective and with as many centers.</summary>
public sealed class Baselines
{
    private const double MaxWork = 60e6;

    internal Baselines(Problem problem, ImmutableArray<int>[] members, double workShare)
    {
        RankingTable table = problem.Table;
        BordaCost = problem.CostOf(Array.ConvertAll(
            members, rankings => Borda.Of(members.Length == 1 ? table : table.Select(rankings))));

        double workOfAll = (double)table.Count * problem.K * (problem.Distances.Work + 20L * table.ItemCount);
        TriedEveryInput = workOfAll <= MaxWork * workShare || table.Count <= problem.K;
        long work = TriedEveryInput ? long.MaxValue : (long)(MaxWork * workShare);
        BestInputCost = problem.CostOf(
            BestInput.Choose(problem, work, new RandomSource(0), new StopSignal(null, default)).AsSpan());
    }

    /// <summary>
    /// The cost of the Borda order, which sorts items by their mean place. Each cluster gets its own.
    /// </summary>
    public long BordaCost { get; }

    /// <summary>The cost of the best ranking as the center. Several centers are picked one after the other.</summary>
    public long BestInputCost { get; }

    /// <summary>Whether every ranking was tried for <see cref="BestInputCost"/>, and not only a sample.</summary>
    public bool TriedEveryInput { get; }
}
