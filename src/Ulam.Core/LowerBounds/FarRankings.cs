using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.LowerBounds;

/// <summary>Picks the rankings that are likely to decide the largest distance: those far from each other.</summary>
internal sealed class FarRankings(Problem problem, RandomSource random)
{
    // Enough to vary the choice among near ties.
    private const double Noise = 0.03;

    private readonly RankingTable _table = problem.Table;
    private readonly PairDistance _distance = new(problem.Table);

    /// <summary>Adds rankings, each the farthest in total from the members so far, and yields the work.</summary>
    /// <param name="members">The rankings chosen so far.</param>
    /// <param name="size">How many there shall be, at most as many as the table has.</param>
    /// <param name="centers">Only the rankings farthest from these are tried.</param>
    /// <param name="work">About how much work to spend, which sets how many are tried.</param>
    public IEnumerable<long> Extend(List<int> members, int size, ImmutableArray<Order> centers, long work)
    {
        int[] farthest = RankingOrders.FarthestFirst(problem, centers, random);
        long spent = centers.Length * problem.Distances.Work + RankingOrders.Work(_table);
        long tried = Math.Max(2 * size, work / size / DistanceMatrix.WorkOf(_table, farthest[0]));
        int[] pool = [.. farthest.Except(members).Take((int)Math.Min(tried, _table.Count))];
        double[] totals = new double[pool.Length];
        for (int measured = 0; members.Count < size;)
        {
            for (; measured < members.Count; measured++)
            {
                for (int index = 0; index < pool.Length; index++)
                {
                    totals[index] += _distance.Between(pool[index], members[measured]);
                    if ((spent += DistanceMatrix.WorkOf(_table, pool[index])) < SteppedSearch.StepWork)
                        continue;
                    yield return spent;
                    spent = 0;
                }
            }

            int next = Enumerable.Range(0, pool.Length)
                .MaxBy(index => totals[index] * (1 + Noise * random.NextDouble()));
            members.Add(pool[next]);
            totals[next] = double.MinValue / 2;
        }

        yield return spent;
    }
}
