namespace Ulam.Presolve;

/// <summary>
/// The strongly connected components of the relation "some ranking puts this item above that one", by Tarjan's
/// algorithm without recursion. The graph stays linear in the entries: an item points to the boundary below its tier,
/// and a boundary to the items of the next tier. Without ties an item points straight to the next item.
/// </summary>
internal static class ConflictComponents
{
    private const int SampleSize = 1024;

    /// <summary>
    /// Each item's component. Where a ranking puts a above b, a's number is at most b's. Numbers may be skipped.
    /// </summary>
    public static int[] Of(RankingTable table)
    {
        // More rankings only join components, so where the first few make one of everything, the rest need no look.
        if (table.Count > 8 * SampleSize && Of(table.Select(Enumerable.Range(0, SampleSize))) is var first
            && !first.AsSpan().ContainsAnyExcept(first[0]))
        {
            return first;
        }

        (int[] starts, int[] targets) = Graph(table);
        return Components(starts, targets)[..table.ItemCount];
    }

    private static (int[] Starts, int[] Targets) Graph(RankingTable table)
    {
        int nodes = table.ItemCount;
        for (int ranking = 0; table.HasTies && ranking < table.Count; ranking++)
            nodes += table.LengthOf(ranking) > 0 ? table.TiersOf(ranking)[^1] : 0;

        // The first pass counts each node's arcs, and the second fills them in from the end.
        int[] starts = new int[nodes + 1];
        VisitArcs(table, starts, targets: null);
        for (int node = 1; node <= nodes; node++)
            starts[node] += starts[node - 1];
        int[] targets = new int[starts[nodes]];
        VisitArcs(table, starts, targets);
        return (starts, targets);
    }

    private static void VisitArcs(RankingTable table, int[] starts, int[]? targets)
    {
        for (int ranking = 0, firstBoundary = table.ItemCount; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
            for (int entry = 0; entry < items.Length; entry++)
            {
                if (tiers[entry] < tiers[^1])
                    Arc(items[entry], table.HasTies ? firstBoundary + tiers[entry] : items[entry + 1]);
                if (table.HasTies && tiers[entry] > 0)
                    Arc(firstBoundary + tiers[entry] - 1, items[entry]);
            }

            firstBoundary += table.HasTies && items.Length > 0 ? tiers[^1] : 0;
        }

        void Arc(int from, int to)
        {
            if (targets is null)
                starts[from]++;
            else
                targets[--starts[from]] = to;
        }
    }

    private static int[] Components(int[] starts, int[] targets)
    {
        const int Unseen = 0, Done = int.MaxValue;
        int nodes = starts.Length - 1, seen = 0, nextComponent = nodes;
        int[] componentOf = new int[nodes], lowest = new int[nodes];
        var open = new Stack<int>();
        var path = new Stack<(int Node, int SeenAt, int NextArc)>();
        for (int root = 0; root < nodes; root++)
        {
            if (lowest[root] == Unseen)
                Enter(root);
            while (path.TryPop(out var step))
            {
                (int node, int seenAt, int arc) = step;
                for (; arc < starts[node + 1] && lowest[targets[arc]] != Unseen; arc++)
                    lowest[node] = Math.Min(lowest[node], lowest[targets[arc]]);

                if (arc < starts[node + 1])
                {
                    path.Push((node, seenAt, arc)); // The same arc again, to take in what its target reached.
                    Enter(targets[arc]);
                }
                else if (lowest[node] == seenAt)
                {
                    nextComponent--; // Components close in reverse topological order.
                    for (int member = -1; member != node;)
                    {
                        member = open.Pop();
                        (componentOf[member], lowest[member]) = (nextComponent, Done);
                    }
                }
            }
        }

        return componentOf;

        void Enter(int node)
        {
            lowest[node] = ++seen;
            open.Push(node);
            path.Push((node, seen, starts[node]));
        }
    }
}
