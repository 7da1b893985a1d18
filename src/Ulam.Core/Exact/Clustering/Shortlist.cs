using Ulam.Exact.Prefixes;
using Ulam.Searching;

namespace Ulam.Exact.Clustering;

/// <summary>
/// Every candidate that saves at least so much at some prices. Where they are too many, it asks for more.
/// </summary>
/// <param name="market">Sets the charges.</param>
/// <param name="prices">By ranking.</param>
/// <param name="minSaving">Some order must save this much.</param>
/// <param name="room">The most members to hold between steps.</param>
internal sealed class Shortlist(MasterProblem market, long[] prices, long minSaving, long room)
{
    private readonly Tariff _tariff = market.Tariff with { Caps = prices };

    /// <summary>
    /// Once it is filled: one order for each distinct set of charges that saves <see cref="MinSaving"/> or more.
    /// </summary>
    public HashSet<Candidate> Members { get; } = new(Candidate.ByCharges);

    public long MinSaving { get; private set; } = minSaving;

    /// <summary>Once it is filled, no order saves more.</summary>
    public long GreatestSaving { get; private set; }

    public bool HasOverflowed { get; private set; }

    /// <summary>Sets up a walk to find the members.</summary>
    public PrefixWalk Aim(PrefixWalk walk, Action<Order, Turn>? found = null)
    {
        (walk.Tariff, walk.Limit, walk.Found) = (_tariff, prices.Sum() - MinSaving + 1, found);
        return walk;
    }

    /// <summary>Walks all the orders, and yields the work of each step that it has not charged to the turn.</summary>
    public IEnumerable<long> Fill(PrefixTeam team, TreeShape shape, Func<Turn> turn)
    {
        for (team.Restart(shape); !team.IsDone;)
        {
            List<Order>[] found = [.. Enumerable.Range(0, team.Size).Select(_ => new List<Order>())];
            team.Advance(turn(), (walk, number, _) => Aim(walk, (order, walking) =>
            {
                found[number].Add(order);
                walking.Spend(market.Work); // In advance, so that a walk which finds many soon pauses.
            }));
            foreach (Order order in found.SelectMany(orders => orders))
                Add(market.CandidateOf(order));
            yield return 0;
        }
    }

    private void Add(Candidate candidate)
    {
        long saving = candidate.Saving(prices);
        GreatestSaving = Math.Max(GreatestSaving, saving);
        if (saving < MinSaving || !Members.Add(candidate) || Members.Count <= room)
            return;
        HasOverflowed = true;
        MinSaving = Members.Select(member => member.Saving(prices)).Order().ElementAt(Members.Count / 2) + 1;
        Members.RemoveWhere(member => member.Saving(prices) < MinSaving);
    }
}
