namespace Ulam.Exact.Clustering;

/// <summary>
/// The few candidates that prices are judged on. Local search keeps the pool up to date, at a small part of the cost of
/// looking at every order. From a candidate or a random order, it moves one item at a time for as long as the reduced
/// cost falls.
/// </summary>
internal sealed class CandidatePool(MasterProblem master, RandomSource random, IEnumerable<Candidate> first)
{
    private const int Descents = 12;

    /// <summary>Distinct, and sorted by reduced cost at the prices last given.</summary>
    public Candidate[] Members { get; private set; } = [.. first];

    /// <summary>The most members. Each step of an ascent reads every cost of each.</summary>
    public int Capacity => Math.Clamp(200_000 / master.CostFunction.Slopes.Length, 60, 400);

    public void Add(IEnumerable<Candidate> candidates, long[] prices) => Members =
        [.. Members.Concat(candidates).Distinct(Candidate.ByCosts)
            .OrderBy(each => each.ReducedCost(prices)).Take(Capacity)];

    /// <summary>Adds candidates of low reduced cost at these prices, and yields the work of each step.</summary>
    public IEnumerable<long> Refresh(long[] prices)
    {
        List<Candidate> found = [];
        int items = Members[0].Order.Count, moves = items * items;
        for (int descent = 0; descent < Descents; descent++)
        {
            Order order = descent % 2 == 0
                ? Members[random.Next(Math.Min(Members.Length, 2 * Descents))].Order
                : Order.SortedBy<ulong>([.. Enumerable.Range(0, items).Select(_ => random.NextBits())]);
            long reducedCost = master.ReducedCostOf(order, prices);
            for (int move = random.Next(moves), idle = 0; idle < moves; move = (move + 1) % moves, idle++)
            {
                // Moving an item up one place is moving the one before it down.
                (int from, int to) = Math.DivRem(move, items);
                if (to == from || to == from - 1)
                    continue;
                Order moved = Moved(order, from, to);
                long after = master.ReducedCostOf(moved, prices);
                if (after < reducedCost)
                    idle = 0;
                if (after <= reducedCost)
                    (order, reducedCost) = (moved, after);
                yield return master.Work;
            }

            found.Add(master.CandidateOf(order));
        }

        Add(found, prices);
        yield return (Members.Length + Descents) * master.Work;
    }

    private static Order Moved(Order order, int from, int to)
    {
        List<int> items = [.. order.ItemAt];
        items.RemoveAt(from);
        items.Insert(to, order.ItemAt[from]);
        return new Order([.. items]);
    }
}
