using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Depth-first search on several cores. Each worker has its own stack of open branches, and an idle worker takes every
/// other branch of the fullest. Workers meet only between slices of counted work, so threads change no result.
/// </summary>
/// <remarks>
/// Moves mostly commute, so the same state comes up again and again. One that has been expanded is skipped: it has
/// either failed, or what is left of it is still on some stack.
/// </remarks>
/// <param name="root">The first branch.</param>
/// <param name="breadth">The number of workers.</param>
/// <param name="branchingFor">Makes the branching of the worker with a given number.</param>
internal sealed class TreeSearch<TBranch>(TBranch root, int breadth, Func<int, IBranching<TBranch>> branchingFor)
    : IDecisionProcedure
{
    // About 2 ms: long beside starting a task, and short enough for workers to learn of each other's states.
    private const long Slice = 2_000_000;

    // Each about 100 MB.
    private const int MaxRemembered = 2_000_000, MaxOpen = 3_000_000;

    private readonly List<Worker> _workers = [new Worker(branchingFor(0), [root])];
    private readonly HashSet<Fingerprint> _seen = [];

    public ImmutableArray<Order> Centers { get; private set; } = [];

    /// <summary>How many states have been expanded.</summary>
    public long Nodes => _workers.Sum(worker => worker.Nodes);

    public Decision Advance(Turn turn)
    {
        while (!turn.IsOver)
        {
            List<Worker> busy = _workers.FindAll(worker => worker.Open.Count > 0);
            if (busy is [Worker only])
                only.Work(_seen, turn);
            else
                turn.InParallel(busy.Count, (index, own) => busy[index].Work(_seen, own));

            if (busy.Find(worker => !worker.Centers.IsEmpty) is { } finder)
            {
                Centers = finder.Centers;
                return Decision.Yes;
            }

            long open = _workers.Sum(worker => (long)worker.Open.Count);
            if (open is 0 or > MaxOpen)
                return open == 0 ? Decision.No : Decision.TooLarge;
            PoolSeenStates();
            ShareOut();
        }

        return Decision.Open;
    }

    // Forgetting costs only time.
    private void PoolSeenStates()
    {
        if (_seen.Count > MaxRemembered)
            _seen.Clear();
        foreach (Worker worker in _workers)
        {
            _seen.UnionWith(worker.Seen);
            worker.Seen.Clear();
        }
    }

    private void ShareOut()
    {
        if (_workers.Count < breadth)
            _workers.Add(new Worker(branchingFor(_workers.Count), []));
        foreach (Worker idle in _workers.Where(worker => worker.Open.Count == 0))
        {
            List<TBranch> fullest = _workers.MaxBy(worker => worker.Open.Count)!.Open;
            int kept = 0;
            for (int index = 0; index < fullest.Count; index++)
            {
                if ((fullest.Count - index) % 2 == 0)
                    idle.Open.Add(fullest[index]);
                else
                    fullest[kept++] = fullest[index];
            }

            fullest.RemoveRange(kept, fullest.Count - kept);
        }
    }

    private sealed class Worker(IBranching<TBranch> branching, List<TBranch> open)
    {
        public List<TBranch> Open { get; } = open;

        public HashSet<Fingerprint> Seen { get; } = [];

        public ImmutableArray<Order> Centers { get; private set; } = [];

        public long Nodes { get; private set; }

        public void Work(HashSet<Fingerprint> seenByAll, Turn turn)
        {
            for (long end = turn.Spent + Slice; Centers.IsEmpty && Open.Count > 0 && turn.Spent < end && !turn.IsOver;)
            {
                int others = Open.Count - 1;
                TBranch branch = Open[others];
                Open.RemoveAt(others);
                Fingerprint state = branching.FingerprintOf(branch);
                turn.Spend(150);
                if (seenByAll.Contains(state) || !Seen.Add(state))
                    continue;

                Nodes++;
                Centers = branching.Expand(branch, Open, turn);
                if (turn.MustStop)
                {
                    // The state may have been cut short, and must not pass for a failure.
                    Open.RemoveRange(others, Open.Count - others);
                    Open.Add(branch);
                    Seen.Remove(state);
                }
            }
        }
    }
}
