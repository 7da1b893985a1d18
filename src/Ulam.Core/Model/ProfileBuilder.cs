namespace Ulam;

/// <summary>Builds a <see cref="Profile"/> a ranking at a time. One thread may use it at a time.</summary>
public sealed class ProfileBuilder
{
    private readonly Dictionary<string, int> _itemNamed = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];
    private readonly List<string?> _rankingNames = [];
    private readonly RankingTableBuilder _table = new();
    private readonly GrowingArray _lastSeenIn = new(); // By item: the last call that had it.
    private readonly GrowingArray _lastRankedIn = new(); // By item: the last call that had it and was not refused.
    private int _calls;
    private long _weightedEntries;

    /// <summary>Declares an item, unless this exact name is known, and returns its number in this builder.</summary>
    /// <exception cref="ProfileLimitException">There are too many items.</exception>
    public int AddItem(ReadOnlySpan<char> name)
    {
        if (_itemNamed.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int item))
            return item;

        ProfileLimits.Require(_names.Count + 1, ProfileLimits.Items, "the number of items");
        _names.Add(name.ToString());
        _lastSeenIn.Add(0);
        _lastRankedIn.Add(0);
        return _itemNamed[_names[^1]] = _names.Count - 1;
    }

    /// <summary>The name that <see cref="AddItem"/> gave this number to.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It gave no such number.</exception>
    public string NameOf(int item) => _names[item];

    /// <summary>Adds a ranking without ties, by the names of its items, best first.</summary>
    /// <exception cref="ArgumentException">An item comes twice, or the weight is below 1.</exception>
    /// <exception cref="ProfileLimitException">The profile would be too large.</exception>
    public ProfileBuilder Add(IEnumerable<string> items, long weight = 1, string? name = null) =>
        AddNumbered([.. items.Select(item => AddItem(item))], [], weight, name);

    /// <summary>Adds a ranking by the numbers that <see cref="AddItem"/> gave.</summary>
    /// <param name="items">The items, best first.</param>
    /// <param name="tiers">
    /// A number for each item, never decreasing, equal for tied items; or empty for no ties.
    /// </param>
    /// <param name="weight">How many times the ranking counts.</param>
    /// <param name="name">Who or what gave the ranking.</param>
    /// <exception cref="ArgumentException">
    /// An item is unknown or comes twice, the tiers do not fit the items, or the weight is below 1.
    /// </exception>
    /// <exception cref="ProfileLimitException">The profile would be too large.</exception>
    public ProfileBuilder AddNumbered(
        ReadOnlySpan<int> items, ReadOnlySpan<int> tiers, long weight = 1, string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(weight, 1);
        CheckEntries(items, tiers);
        ProfileLimits.Require(_table.Count + 1, ProfileLimits.Rankings, "the number of rankings");
        ProfileLimits.Require((long)_table.EntryCount + items.Length, ProfileLimits.Entries, "the number of entries");
        _weightedEntries = ProfileLimits.AddWeightedEntries(_weightedEntries, weight, items.Length);
        Span<int> lastRankedIn = _lastRankedIn.Span;
        foreach (int item in items)
            lastRankedIn[item] = _calls;
        if (name is not null)
        {
            _rankingNames.AddRange(Enumerable.Repeat<string?>(null, _table.Count - _rankingNames.Count));
            _rankingNames.Add(name);
        }

        _table.Add(items, tiers, weight);
        return this;
    }

    /// <summary>
    /// Makes the profile of the rankings so far. Its items are those that some ranking has, in the order in which they
    /// were declared, so their numbers are this builder's only where every declared item is ranked.
    /// </summary>
    public Profile Build()
    {
        ReadOnlySpan<int> lastRankedIn = _lastRankedIn.Span;
        if (!lastRankedIn.Contains(0))
            return new Profile(_table.Build(_names.Count), [.. _names], [], [.. _rankingNames], MissingRule.Ignore);

        int[] newNumberOf = new int[_names.Count];
        List<string> ranked = [], unranked = [];
        for (int item = 0; item < _names.Count; item++)
        {
            newNumberOf[item] = ranked.Count;
            (lastRankedIn[item] > 0 ? ranked : unranked).Add(_names[item]);
        }

        RankingTable table = _table.Build(ranked.Count, MissingRule.Ignore, newNumberOf);
        return new Profile(table, [.. ranked], [.. unranked], [.. _rankingNames], MissingRule.Ignore);
    }

    private void CheckEntries(ReadOnlySpan<int> items, ReadOnlySpan<int> tiers)
    {
        if (!tiers.IsEmpty && tiers.Length != items.Length)
            throw new ArgumentException("Give one tier for each item, or none at all.", nameof(tiers));
        for (int entry = 1; entry < tiers.Length; entry++)
        {
            if (tiers[entry] < tiers[entry - 1])
                throw new ArgumentException("Tiers never decrease: list the items best first.", nameof(tiers));
        }

        Span<int> lastSeenIn = _lastSeenIn.Span;
        int call = ++_calls;
        foreach (int item in items)
        {
            if ((uint)item >= (uint)lastSeenIn.Length)
                throw new ArgumentException("Use the numbers that AddItem returns.", nameof(items));
            if (lastSeenIn[item] == call)
                throw new ArgumentException($"\"{_names[item]}\" comes twice in one ranking.", nameof(items));
            lastSeenIn[item] = call;
        }
    }
}
