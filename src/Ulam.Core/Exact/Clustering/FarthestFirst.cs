using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// The center objective on many rankings, of which only a few decide the cost. It asks whether a subset can be served
/// within the lower bound. If not, the bound rises, since more rankings cannot cost less. If so, either those centers
/// serve all the rankings and are optimal, or the farthest rankings join the subset.
/// </summary>
internal sealed class FarthestFirst(Problem problem, SearchContext context) : SteppedSearch
{
    private const double FadingWork = 1e9;

    private readonly List<int> _subset = [];

    protected override IEnumerable<long> Steps()
    {
        ImmutableArray<Order> centers = Bounds.Centers;
        yield return AddFarthest(centers);
        for (long lastProgress = 0; ;)
        {
            // With a budget, a proof that it is too low is all that is wanted.
            long radius = problem.Budget is null ? Bounds.LowerBound : Bounds.Cutoff - 1;
            var part = new Problem(problem.Table.Select(_subset), Objective.Center, problem.K)
            {
                Budget = radius,
                IsCertified = problem.IsCertified,
            };
            INestedSolve solve = context.Nest(part, centers);
            do
            {
                solve.Advance(Turn);
                if (solve.Bounds.LowerBound > Bounds.LowerBound)
                    lastProgress = Spent;
                Bounds.Prove(solve.Bounds.LowerBound);
                if (problem.IsCertified)
                    Bounds.Certify(OfSubset(solve.Bounds.Proof));
                Share = Faded(1, Spent - lastProgress, FadingWork);
                yield return 1_000;
            }
            while (!solve.Bounds.IsSettled && Bounds.LowerBound <= radius);

            centers = solve.Bounds.Centers;
            Turn.Offer(centers);
            yield return solve.Bounds.Cost <= radius ? AddFarthest(centers) : 0;
        }
    }

    private Proof OfSubset(Proof proof) =>
        Proof.OfParts(new ProvedPart(Enumerable.Range(0, problem.Table.ItemCount), [.. _subset], proof));

    // The subset grows by a fixed part of its size, so that all the solves together cost a few times the last one.
    private long AddFarthest(ImmutableArray<Order> centers)
    {
        (_, int[] distances) = problem.Assign(centers.AsSpan());
        foreach (int ranking in _subset)
            distances[ranking] = -1;
        int wanted = Math.Max(problem.K + 1, _subset.Count / 6);
        _subset.AddRange([.. Enumerable.Range(0, distances.Length).Where(ranking => distances[ranking] >= 0)
            .OrderByDescending(ranking => distances[ranking]).Take(wanted)]);
        return centers.Length * problem.Distances.Work + 30L * distances.Length;
    }
}
