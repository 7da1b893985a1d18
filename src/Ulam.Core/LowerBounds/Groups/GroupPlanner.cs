namespace Ulam.LowerBounds.Groups;

/// <summary>How large to make the groups of a <see cref="GroupRelaxation"/>, and how long to ascend on each.</summary>
/// <param name="Size">The most rankings in a group.</param>
/// <param name="MaxHolders">The most holders of one item that the work allows for.</param>
/// <param name="Steps">The length of each ascent.</param>
internal readonly record struct GroupPlan(int Size, int MaxHolders, int Steps)
{
    /// <summary>About the share of the cost that the bound falls short by for these two reasons, as measured.</summary>
    public double Loss => 1.0 / Size + 0.4 / Steps;
}

/// <summary>Fits a <see cref="GroupPlan"/> to an amount of work, which it estimates from one sample group.</summary>
internal sealed class GroupPlanner
{
    /// <summary>Keeps a group within about 150 MB.</summary>
    public const long MaxPrices = 1 << 22;

    // Laying a group out costs about as much as this many steps.
    private const int LayoutSteps = 8, MinSteps = 12;

    // Trying all subsets of twenty holders costs next to nothing beside an ascent.
    private const int CheapHolders = 20, SpareHolders = 4;

    private readonly RankingTable _table;
    private readonly List<(int MaxHolders, long StepWork, long ProofWork)> _bySize = [default];

    public GroupPlanner(RankingTable table, RandomSource random)
    {
        _table = table;
        int size = Math.Min(table.Count, GroupLayout.MaxMembers);
        int[] sample = [.. Enumerable.Range(0, size).Select(index => (int)((long)index * table.Count / size))];
        random.Shuffle<int>(sample);
        var holdersOf = new Dictionary<int, int>();
        int[] itemsHeldBy = new int[GroupLayout.MaxMembers + 1];
        foreach (int ranking in sample.AsSpan(0, SizeThatFitsMemory(table)))
        {
            foreach (int item in table.ItemsOf(ranking))
            {
                int before = holdersOf.GetValueOrDefault(item);
                holdersOf[item] = before + 1;
                itemsHeldBy[before]--;
                itemsHeldBy[before + 1]++;
            }

            Work += 20L * table.LengthOf(ranking);
            if (!TryAddSize(itemsHeldBy))
                break;
        }

        Work += 10L * table.Count;
    }

    /// <summary>The work that making the planner took.</summary>
    public long Work { get; }

    /// <summary>The best plan for groups that take in every ranking between them.</summary>
    public GroupPlan ForAll(long work, int maxSteps) => Sizes()
        .Select(size => (_table.Count + size - 1) / size)
        .Select(groups => Fit((_table.Count + groups - 1) / groups, work / groups, maxSteps))
        .OfType<GroupPlan>()
        .DefaultIfEmpty(new(2, 2, MinSteps))
        .MinBy(plan => plan.Loss);

    /// <summary>The largest single group that gets at least <paramref name="minSteps"/>.</summary>
    public GroupPlan ForOne(long work, int minSteps, int maxSteps) => Sizes()
        .Select(size => Fit(size, work, maxSteps))
        .OfType<GroupPlan>()
        .LastOrDefault(plan => plan.Steps >= minSteps, new(2, 2, minSteps));

    // Two members share no more items than the shorter has, or with an implicit last tier than both have.
    private static int SizeThatFitsMemory(RankingTable table)
    {
        int size = 0;
        long prices = 0, entries = 0;
        foreach (long length in Enumerable.Range(0, table.Count).Select(table.LengthOf).OrderDescending()
            .Take(GroupLayout.MaxMembers))
        {
            prices += size * length + (table.HasImplicitLastTier ? entries : 0);
            if (prices > MaxPrices && size >= 2)
                break;
            (size, entries) = (size + 1, entries + length);
        }

        return size;
    }

    private bool TryAddSize(int[] itemsHeldBy)
    {
        int size = _bySize.Count, maxHolders = 2;
        long stepWork = 100 + 20 * size * size / 2, proofWork = 0;
        for (int listers = 1; listers <= size; listers++)
        {
            int holders = _table.HasImplicitLastTier ? size : listers;
            if (itemsHeldBy[listers] == 0 || holders < 2)
                continue;

            // Another group may overlap more than the sample, and a holder that is left out is a great loss.
            maxHolders = Math.Min(size, holders + SpareHolders);
            if (maxHolders > BestSubset.MaxMembers)
                return false;
            stepWork += itemsHeldBy[listers] * GroupRelaxation.StepWork(holders);
            proofWork += itemsHeldBy[listers] * BestSubset.Work(Math.Min(size, holders + 1));
        }

        _bySize.Add((Math.Max(maxHolders, CheapHolders), stepWork, proofWork));
        return true;
    }

    private IEnumerable<int> Sizes() => Enumerable.Range(2, Math.Max(0, _bySize.Count - 2));

    private GroupPlan? Fit(int size, long work, int maxSteps)
    {
        (int maxHolders, long stepWork, long proofWork) = _bySize[size];
        long steps = Math.Min((work - proofWork) / stepWork - LayoutSteps, maxSteps);
        return steps < MinSteps ? null : new(size, maxHolders, (int)steps);
    }
}
