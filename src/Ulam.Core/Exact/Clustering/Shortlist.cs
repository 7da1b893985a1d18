using Ulam.Exact.Prefixes;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Every candidate whose reduced cost, at some prices, is within a limit. Where they are too many, it lowers the limit.
/// </summary>
/// <param name="master">Sets the costs.</param>
/// <param name="prices">By ranking.</param>
/// <param name="maxReducedCost">Some order must have a reduced cost this low.</param>
/// <param name="capacity">The most members to hold between steps.</param>
internal sealed class Shortlist(MasterProblem master, long[] prices, long maxReducedCost, long capacity)
{
    private readonly CostFunction _costFunction = master.CostFunction with { Caps = prices };

    /// <summary>
    /// Once it is filled: one order for each distinct set of costs within <see cref="MaxReducedCost"/>.
    /// </summary>
    public HashSet<Candidate> Members { get; } = new(Candidate.ByCosts);

    public long MaxReducedCost { get; private set; } = maxReducedCost;

    /// <summary>Once it is filled, no order has a lower reduced cost.</summary>
    public long LeastReducedCost { get; private set; }

    public bool HasOverflowed { get; private set; }

    /// <summary>Sets up a traversal to find the members.</summary>
    public PrefixTraversal Configure(PrefixTraversal traversal, Action<Order, Turn>? found = null)
    {
        (traversal.CostFunction, traversal.Limit, traversal.Found) =
            (_costFunction, prices.Sum() + MaxReducedCost + 1, found);
        return traversal;
    }

    /// <summary>
    /// Traverses all the orders, and yields the work of each step that it has not charged to the turn.
    /// </summary>
    public IEnumerable<long> Fill(ParallelTraversal parallel, TreeShape shape, Func<Turn> turn)
    {
        for (parallel.Restart(shape); !parallel.IsDone;)
        {
            List<Order>[] found = [.. Enumerable.Range(0, parallel.Size).Select(_ => new List<Order>())];
            parallel.Advance(turn(), (traversal, number, _) => Configure(traversal, (order, own) =>
            {
                found[number].Add(order);
                own.Spend(master.Work); // In advance, so that a traversal which finds many soon pauses.
            }));
            foreach (Order order in found.SelectMany(orders => orders))
                Add(master.CandidateOf(order));
            yield return 0;
        }
    }

    private void Add(Candidate candidate)
    {
        long reducedCost = candidate.ReducedCost(prices);
        if (master.IsChecked)
            PlainTwin.RequireEqual("A reduced cost", reducedCost, candidate.Lower(prices).Sum() - prices.Sum());

        LeastReducedCost = Math.Min(LeastReducedCost, reducedCost);
        if (reducedCost > MaxReducedCost || !Members.Add(candidate) || Members.Count <= capacity)
            return;
        HasOverflowed = true;
        MaxReducedCost =
            Members.Select(member => member.ReducedCost(prices)).OrderDescending().ElementAt(Members.Count / 2) - 1;
        Members.RemoveWhere(member => member.ReducedCost(prices) > MaxReducedCost);
    }
}
