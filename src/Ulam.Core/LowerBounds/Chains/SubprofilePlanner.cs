namespace Ulam.LowerBounds.Chains;

/// <summary>
/// How large to make the subprofiles of a <see cref="ChainRelaxation"/>, and how long to ascend on each.
/// </summary>
/// <param name="Size">The most rankings in a subprofile.</param>
/// <param name="MaxFrequency">The most members that may rank one item, for the work to stay as planned.</param>
/// <param name="Steps">The length of each ascent.</param>
internal readonly record struct SubprofilePlan(int Size, int MaxFrequency, int Steps)
{
    /// <summary>
    /// About how far the bound falls short of the cost, as a fraction, for lack of size and steps. It was fitted to
    /// measurements.
    /// </summary>
    public double Loss => 1.0 / Size + 0.4 / Steps;
}

/// <summary>
/// Fits a <see cref="SubprofilePlan"/> to an amount of work, which it estimates from one sample subprofile.
/// </summary>
internal sealed class SubprofilePlanner
{
    /// <summary>Keeps a subprofile within about 150 MB.</summary>
    public const long MaxPrices = 1 << 22;

    // Laying a subprofile out costs about as much as this many steps.
    private const int LayoutSteps = 8, MinSteps = 12;

    // Trying all subsets of twenty members costs next to nothing beside an ascent.
    private const int CheapFrequency = 20, SpareFrequency = 4;

    private readonly RankingTable _table;
    private readonly List<(int MaxFrequency, long StepWork, long ProofWork)> _bySize = [default];

    public SubprofilePlanner(RankingTable table, RandomSource random)
    {
        _table = table;
        int size = Math.Min(table.Count, ChainLayout.MaxMembers);
        int[] sample = [.. Enumerable.Range(0, size).Select(index => (int)((long)index * table.Count / size))];
        random.Shuffle<int>(sample);
        var frequencyOf = new Dictionary<int, int>(table.LongestLength);
        int[] itemsOfFrequency = new int[ChainLayout.MaxMembers + 1];
        foreach (int ranking in sample.AsSpan(0, SizeThatFitsMemory(table)))
        {
            foreach (int item in table.ItemsOf(ranking))
            {
                int before = frequencyOf.GetValueOrDefault(item);
                frequencyOf[item] = before + 1;
                itemsOfFrequency[before]--;
                itemsOfFrequency[before + 1]++;
            }

            Work += 20L * table.LengthOf(ranking);
            if (!TryAddSize(itemsOfFrequency))
                break;
        }

        Work += 10L * table.Count;
    }

    /// <summary>The work that making the planner took.</summary>
    public long Work { get; }

    /// <summary>The best plan for subprofiles that take in every ranking between them.</summary>
    public SubprofilePlan ForAll(long work, int maxSteps) => Sizes()
        .Select(size => (_table.Count + size - 1) / size)
        .Select(subprofiles => Fit((_table.Count + subprofiles - 1) / subprofiles, work / subprofiles, maxSteps))
        .OfType<SubprofilePlan>()
        .DefaultIfEmpty(new(2, 2, MinSteps))
        .MinBy(plan => plan.Loss);

    /// <summary>The largest single subprofile that gets at least <paramref name="minSteps"/>.</summary>
    public SubprofilePlan ForOne(long work, int minSteps, int maxSteps) => Sizes()
        .Select(size => Fit(size, work, maxSteps))
        .OfType<SubprofilePlan>()
        .LastOrDefault(plan => plan.Steps >= minSteps, new(2, 2, minSteps));

    // Two members share no more items than the shorter has, or with an implicit last tier than both have.
    private static int SizeThatFitsMemory(RankingTable table)
    {
        int size = 0;
        long prices = 0, entries = 0;
        foreach (long length in Enumerable.Range(0, table.Count).Select(table.LengthOf).OrderDescending()
            .Take(ChainLayout.MaxMembers))
        {
            prices += size * length + (table.HasImplicitLastTier ? entries : 0);
            if (prices > MaxPrices && size >= 2)
                break;
            (size, entries) = (size + 1, entries + length);
        }

        return size;
    }

    private bool TryAddSize(int[] itemsOfFrequency)
    {
        int size = _bySize.Count, maxFrequency = 2;
        long stepWork = 100 + 20 * size * size / 2, proofWork = 0;
        for (int listedBy = 1; listedBy <= size; listedBy++)
        {
            int frequency = _table.HasImplicitLastTier ? size : listedBy;
            if (itemsOfFrequency[listedBy] == 0 || frequency < 2)
                continue;

            // Another subprofile may overlap more than the sample, and leaving out an entry weakens the bound a lot.
            maxFrequency = Math.Min(size, frequency + SpareFrequency);
            if (maxFrequency > BestSubset.MaxMembers)
                return false;
            stepWork += itemsOfFrequency[listedBy] * ChainRelaxation.StepWork(frequency);
            proofWork += itemsOfFrequency[listedBy] * BestSubset.Work(Math.Min(size, frequency + 1));
        }

        _bySize.Add((Math.Max(maxFrequency, CheapFrequency), stepWork, proofWork));
        return true;
    }

    private IEnumerable<int> Sizes() => Enumerable.Range(2, Math.Max(0, _bySize.Count - 2));

    private SubprofilePlan? Fit(int size, long work, int maxSteps)
    {
        (int maxFrequency, long stepWork, long proofWork) = _bySize[size];
        long steps = Math.Min((work - proofWork) / stepWork - LayoutSteps, maxSteps);
        return steps < MinSteps ? null : new(size, maxFrequency, (int)steps);
    }
}
