using Ulam.Heuristics.Insertion;
using Ulam.Searching;

namespace Ulam.Heuristics.Polishing;

/// <summary>
/// The closing polish. Optima are rarely unique: an item that most rankings move anyway can stand almost anywhere at
/// the same cost, and a reader who finds it at an absurd place stops trusting the rest. So each item goes as near as it
/// can to its median place in its cluster, by moves that never raise the cost. Under the center objective a move that
/// lowers the total distance comes first.
/// </summary>
internal static class Polish
{
    private const int MaxSweeps = 8;

    // With this many rankings an item, two positions hardly ever cost the same, so a costly polish is not worth having.
    private const int HighFrequency = 50_000;

    /// <summary>
    /// With more distinct entries than this, there is a polish only where it is cheap. On millions of entries in few
    /// rankings it would take as much memory again as the search, and several seconds that cannot be cut short.
    /// </summary>
    public static long MaxEntries(RankingTable table) =>
        Walks.AreLarge(table) ? 0 : (long)HighFrequency * table.ItemCount;

    /// <param name="problem">A problem with distinct rankings.</param>
    /// <param name="centers">The centers to polish.</param>
    /// <param name="work">What exact moves may take. Where they would take more, only the cheaper kind is made.</param>
    /// <param name="stop">Ends the polish early.</param>
    public static ImmutableArray<Order> Apply(
        Problem problem, ImmutableArray<Order> centers, long work, StopSignal stop)
    {
        RankingTable table = problem.Table;
        bool isCrowded = table.EntryCount > MaxEntries(table) && ChainPolish.SweepWork(table) > work;
        if (table.HasImplicitLastTier || table.Count == 0 || isCrowded || stop.IsRaised)
            return centers;

        // A ranking is held to the center that it has now. Should another come nearer, the cost only falls.
        (int[] centerOf, int[] distances) = problem.Assign(centers.AsSpan());
        int radius = problem.Objective == Objective.Center ? distances.Max() : int.MaxValue;
        double[] meanPlaces = Borda.MeanPlaces(table);
        ILookup<int, int>? members = centers.Length > 1
            ? Enumerable.Range(0, table.Count).ToLookup(ranking => centerOf[ranking])
            : null;
        return [.. centers.Select((center, index) =>
        {
            if (stop.IsRaised || members?.Contains(index) == false)
                return center;
            Problem cluster = members is null ? problem : new(table.Select(members[index]), problem.Objective, 1);
            return Apply(cluster, center, MedianPlaces.Of(cluster, meanPlaces), radius, work / centers.Length, stop);
        })];
    }

    private static Order Apply(Problem cluster, Order center, Order target, int radius, long work, StopSignal stop)
    {
        long exactSweeps = work / (PatienceScorer.WorkOf(cluster.Table) * cluster.Table.ItemCount);
        if (exactSweeps < MaxSweeps)
        {
            int sweeps = (int)Math.Clamp(work / ChainPolish.SweepWork(cluster.Table), 1, MaxSweeps);
            center = new ChainPolish(cluster, center, target, radius).Run(sweeps, stop);
        }

        return new InsertionPolish(cluster, center, target, radius).Run((int)Math.Min(exactSweeps, MaxSweeps), stop);
    }
}
