namespace Ulam.Exact.Clustering;

/// <summary>
/// The few candidates that prices are judged on. Local search keeps it fresh, at a small part of the cost of looking at
/// every order: from a candidate or a random order, move one item at a time for as long as that saves more.
/// </summary>
internal sealed class CandidatePool(MasterProblem market, RandomSource random, IEnumerable<Candidate> first)
{
    private const int Descents = 12;

    /// <summary>Distinct, and in order of saving at the prices last given.</summary>
    public Candidate[] Members { get; private set; } = [.. first];

    /// <summary>The most members. Climbing reads every charge of each at every step.</summary>
    public int Room => Math.Clamp(200_000 / market.Tariff.Slopes.Length, 60, 400);

    public void Add(IEnumerable<Candidate> candidates, long[] prices) => Members =
        [.. Members.Concat(candidates).Distinct(Candidate.ByCharges)
            .OrderByDescending(each => each.Saving(prices)).Take(Room)];

    /// <summary>Adds candidates that save much at these prices, and yields the work of each step.</summary>
    public IEnumerable<long> Refresh(long[] prices)
    {
        List<Candidate> found = [];
        int items = Members[0].Order.Count, moves = items * items;
        for (int descent = 0; descent < Descents; descent++)
        {
            Order order = descent % 2 == 0
                ? Members[random.Next(Math.Min(Members.Length, 2 * Descents))].Order
                : Order.SortedBy<ulong>([.. Enumerable.Range(0, items).Select(_ => random.NextBits())]);
            long saving = market.SavingOf(order, prices);
            for (int move = random.Next(moves), idle = 0; idle < moves; move = (move + 1) % moves, idle++)
            {
                // Moving an item up one place is moving the one before it down.
                (int from, int to) = Math.DivRem(move, items);
                if (to == from || to == from - 1)
                    continue;
                Order moved = Moved(order, from, to);
                long after = market.SavingOf(moved, prices);
                if (after > saving)
                    idle = 0;
                if (after >= saving)
                    (order, saving) = (moved, after);
                yield return market.Work;
            }

            found.Add(market.CandidateOf(order));
        }

        Add(found, prices);
        yield return (Members.Length + Descents) * market.Work;
    }

    private static Order Moved(Order order, int from, int to)
    {
        List<int> items = [.. order.ItemAt];
        items.RemoveAt(from);
        items.Insert(to, order.ItemAt[from]);
        return new Order([.. items]);
    }
}
