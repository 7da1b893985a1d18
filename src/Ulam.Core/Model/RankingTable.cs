namespace Ulam;

/// <summary>
/// Weighted rankings of the items 0 … <see cref="ItemCount"/> − 1, without names, in a few flat arrays. Every
/// algorithm reads this form. It never changes, so threads share it freely.
/// </summary>
internal sealed class RankingTable
{
    private readonly int[] _starts;
    private readonly int[] _items;
    private readonly int[] _tiers;
    private readonly long[] _weights;

    /// <param name="itemCount">The number of items.</param>
    /// <param name="starts">Each ranking's first entry, and last the number of entries.</param>
    /// <param name="items">Each entry's item. This array and the next may be longer than the entries.</param>
    /// <param name="tiers">Each entry's tier, or null where no ranking has a tie.</param>
    /// <param name="weights">Each ranking's weight.</param>
    /// <param name="missing">What a ranking says about the items that it leaves out.</param>
    public RankingTable(int itemCount, int[] starts, int[] items, int[]? tiers, long[] weights, MissingRule missing)
    {
        (ItemCount, _starts, _items, _weights) = (itemCount, starts, items, weights);
        for (int ranking = 0; ranking < Count; ranking++)
        {
            LongestLength = Math.Max(LongestLength, LengthOf(ranking));
            TotalWeight += weights[ranking];
        }

        HasTies = tiers is not null;
        _tiers = tiers ?? [.. Enumerable.Range(0, LongestLength)]; // Strict rankings all share 0, 1, 2, ….
        HasImplicitLastTier = missing == MissingRule.Last && !IsComplete;
    }

    public int ItemCount { get; }

    /// <summary>The number of rankings.</summary>
    public int Count => _weights.Length;

    public int EntryCount => _starts[^1];

    public int LongestLength { get; }

    public long TotalWeight { get; }

    public bool HasTies { get; }

    /// <summary>Every ranking lists every item.</summary>
    public bool IsComplete => EntryCount == (long)Count * ItemCount;

    /// <summary>The paper's case: every ranking is a permutation of the items.</summary>
    public bool IsCompleteAndStrict => IsComplete && !HasTies;

    /// <summary>
    /// The items that a ranking leaves out form its last tier, which the table does not list. Overlooking that tier
    /// can only shorten distances, so a lower bound may overlook it.
    /// </summary>
    public bool HasImplicitLastTier { get; }

    /// <summary>The rule that a table derived from this one needs.</summary>
    public MissingRule Missing => HasImplicitLastTier ? MissingRule.Last : MissingRule.Ignore;

    /// <summary>
    /// The most entries that <see cref="WithLastTierListed"/> should be allowed to make, so that memory stays linear
    /// in the size of the input.
    /// </summary>
    public long MaxEntriesListed => Math.Clamp(4L * EntryCount, 2_000_000, 1 << 30);

    public ReadOnlySpan<long> Weights => _weights;

    public long WeightOf(int ranking) => _weights[ranking];

    /// <summary>Counts, for each item, the rankings that list it.</summary>
    public int[] Frequencies()
    {
        int[] frequencyOf = new int[ItemCount];
        foreach (int item in _items.AsSpan(0, EntryCount))
            frequencyOf[item]++;
        return frequencyOf;
    }

    /// <summary>The index of the ranking's first entry among all entries, for arrays with a value an entry.</summary>
    public int StartOf(int ranking) => _starts[ranking];

    /// <summary>
    /// The ranking that has an entry, given by its index among all entries. It searches by bisection.
    /// </summary>
    public int RankingOf(int entry)
    {
        // Empty rankings start where the next one does, and the last of those has the entry.
        int ranking = Array.BinarySearch(_starts, entry) is var found && found >= 0 ? found : ~found - 1;
        while (_starts[ranking + 1] == entry)
            ranking++;
        return ranking;
    }

    public int LengthOf(int ranking) => _starts[ranking + 1] - _starts[ranking];

    /// <summary>The ranking's items, best first. Tied items stand in increasing order of their numbers.</summary>
    public ReadOnlySpan<int> ItemsOf(int ranking) => _items.AsSpan(_starts[ranking], LengthOf(ranking));

    /// <summary>The tier of each of <see cref="ItemsOf"/>: 0 at first, then the same again or one more.</summary>
    public ReadOnlySpan<int> TiersOf(int ranking) => _tiers.AsSpan(HasTies ? _starts[ranking] : 0, LengthOf(ranking));

    /// <summary>
    /// The entries of the ranking, from Start up to but not including End, that share an entry's tier.
    /// </summary>
    public (int Start, int End) TierAround(int ranking, int entry)
    {
        ReadOnlySpan<int> tiers = TiersOf(ranking);
        int after = tiers[entry..].IndexOfAnyExcept(tiers[entry]);
        return (tiers[..entry].LastIndexOfAnyExcept(tiers[entry]) + 1, after < 0 ? tiers.Length : entry + after);
    }

    /// <summary>For each item, the weight of the rankings that list it.</summary>
    public long[] ListedWeights()
    {
        long[] weights = new long[ItemCount];
        for (int ranking = 0; ranking < Count; ranking++)
        {
            foreach (int item in ItemsOf(ranking))
                weights[item] += _weights[ranking];
        }

        return weights;
    }

    public RankingTable WithMissing(MissingRule missing) =>
        new(ItemCount, _starts, _items, HasTies ? _tiers : null, _weights, missing);

    /// <summary>The same rankings under other weights, each at least 1.</summary>
    public RankingTable WithWeights(long[] weights) =>
        new(ItemCount, _starts, _items, HasTies ? _tiers : null, weights, Missing);

    /// <summary>The chosen rankings, over the same items.</summary>
    public RankingTable Select(IEnumerable<int> rankings)
    {
        int[] chosen = [.. rankings], starts = new int[chosen.Length + 1];
        long[] weights = new long[chosen.Length];
        bool hasTies = false;
        for (int index = 0; index < chosen.Length; index++)
        {
            ReadOnlySpan<int> own = TiersOf(chosen[index]);
            (starts[index + 1], weights[index]) = (starts[index] + own.Length, WeightOf(chosen[index]));
            hasTies |= !own.IsEmpty && own[^1] < own.Length - 1;
        }

        int[] items = new int[starts[^1]];
        int[]? tiers = hasTies ? new int[items.Length] : null;
        for (int index = 0; index < chosen.Length; index++)
        {
            ItemsOf(chosen[index]).CopyTo(items.AsSpan(starts[index]));
            if (tiers is not null)
                TiersOf(chosen[index]).CopyTo(tiers.AsSpan(starts[index]));
        }

        return new RankingTable(ItemCount, starts, items, tiers, weights, Missing);
    }

    /// <summary>
    /// Every ranking cut down to the given items, item <c>items[i]</c> becoming item i. A ranking that has none of them
    /// stays, empty, so rankings keep their numbers.
    /// </summary>
    public RankingTable Restrict(ReadOnlySpan<int> items)
    {
        int[] newNumberOf = new int[ItemCount];
        newNumberOf.AsSpan().Fill(-1);
        for (int index = 0; index < items.Length; index++)
            newNumberOf[items[index]] = index;

        var builder = new RankingTableBuilder();
        for (int ranking = 0; ranking < Count; ranking++)
        {
            ReadOnlySpan<int> own = ItemsOf(ranking), tiers = TiersOf(ranking);
            for (int entry = 0; entry < own.Length; entry++)
            {
                if (newNumberOf[own[entry]] >= 0)
                    builder.AddEntry(newNumberOf[own[entry]], tiers[entry]);
            }

            builder.EndRanking(WeightOf(ranking));
        }

        return builder.Build(items.Length, Missing);
    }

    /// <summary>The same distances with the last tier listed. It takes items times rankings of memory.</summary>
    public RankingTable WithLastTierListed()
    {
        if (!HasImplicitLastTier)
            return this;

        var builder = new RankingTableBuilder(checked(Count * ItemCount));
        int[] lastRankedBy = new int[ItemCount];
        for (int ranking = 0; ranking < Count; ranking++)
        {
            ReadOnlySpan<int> own = ItemsOf(ranking), tiers = TiersOf(ranking);
            for (int entry = 0; entry < own.Length; entry++)
            {
                builder.AddEntry(own[entry], tiers[entry]);
                lastRankedBy[own[entry]] = ranking + 1;
            }

            for (int item = 0; item < ItemCount; item++)
            {
                if (lastRankedBy[item] != ranking + 1)
                    builder.AddEntry(item, int.MaxValue);
            }

            builder.EndRanking(WeightOf(ranking));
        }

        return builder.Build(ItemCount);
    }
}
