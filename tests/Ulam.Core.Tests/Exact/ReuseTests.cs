using Ulam.Distances;
using Ulam.Exact.Prefixes;
using Ulam.LowerBounds;
using Ulam.LowerBounds.Alignments;
using Ulam.LowerBounds.Chains;
using Ulam.LowerBounds.Tuples;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Core.Tests.Exact;

/// <summary>Whatever holds scratch space gives, after any earlier use, the result that a fresh one gives.</summary>
public sealed class ReuseTests
{
    private const int Uses = 6;

    private static readonly VectorWidth[] Widths = Enum.GetValues<VectorWidth>();

    [Fact]
    public void PrefixTraversal_FindsTheSameOrders() => Seeded.Repeat(24, random =>
    {
        Profile ballots = Profile.From(Enumerable.Range(0, random.Next(40, 150))
            .Select(_ => RandomProfiles.Order(random, 7).Items.Take(random.Next(2, 8))));
        var problem = new Problem(ballots.Table, Objective.Center, 1);
        VectorWidth width = random.GetItems(Widths, 1)[0];

        AssertSameAsFresh(random, () => new PrefixTraversal(problem, width: width), (traversal, own) =>
        {
            // As in a search, the radius shrinks once an order is found.
            List<string> found = [];
            int radius = own.Next(3, 7);
            (traversal.CostFunction, traversal.Limit) = (CostFunction.Beyond(problem.Table, radius), 1);
            traversal.Shape = own.GetItems(TreeShape.For(7), 1)[0];
            traversal.Found = (order, _) =>
            {
                found.Add(string.Concat(order.Items));
                traversal.CostFunction = CostFunction.Beyond(problem.Table, radius = Math.Max(radius - 1, 0));
            };
            var bounds = new Bounds(problem, [RandomProfiles.Order(own, 7)]);
            traversal.ExploreAll([Branch.Root], new Turn(bounds, long.MaxValue, new StopSignal(null, default)));
            return (string.Join(' ', found), traversal.BranchWork);
        });
    });

    [Fact]
    public void SubsetSearches_FindTheSameSubsets() => Seeded.Repeat(30, random =>
    {
        VectorWidth width = random.GetItems(Widths, 1)[0];

        AssertSameAsFresh(random, () => (BestSubset.Create(width), GoodSubset.Create(width)), (searches, own) =>
        {
            int[] gains = Numbers(own, own.Next(1, 15), 100), prices = Numbers(own, 100, 30);
            return (searches.Item1.Find(gains, prices), searches.Item2.Find(gains, prices, 1, new RandomSource(1)));
        });
        AssertSameAsFresh(random, () => KeptSubsets.Create(9, width), (subsets, own) =>
        {
            int length = own.Next(3, 10);
            int[] tuples = new TupleShape(length, 2, 3).TuplesOf(length), values = new int[16], sets = new int[16];
            subsets.Find(length, 100, tuples, Numbers(own, 16 * tuples.Length, 30), values, sets);
            return string.Join(' ', values.Zip(sets));
        });
    });

    [Fact]
    public void ChainsAndAlignments_WeighTheSame() => Seeded.Repeat(30, random =>
    {
        VectorWidth width = random.GetItems(Widths, 1)[0];
        int[] Sequence() => Numbers(random, random.Next(1, 40), 20);
        Triple[] triples = [.. Enumerable.Range(0, 4).Select(_ => new Triple(Sequence(), Sequence(), Sequence()))];

        AssertSameAsFresh(random, () => HeaviestChain.Create(300, width), (chain, own) =>
        {
            var prices = new Prices(300, int.MaxValue);
            Numbers(own, 300, 100).CopyTo(prices.Values, 0);
            Link[] links = [.. Numbers(own, own.Next(300), 300).Select((tier, at) => new Link(tier, at))];
            return (chain.Find(links, prices), string.Concat(prices.Subgradient));
        });
        AssertSameAsFresh(random, () => HeaviestAlignment.Create(triples, width), Align);
        AssertSameAsFresh(random, () => new SparseAlignment(triples), Align);

        (int, string) Align(HeaviestAlignment alignment, Random own)
        {
            int[] subgradient = new int[20 * Triple.PricesPerItem], prices = Numbers(own, subgradient.Length, 100);
            return (alignment.Find(own.GetItems(triples, 1)[0], prices, subgradient), string.Concat(subgradient));
        }
    });

    [Fact]
    public void Distances_AreTheSame() => Seeded.Repeat(60, random =>
    {
        RankingTable table = RandomProfiles.Any(random, maxItems: 90, maxRankings: 12).Table;
        Order AnyOrder(Random own) => RandomProfiles.Order(own, table.ItemCount);

        AssertSameAsFresh(random, () => new PairDistance(table), (distance, own) =>
            distance.Between(own.Next(table.Count), own.Next(table.Count)));
        AssertSameAsFresh(random, () => new KeptChain(table), (chain, own) =>
            string.Concat(chain.MovesTo(AnyOrder(own), own.Next(table.Count))));
        AssertSameAsFresh(random, () => new KeptPlaces(table), (places, own) =>
            (string.Concat(places.Find(own.Next(table.Count), 0, AnyOrder(own).Positions, out int at).ToArray()), at));
    });

    private static int[] Numbers(Random random, int count, int limit) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(limit))];

    private static void AssertSameAsFresh<T, TResult>(Random random, Func<T> create, Func<T, Random, TResult> use)
    {
        T reused = create();
        foreach (int seed in Numbers(random, Uses, int.MaxValue))
            Assert.Equal(use(create(), new Random(seed)), use(reused, new Random(seed)));
    }
}
