using System.Globalization;

using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Testing;

/// <summary>
/// Profiles of any size whose optimum is known, built from small ones that exhaustive search has solved. Each holds
/// copies of the small profiles, which bounds its cost from below, and comes with centers that cost exactly that.
/// </summary>
public static class KnownProfiles
{
    private const Traits UsualTraits = Traits.Ties | Traits.Gaps | Traits.Weights;

    /// <summary>A random profile that exhaustive search solves, at a cost above 0.</summary>
    public static KnownProfile Small(Random random, Objective objective, int k = 1, Traits traits = Traits.None)
    {
        while (true)
        {
            Profile profile = RandomProfiles.Make(
                random, items: k == 1 ? 6 : 5, rankings: k + random.Next(3, 6), traits & ~Traits.MissingLast);
            KnownOptimum optimum = Exhaustive.Solve(profile.Table, objective, k);
            if (optimum.Cost > 0)
                return new(profile, objective, k, optimum.Centers, optimum.Cost);
        }
    }

    /// <summary>
    /// A profile of exactly this many items and at least this many rankings, not all of them distinct. Small profiles
    /// are laid over each other on random items, so that presolve cannot take them apart again.
    /// </summary>
    /// <param name="random">Makes every choice.</param>
    /// <param name="objective">What the optimum is of.</param>
    /// <param name="items">At least 6.</param>
    /// <param name="rankings">The least number of rankings.</param>
    /// <param name="length">Rankings are filled up to this many entries; by default, to all the items.</param>
    /// <param name="k">The number of centers.</param>
    /// <param name="traits">What the small profiles have; by default, any of ties, gaps and weights.</param>
    public static KnownProfile Large(
        Random random, Objective objective, int items, int rankings, int? length = null, int k = 1,
        Traits? traits = null)
    {
        Traits own = traits ?? ((Traits)random.Next(32) & UsualTraits);
        int runLength = objective == Objective.Median ? Math.Max(1, (length ?? items) / 8) : 1;
        KnownProfile[] cores = [.. Enumerable.Range(0, k == 1 ? 3 : 1)
            .Select(_ => Small(random, objective, k, own))
            .Select(core => runLength > 1 ? BlownUp(core, runLength) : core)];
        ImmutableArray<Order> centers = k == 1
            ? [RandomProfiles.Order(random, items)]
            : [.. cores[0].Centers.Select(center => WithMoreItems(random, center, items))];

        List<Row> rows = [];
        long cost = 0;
        while (rows.Count < rankings)
        {
            // A copy costs at least its optimum under any centers, and exactly that under these.
            KnownProfile core = random.GetItems(cores, 1)[0];
            int[] itemOf = k == 1 ? Embedding(random, core.Centers[0], centers[0]) : [.. Enumerable.Range(0, items)];
            rows.AddRange(RowsOf(core.Profile).Select(row => row.Renamed(item => itemOf[item])));
            cost = Combine(objective, cost, core.Cost);
        }

        rows = [.. rows.Select(row => Filled(random, row, centers, length ?? items))];
        rows.AddRange(centers[0].Items.Except(rows.SelectMany(row => row.Items)).Chunk(length ?? items).Select(Row.Of));
        return Build(rows, objective, k, centers, cost);
    }

    /// <summary>The profiles side by side, on separate items. Medians add up, and the larger radius counts.</summary>
    public static KnownProfile Union(params KnownProfile[] parts)
    {
        int[] firstItems = [.. parts.Select((_, part) => parts[..part].Sum(before => before.Profile.ItemCount))];
        (Objective objective, int k) = (parts[0].Objective, parts[0].K);
        IEnumerable<Row> rows =
            parts.SelectMany((part, index) => RowsOf(part.Profile).Select(row => row.Renamed(Shift(index))));
        IEnumerable<Order> centers = Enumerable.Range(0, k).Select(center => new Order([.. parts.SelectMany(
            (part, index) => part.Centers[center % part.Centers.Length].Items.Select(Shift(index)))]));
        long cost = parts.Aggregate(0L, (total, part) => Combine(objective, total, part.Cost));
        return Build(rows, objective, k, [.. centers], cost);

        Func<int, int> Shift(int part) => item => firstItems[part] + item;
    }

    /// <summary>
    /// Each item replaced by a run of items, which multiplies the cost of a median: the first items of all runs form a
    /// copy of the profile, so do the second items, and so on. A center could do better, by splitting runs.
    /// </summary>
    public static KnownProfile BlownUp(KnownProfile known, int runLength)
    {
        if (known.Objective != Objective.Median)
            throw new ArgumentException("Only the cost of a median grows with the runs.", nameof(known));

        IEnumerable<int> RunOf(int item) => Enumerable.Range(item * runLength, runLength);
        IEnumerable<int[]> TiersOf(int[] tier) =>
            tier.Length == 1 ? RunOf(tier[0]).Chunk(1) : [[.. tier.SelectMany(RunOf)]];
        return Build(
            RowsOf(known.Profile).Select(row => row with { Tiers = [.. row.Tiers.SelectMany(TiersOf)] }),
            known.Objective,
            known.K,
            [.. known.Centers.Select(center => new Order([.. center.Items.SelectMany(RunOf)]))],
            known.Cost * runLength);
    }

    /// <summary>Each ranking several times over.</summary>
    public static KnownProfile Repeated(KnownProfile known, int times) => Build(
        Enumerable.Repeat(RowsOf(known.Profile), times).SelectMany(rows => rows),
        known.Objective,
        known.K,
        known.Centers,
        known.Objective == Objective.Median ? known.Cost * times : known.Cost);

    private static long Combine(Objective objective, long first, long second) =>
        objective == Objective.Median ? first + second : Math.Max(first, second);

    // Maps the items of a small order to random items of a large one, in the same order.
    private static int[] Embedding(Random random, Order small, Order large)
    {
        int[] positions = [.. RandomProfiles.Order(random, large.Count).Items.Take(small.Count).Order()];
        return [.. Enumerable.Range(0, small.Count).Select(item => large.Items[positions[small.PositionOf(item)]])];
    }

    private static Order WithMoreItems(Random random, Order order, int items)
    {
        List<int> all = [.. order.Items];
        while (all.Count < items)
            all.Insert(random.Next(all.Count + 1), all.Count);
        return new Order([.. all]);
    }

    // Adds random items where the nearest center keeps them. That leaves the ranking's distance to this center as it
    // is, and brings no other order nearer.
    private static Row Filled(Random random, Row row, ImmutableArray<Order> centers, int length)
    {
        int items = centers[0].Count;
        var builder = new RankingTableBuilder();
        builder.Add([.. row.Items], row.TierNumbers, 1);
        var chain = new KeptChain(builder.Build(items));
        Order center = centers.MaxBy(each => chain.PositionsIn(each, 0).Length)!;
        int[] kept = chain.PositionsIn(center, 0).ToArray();

        Dictionary<int, (int Tier, int Offset)> keyOf =
            row.Items.Zip(row.TierNumbers).ToDictionary(entry => entry.First, entry => (entry.Second, 0));
        int[] added = [.. RandomProfiles.Order(random, items).Items.Except(keyOf.Keys).Take(length - keyOf.Count)];
        foreach (int item in added)
        {
            // It follows the tier of the kept entry before it, or joins that tier if the next kept entry is in it too.
            int next = ~Array.BinarySearch(kept, center.PositionOf(item));
            int tier = next > 0 ? keyOf[center.Items[kept[next - 1]]].Tier : -1;
            bool isInside = next < kept.Length && keyOf[center.Items[kept[next]]].Tier == tier;
            keyOf[item] = (tier, isInside ? 0 : 1 + center.PositionOf(item));
        }

        IEnumerable<int> sorted = keyOf.Keys.OrderBy(item => keyOf[item]);
        return row with { Tiers = [.. sorted.GroupBy(item => keyOf[item], (_, tier) => tier.ToArray())] };
    }

    private static IEnumerable<Row> RowsOf(Profile profile) => profile.Rankings.Select(ranking => new Row(
        [.. ranking.Items.ToArray().Index()
            .GroupBy(entry => ranking.Tiers[entry.Index], entry => entry.Item, (_, tier) => tier.ToArray())],
        ranking.Weight));

    private static KnownProfile Build(
        IEnumerable<Row> rows, Objective objective, int k, ImmutableArray<Order> centers, long cost)
    {
        var builder = new ProfileBuilder();
        for (int item = 0; item < centers[0].Count; item++)
            builder.AddItem(item.ToString(CultureInfo.InvariantCulture));
        foreach (Row row in rows)
            builder.AddNumbered([.. row.Items], row.TierNumbers, row.Weight);

        Profile profile = builder.Build();
        long reached = new Problem(profile.Table, objective, k).CostOf(centers.AsSpan());
        return reached == cost
            ? new(profile, objective, k, centers, cost)
            : throw new InvalidOperationException($"The centers cost {reached}, and were built to cost {cost}.");
    }

    private sealed record Row(int[][] Tiers, long Weight)
    {
        public IEnumerable<int> Items => Tiers.SelectMany(tier => tier);

        public int[] TierNumbers => [.. Tiers.SelectMany((tier, number) => tier.Select(_ => number))];

        public static Row Of(int[] items) => new([.. items.Chunk(1)], 1);

        public Row Renamed(Func<int, int> rename) =>
            this with { Tiers = [.. Tiers.Select(tier => tier.Select(rename).ToArray())] };
    }
}
