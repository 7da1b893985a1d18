using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Rules;

/// <summary>
/// Reduces Kemeny's rule and the blend to the Ulam median.
/// <para>
/// A ranking of two items is at Ulam distance 1 from an order that reverses them, and at 0 from any other. Say that a
/// weight of p ranks a above b, and a weight of q ≤ p ranks b above a. Every order has q swaps on that pair, and p − q
/// more where it puts b first. So the swaps of an order are a constant plus its Ulam cost on a ranking of two items for
/// each pair, weighted by the pair's margin. For the blend, the rankings themselves join those pairs.
/// </para>
/// </summary>
internal sealed class PairReduction
{
    private PairReduction(int[] items, List<(int Winner, int Loser, long Margin)> pairs, RankingTable rankings,
        CostWeights weights, Int128 unavoidableSwaps)
    {
        (Items, Constant) = (items, weights.Swap * unavoidableSwaps);
        Int128[] exact =
        [
            .. Enumerable.Range(0, rankings.Count).Select(ranking => (Int128)weights.Move * rankings.WeightOf(ranking)),
            .. pairs.Select(pair => (Int128)weights.Swap * pair.Margin),
        ];
        (Unit, IsExact) = UnitFor(exact, rankings);

        (RankingCount, Pairs) = (rankings.Count, pairs);
        var builder = new RankingTableBuilder(rankings.EntryCount + 2 * pairs.Count);
        for (int index = 0; index < exact.Length; index++)
        {
            long weight = (long)(exact[index] / Unit);
            if (weight == 0)
                continue;
            Sources.Add(index);
            if (index < rankings.Count)
                builder.Add(rankings.ItemsOf(index), rankings.TiersOf(index), weight);
            else
                builder.Add([pairs[index - rankings.Count].Winner, pairs[index - rankings.Count].Loser], [], weight);
        }

        Profile = Profile.Unnamed(builder.Build(items.Length));
    }

    /// <summary>The items that it covers, in increasing order. Item i of the profile is <c>Items[i]</c>.</summary>
    public int[] Items { get; }

    /// <summary>The profile whose median is wanted: for the blend the rankings, and then the pairs.</summary>
    public Profile Profile { get; }

    /// <summary>How many rankings count with their moves: all for the blend, and none for Kemeny's rule.</summary>
    public int RankingCount { get; }

    /// <summary>The pairs that have a majority.</summary>
    public List<(int Winner, int Loser, long Margin)> Pairs { get; }

    /// <summary>For each ranking of <see cref="Profile"/>, its index among those rankings and then the pairs.</summary>
    public List<int> Sources { get; } = [];

    /// <summary>The cost of the swaps that no order avoids.</summary>
    public Int128 Constant { get; }

    /// <summary>What a weight of 1 in <see cref="Profile"/> stands for.</summary>
    public Int128 Unit { get; }

    /// <summary>False where the weights were too large for the solver, and have been rounded down.</summary>
    public bool IsExact { get; }

    /// <summary>Null where the signal is raised before the pairs are counted.</summary>
    /// <param name="table">The rankings.</param>
    /// <param name="items">The items to cover, in increasing order. The others are left out of every ranking.</param>
    /// <param name="weights">The cost to minimize.</param>
    /// <param name="stop">The time limit and the caller's cancellation.</param>
    public static PairReduction? Of(RankingTable table, int[] items, CostWeights weights, StopSignal stop)
    {
        table = items.Length < table.ItemCount ? table.Restrict(items) : table;
        var tally = new PairTally(table);
        List<(int, int, long)> pairs = [];
        Int128 unavoidableSwaps = 0;
        for (int item = 0; item < table.ItemCount; item++)
        {
            if (stop.IsRaised)
                return null;
            foreach (int other in tally.CountRow(item))
            {
                (long above, long below) = other > item ? tally.Against(other) : default;
                unavoidableSwaps += Math.Min(above, below);
                if (above != below)
                    pairs.Add(above > below ? (item, other, above - below) : (other, item, below - above));
            }
        }

        // The table has one rule for left-out items, and the pairs need them ignored. So a last tier is listed.
        RankingTable rankings = weights.Move > 0 ? table.WithLastTierListed() : table.Select([]);
        return new(items, pairs, rankings, weights, unavoidableSwaps);
    }

    /// <summary>
    /// Turns a lower bound on the median of <see cref="Profile"/> into one on the rule's cost. It holds although items
    /// were left out or weights rounded down, since neither can raise the cost of an order.
    /// </summary>
    public Int128 LowerBoundFrom(long medianBound) => Constant + Unit * medianBound;

    /// <summary>The rankings of two items in <see cref="Profile"/>, without the longer ones.</summary>
    public Profile PairsAlone() => Profile.Unnamed(Profile.Table.Select(
        Enumerable.Range(0, Profile.Table.Count).Where(ranking => Profile.Table.LengthOf(ranking) == 2)));

    /// <summary>The covered items as an order of all items has them.</summary>
    public Order Project(Order order) => Order.SortedBy<int>(Array.ConvertAll(Items, order.PositionOf));

    /// <summary>The covered items in a given order, and after them the others as an order of all has them.</summary>
    public Order Lift(Order covered, Order rest) =>
        new([.. covered.Items.Select(item => Items[item]), .. rest.Items.Except(Items)]);

    // The greatest common divisor, since the solver rounds its bounds up to whole numbers and so gains from large
    // units. Where the sum of weight times length would still be too large, a unit that brings it within the limit.
    private static (Int128 Unit, bool IsExact) UnitFor(Int128[] weights, RankingTable rankings)
    {
        Int128 divisor = 0, weightedEntries = 0;
        for (int index = 0; index < weights.Length; index++)
        {
            weightedEntries += weights[index] * (index < rankings.Count ? rankings.LengthOf(index) : 2);
            for (Int128 rest = weights[index]; rest != 0 && divisor != 1;)
                (divisor, rest) = (rest, divisor % rest);
        }

        Int128 smallest = weightedEntries / ProfileLimits.WeightedEntries + 1;
        return divisor >= smallest ? (divisor, true) : (smallest, smallest == 1);
    }
}
