using Ulam.LowerBounds;
using Ulam.LowerBounds.Alignments;
using Ulam.LowerBounds.Chains;
using Ulam.LowerBounds.Clusters;
using Ulam.LowerBounds.Tuples;
using Ulam.Vectors;

namespace Ulam.Core.Tests.LowerBounds;

/// <summary>Each vector routine against a plain twin, at every width.</summary>
public sealed class VectorCodeTests
{
    private static readonly VectorWidth[] Widths = Enum.GetValues<VectorWidth>();

    [Fact]
    public void BestSubset_MatchesTryingEverySubset()
    {
        BestSubset[] variants = Array.ConvertAll(Widths, BestSubset.Create);
        Seeded.Repeat(200, random =>
        {
            (int[] gains, int[] prices) = Members(random, random.Next(1, 14));
            int best = Enumerable.Range(0, 1 << gains.Length).Max(set => ValueOf((uint)set, gains, prices));

            (int value, uint members) =
                Assert.Single(variants.Select(variant => variant.Find(gains, prices)).Distinct());
            Assert.Equal(best, value);
            Assert.Equal(best, ValueOf(members, gains, prices));
        });
    }

    [Fact]
    public void BestSubset_HoldsTheLargestNumbersAtTheLargestSize()
    {
        int[] gains = [.. Enumerable.Repeat(BestSubset.MaxGain, BestSubset.MaxMembers)];
        int[] prices = [.. Enumerable.Repeat(BestSubset.MaxGain, BestSubset.PairIndex(0, gains.Length))];
        prices[^1] = 0;

        (int value, uint members) = BestSubset.Create(VectorWidths.Widest).Find(gains, prices);
        Assert.Equal((2 * BestSubset.MaxGain, 3u << (gains.Length - 2)), (value, members));
    }

    [Fact]
    public void GoodSubset_IsAlikeAtEveryWidth_AndUsuallyBest()
    {
        GoodSubset[] variants = Array.ConvertAll(Widths, GoodSubset.Create);
        var exact = BestSubset.Create(VectorWidths.Widest);
        int hits = 0;
        Seeded.Repeat(200, random =>
        {
            (int[] gains, int[] prices) = Members(random, random.Next(2, 21));
            uint start = (uint)random.Next(1 << gains.Length);

            uint found = Assert.Single(variants.Select(each => each.Find(gains, prices, start, new(1))).Distinct());
            Assert.True(found < 1u << gains.Length);
            Assert.True(ValueOf(found, gains, prices) >= ValueOf(start, gains, prices));
            hits += ValueOf(found, gains, prices) == exact.Find(gains, prices).Value ? 1 : 0;
        });
        Assert.InRange(hits, 180, 200);
    }

    [Fact]
    public void HeaviestChain_MatchesTheQuadraticRecurrence() => Seeded.Repeat(200, random =>
    {
        int[] capacities = [1, 3, 4, 5, 7, 8, 9, 15, 16, 17, 63, 64, 65, 255, 256, 257, 600];
        int capacity = capacities[random.Next(capacities.Length)], tiers = random.Next(capacity) + 1;
        Link[] links = [.. Enumerable.Range(0, capacity).Select(at => new Link(capacity - 1 - random.Next(tiers), at))];
        int maxPrice = random.Next(2) == 0 ? 3 : int.MaxValue / capacity;
        int[] values = Array.ConvertAll(links, _ => random.Next(maxPrice)), ends = new int[capacity];
        for (int last = 0; last < capacity; last++)
        {
            ends[last] = values[last] + Enumerable.Range(0, last)
                .Where(before => links[before].Tier <= links[last].Tier)
                .Select(before => ends[before]).DefaultIfEmpty().Max();
        }

        foreach (VectorWidth width in Widths)
        {
            var prices = new Prices(capacity, int.MaxValue);
            values.CopyTo(prices.Values, 0);
            Assert.Equal(ends.Max(), HeaviestChain.Create(capacity, width).Find(links, prices));

            Link[] chain = [.. links.Where(link => prices.Subgradient[link.Price] == -1)];
            Assert.Equal(ends.Max(), chain.Sum(link => values[link.Price]));
            Assert.Equal(chain.OrderBy(link => link.Tier), chain);
        }
    });

    [Fact]
    public void KeptSubsets_MatchTryingEverySubset() => Seeded.Repeat(60, random =>
    {
        const int Unit = 1000, Lanes = KeptSubsets.BatchSize;
        int length = random.Next(2, 9), smallest = random.Next(2, length + 1);
        int[] tuples = new TupleShape(length, smallest, smallest + random.Next(2)).TuplesOf(length);
        int[] prices =
            [.. Enumerable.Range(0, tuples.Length * Lanes).Select(_ => random.Next(4) * random.Next(Unit / 4))];
        int ValueIn(int lane, int set) => Unit * int.PopCount(set)
            - tuples.Index().Where(tuple => (tuple.Item & ~set) == 0).Sum(tuple => prices[tuple.Index * Lanes + lane]);
        int[] best = [.. Enumerable.Range(0, Lanes)
            .Select(lane => Enumerable.Range(0, 1 << length).MaxBy(set => ValueIn(lane, set)))];

        foreach (VectorWidth width in Widths)
        {
            int[] values = new int[Lanes], subsets = new int[Lanes];
            KeptSubsets.Create(8, width).Find(length, Unit, tuples, prices, values, subsets);
            Assert.Equal(best, subsets);
            Assert.Equal(best.Select((set, lane) => ValueIn(lane, set)), values);
        }
    });

    [Fact]
    public void SubsetTables_MatchTheBestSubsetOfEachSet() => Seeded.Repeat(40, random =>
    {
        (int[] gains, int[] prices) = Members(random, random.Next(1, 9));
        int[] table = new int[1 << gains.Length], free = new int[prices.Length];
        int[] values = [.. Enumerable.Range(0, table.Length).Select(set => ValueOf((uint)set, gains, prices))];

        SubsetTables.SumPairs(prices, table);
        SubsetTables.DropMembers(gains, table);
        int BestWithin(int set) => values.Where((_, kept) => (kept & ~set) == 0).Max();
        Assert.Equal(values.Select((_, set) => ValueOf((uint)set, gains, free) - BestWithin(set)), table);
    });

    [Fact]
    public void HeaviestAlignment_MatchesTheCubicRecurrence() => Seeded.Repeat(150, random =>
    {
        // Few items make sequences repeat them, as ties do.
        int items = random.Next(1, 40), maxPrice = random.Next(2) == 0 ? 3 : 1_000_000;
        int[] Sequence() => [.. Enumerable.Range(0, random.Next(36)).Select(_ => random.Next(items))];
        (int[] a, int[] b, int[] c) = (Sequence(), Sequence(), Sequence());
        int[] prices = [.. Enumerable.Range(0, items * Triple.PricesPerItem).Select(_ => random.Next(maxPrice))];
        var triple = new Triple(a, b, c);
        int[][] subgradients = Array.ConvertAll(Widths, _ => new int[prices.Length]);
        foreach ((VectorWidth width, int[] own) in Widths.Zip(subgradients))
        {
            var alignment = new CheckedHeaviestAlignment(HeaviestAlignment.Create([triple], width));
            int heaviest = alignment.Find(triple, prices, own);
            Assert.Equal(heaviest, -own.Zip(prices, (times, price) => times * price).Sum());
            Assert.Equal(subgradients[0], own);
        }

        int[] sparse = new int[prices.Length];
        new CheckedHeaviestAlignment(new SparseAlignment([triple])).Find(triple, prices, sparse);
        Assert.Equal(subgradients[0], sparse);
        CheckedHeaviestAlignment.Check(SparseAlignment.Tabulate(triple, prices), triple, prices);
    });

    // Small numbers make ties, and large ones come near overflow.
    private static (int[] Scaled, int[] Prices) Members(Random random, int count)
    {
        int largest = random.Next(2) == 0 ? 12 : BestSubset.MaxGain, maxPrice = largest / random.Next(1, 5);
        return (
            [.. Enumerable.Range(0, count).Select(_ => random.Next(largest + 1))],
            [.. Enumerable.Range(0, BestSubset.PairIndex(0, count)).Select(_ => random.Next(maxPrice + 1))]);
    }

    private static int ValueOf(uint set, int[] gains, int[] prices)
    {
        int value = 0;
        for (int v = 0; v < gains.Length; v++)
        {
            value += gains[v] * (int)((set >> v) & 1);
            for (int u = 0; u < v; u++)
                value -= prices[BestSubset.PairIndex(u, v)] * (int)((set >> u) & (set >> v) & 1);
        }

        return value;
    }
}
