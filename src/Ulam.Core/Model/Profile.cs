using System.Collections;
using System.Globalization;

namespace Ulam;

/// <summary>
/// Weighted rankings of the same items. The items are numbered from 0, and some ranking has each of them.
/// A profile never changes, so threads may share it. <see cref="ProfileBuilder"/> makes one with weights and names.
/// </summary>
public class Profile
{
    private readonly ImmutableArray<string> _names;
    private readonly ImmutableArray<string?> _rankingNames;
    private Dictionary<string, int>? _itemNamed;

    internal Profile(
        RankingTable table,
        ImmutableArray<string> names,
        ImmutableArray<string> unrankedNames,
        ImmutableArray<string?> rankingNames,
        MissingRule missing)
    {
        (Table, _names, UnrankedNames, _rankingNames, Missing) = (table, names, unrankedNames, rankingNames, missing);
        Rankings = new RankingList(this);
    }

    private protected Profile(Profile other, MissingRule missing)
        : this(other.Table.WithMissing(missing), other._names, other.UnrankedNames, other._rankingNames, missing)
    {
        if (!Enum.IsDefined(missing))
            throw new ArgumentOutOfRangeException(nameof(missing));
    }

    /// <summary>The number of items.</summary>
    public int ItemCount => Table.ItemCount;

    /// <summary>The rankings, in the order in which they were given.</summary>
    public IReadOnlyList<Ranking> Rankings { get; }

    /// <summary>The sum of the rankings' weights.</summary>
    public long TotalWeight => Table.TotalWeight;

    /// <summary>What a ranking says about the items that it leaves out.</summary>
    public MissingRule Missing { get; }

    /// <summary>Whether every ranking lists every item.</summary>
    public bool IsComplete => Table.IsComplete;

    /// <summary>Whether some ranking lists two items as tied.</summary>
    public bool HasTies => Table.HasTies;

    /// <summary>
    /// Names that were declared and that no ranking has. They are not items, and no center lists them.
    /// </summary>
    public ImmutableArray<string> UnrankedNames { get; }

    internal RankingTable Table { get; }

    /// <summary>Makes a profile from lists, each best first.</summary>
    /// <exception cref="ArgumentException">A list holds a value twice.</exception>
    /// <exception cref="ProfileLimitException">The profile is too large.</exception>
    public static Profile<T> From<T>(IEnumerable<IEnumerable<T>> rankings, IEqualityComparer<T>? comparer = null)
        where T : notnull =>
        FromTiers(rankings.Select(ranking => ranking.Select(value => (IEnumerable<T>)[value])), comparer);

    /// <summary>Makes a profile with ties: each ranking is a list of tiers, best first.</summary>
    /// <exception cref="ArgumentException">A ranking holds a value twice.</exception>
    /// <exception cref="ProfileLimitException">The profile is too large.</exception>
    public static Profile<T> FromTiers<T>(
        IEnumerable<IEnumerable<IEnumerable<T>>> rankings, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(rankings);
        var builder = new ProfileBuilder();
        var itemOf = new Dictionary<T, int>(comparer);
        var values = ImmutableArray.CreateBuilder<T>();
        foreach (IEnumerable<IEnumerable<T>> ranking in rankings)
        {
            (int Item, int Tier)[] entries =
                [.. ranking.SelectMany((tier, index) => tier.Select(value => (ItemOf(value), index)))];
            builder.AddNumbered([.. entries.Select(entry => entry.Item)], [.. entries.Select(entry => entry.Tier)]);
        }

        return new Profile<T>(builder.Build(), values.ToImmutable(), MissingRule.Ignore);

        int ItemOf(T value)
        {
            if (itemOf.TryGetValue(value, out int item))
                return item;

            // Values that print alike are still different items, so a later one has its number added to its name.
            string name = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
            while (builder.AddItem(name) < values.Count)
                name = FormattableString.Invariant($"{name} ({values.Count + 1})");
            values.Add(value);
            return itemOf[value] = values.Count - 1;
        }
    }

    /// <summary>The item's name. No two items have the same one.</summary>
    public string NameOf(int item) => _names[item];

    /// <summary>Finds the item with exactly this name.</summary>
    public bool TryFindItem(string name, out int item) =>
        LazyInitializer.EnsureInitialized(ref _itemNamed, () => _names.Index().ToDictionary(n => n.Item, n => n.Index))
            .TryGetValue(name, out item);

    /// <summary>The same rankings under another rule for the items that they leave out. No entry is copied.</summary>
    public virtual Profile WithMissing(MissingRule missing) => new(this, missing);

    /// <summary>The same rankings with other weights. No entry is copied.</summary>
    /// <param name="weights">How many times each ranking counts, in the order of <see cref="Rankings"/>.</param>
    /// <exception cref="ArgumentException">There is not one weight for each ranking, or one is below 1.</exception>
    /// <exception cref="ProfileLimitException">The weights are too large.</exception>
    public virtual Profile WithWeights(IEnumerable<long> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        long[] given = [.. weights];
        if (given.Length != Table.Count)
            throw new ArgumentException("Give one weight for each ranking.", nameof(weights));

        long weightedEntries = 0;
        for (int ranking = 0; ranking < given.Length; ranking++)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(given[ranking], 1, nameof(weights));
            weightedEntries =
                ProfileLimits.AddWeightedEntries(weightedEntries, given[ranking], Table.LengthOf(ranking));
        }

        return new(Table.WithWeights(given), _names, UnrankedNames, _rankingNames, Missing);
    }

    /// <summary>A profile of rankings that the library has derived, to hand to the solver. It has no names.</summary>
    internal static Profile Unnamed(RankingTable table) => new(table, [], [], [], table.Missing);

    internal string? GivenNameOf(int ranking) => ranking < _rankingNames.Length ? _rankingNames[ranking] : null;

    // Rankings are views made on demand, so that ten million of them cost no objects.
    private sealed class RankingList(Profile profile) : IReadOnlyList<Ranking>
    {
        public int Count => profile.Table.Count;

        public Ranking this[int index] => (uint)index < (uint)Count
            ? new Ranking(profile, index)
            : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<Ranking> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
