using Ulam.Certificates;
using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds;

/// <summary>
/// The bounds that need only distances between rankings. Among any k + 1 rankings two share a center, and their
/// distances to it add up to at least their distance from each other. So a clique of k + 1 rankings that are all at
/// least d apart costs a center at least d / 2, and a median at least d times the least of their weights.
/// </summary>
internal sealed class PairBound(Problem problem, RandomSource random) : SteppedSearch
{
    // The work to aim for. It is exceeded only where a few distances for each ranking cost more.
    private const long UsualWork = 20_000_000;
    private const int LargestWindow = 64, MaxSweeps = 16;

    private readonly RankingTable _table = problem.Table;
    private Shares _shares = Shares.None;

    protected override IEnumerable<long> Steps()
    {
        long pass = 0;
        for (int ranking = 0; ranking < _table.Count; ranking++)
            pass += DistanceMatrix.WorkOf(_table, ranking);
        long passes = UsualWork / pass;
        return problem.Objective == Objective.Center
            ? Sweep((int)Math.Clamp(passes / problem.K, 2, MaxSweeps))
            : Pack(Math.Max(2 * (problem.K + 1), (int)Math.Min(2 * passes, LargestWindow)));
    }

    // Farthest-first traversal (Gonzalez, 1985). Every other sweep starts where the last one ended, at an outlier.
    private IEnumerable<long> Sweep(int sweeps)
    {
        var distance = new PairDistance(_table);
        int[] nearest = new int[_table.Count], members = new int[problem.K + 1];
        long work = _table.ItemCount;
        for (int sweep = 0, chosen = 0; sweep < Math.Min(sweeps, 2 * _table.Count); sweep++)
        {
            chosen = sweep % 2 == 0 ? random.Next(_table.Count) : chosen;
            Array.Fill(nearest, int.MaxValue);
            for (int clique = 1; clique <= problem.K; clique++)
            {
                int farthest = 0;
                members[clique - 1] = chosen;
                for (int ranking = 0; ranking < _table.Count; ranking++)
                {
                    nearest[ranking] = Math.Min(nearest[ranking], distance.Between(ranking, chosen));
                    farthest = nearest[ranking] > nearest[farthest] ? ranking : farthest;
                    if ((work += DistanceMatrix.WorkOf(_table, ranking)) < StepWork)
                        continue;
                    if (clique == problem.K)
                        ProveRadius(members, farthest, nearest[farthest]);
                    yield return work;
                    work = 0;
                }

                chosen = farthest;
            }

            ProveRadius(members, chosen, nearest[chosen]);
        }

        yield return work;
    }

    // Each member was at least as far from the earlier ones as the last is, so no two are nearer than that.
    private void ProveRadius(int[] members, int last, int distance)
    {
        members[^1] = last;
        Bounds.Prove((distance + 1) / 2);
        Bounds.Certify(Shares.None.With(ShareOf(members, weight: 1, (distance + 1) / 2)).Proof);
    }

    private Share? ShareOf(ReadOnlySpan<int> clique, long weight, long bound) => problem.IsCertified
        ? new([.. clique], [.. Enumerable.Repeat(weight, clique.Length)], new(bound, writer => writer.Line("pairs")))
        : null;

    // The costs of cliques add up where no ranking gives them more than its weight. For one median, that is a weighted
    // matching.
    private IEnumerable<long> Pack(int windowSize)
    {
        var distance = new PairDistance(_table);
        int[] rankings = RankingOrders.HeaviestFirst(_table, random);
        yield return _table.ItemCount + RankingOrders.Work(_table);

        long total = 0;
        foreach (int[] window in RankingOrders.Runs(rankings, windowSize))
        {
            var matrix = new DistanceMatrix(_table, window);
            foreach (long work in matrix.Measure(distance))
                yield return work;

            long[] weightLeft = Array.ConvertAll(window, _table.WeightOf);
            for (long cost; (cost = TakeClique(matrix, weightLeft)) > 0;)
            {
                Bounds.Prove(total += cost);
                Bounds.Certify(_shares.Proof);
                yield return 50 + 5L * (problem.K + 2) * window.Length;
            }
        }
    }

    // Picks a clique by farthest-first traversal, takes as much weight from it as it has left, and returns what that
    // weight must cost.
    private long TakeClique(DistanceMatrix matrix, long[] weightLeft)
    {
        Span<int> nearest = stackalloc int[matrix.Count], clique = stackalloc int[problem.K + 1];
        for (int start = 0; start < matrix.Count; start++)
        {
            if (weightLeft[start] == 0)
                continue;
            nearest.Fill(int.MaxValue);
            clique[0] = start;
            long weight = weightLeft[start];
            for (int size = 1; size < clique.Length; size++)
            {
                int farthest = 0;
                for (int row = 0; row < matrix.Count; row++)
                {
                    nearest[row] = weightLeft[row] == 0 ? 0 : Math.Min(nearest[row], matrix[clique[size - 1], row]);
                    farthest = nearest[row] > nearest[farthest] ? row : farthest;
                }

                (clique[size], weight) = (farthest, Math.Min(weight, weightLeft[farthest]));
            }

            if (nearest[clique[^1]] == 0)
            {
                weightLeft[start] = 0;
                continue;
            }

            long cost = weight * nearest[clique[^1]];
            foreach (ref int member in clique)
            {
                weightLeft[member] -= weight;
                member = matrix.Rankings[member];
            }

            _shares = _shares.With(ShareOf(clique, weight, cost));
            return cost;
        }

        return 0;
    }
}
