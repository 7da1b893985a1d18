using Ulam.Searching;

namespace Ulam.Heuristics.Clusters;

/// <summary>
/// Anneals the centers of clusters whose members are fixed. Each is then a problem with one center, independent of the
/// others, so they run in parallel.
/// </summary>
internal sealed class ClusterAnnealing
{
    private readonly Queue<int>[] _queues; // The clusters that each worker has left.
    private readonly Run?[] _runs; // The one that each is at.
    private readonly Func<int, Problem> _problemOf;
    private readonly SearchContext _context;
    private readonly Order[] _centers;
    private readonly long _workACluster;

    /// <param name="centers">Where to start.</param>
    /// <param name="clusters">The numbers of the centers to improve.</param>
    /// <param name="problemOf">Makes a cluster's problem. With a budget, its annealing ends once that is met.</param>
    /// <param name="work">The work for all of them together.</param>
    /// <param name="context">Gives the seed and the number of workers.</param>
    public ClusterAnnealing(
        ImmutableArray<Order> centers, int[] clusters, Func<int, Problem> problemOf, long work, SearchContext context)
    {
        (_centers, _problemOf, _context) = ([.. centers], problemOf, context);
        _workACluster = work / Math.Max(1, clusters.Length);
        _queues = [.. Enumerable.Range(0, context.Breadth)
            .Select(worker => new Queue<int>(clusters.Where((_, index) => index % context.Breadth == worker)))];
        _runs = new Run?[_queues.Length];
    }

    public bool IsDone => Array.TrueForAll(_queues, queue => queue.Count == 0);

    /// <summary>Each is at least as good for its cluster as the one that it started from.</summary>
    public ImmutableArray<Order> Centers => [.. _centers];

    public void Advance(Turn turn)
    {
        int[] busy = [.. Enumerable.Range(0, _queues.Length).Where(worker => _queues[worker].Count > 0)];
        turn.InParallel(busy.Length, (index, own) => Work(busy[index], own));
    }

    private void Work(int worker, Turn turn)
    {
        while (!turn.IsOver && _queues[worker].TryPeek(out int cluster))
        {
            Run run = _runs[worker] ??= Begin(cluster, turn);
            long quota = Math.Min(turn.Remaining, run.WorkLeft);
            var own = new Turn(run.Bounds, quota, turn.Stop) { Horizon = run.WorkLeft };
            if (!run.Bounds.IsSettled)
                run.Annealing.Run(own);
            turn.Spend(own.Spent);
            run.WorkLeft -= own.Spent;
            if (run.WorkLeft <= 0 || run.Bounds.IsSettled)
                (_centers[_queues[worker].Dequeue()], _runs[worker]) = (run.Bounds.Centers[0], null);
        }
    }

    private Run Begin(int cluster, Turn turn)
    {
        Problem problem = _problemOf(cluster);
        turn.Spend(100_000 + 30L * problem.Table.EntryCount);

        // Every chain but the first starts from the given center.
        var annealing = new Annealing(problem, _context with { Copy = 1, Seed = _context.Seed + (ulong)cluster });
        return new Run(new Bounds(problem, [_centers[cluster]]), annealing) { WorkLeft = _workACluster };
    }

    private sealed record Run(Bounds Bounds, Annealing Annealing)
    {
        public long WorkLeft { get; set; }
    }
}
