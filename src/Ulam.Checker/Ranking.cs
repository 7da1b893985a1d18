namespace Ulam.Checker;

/// <summary>A ranking, as the tier of each item that it ranks.</summary>
internal sealed class Ranking
{
    /// <summary>The tier of the items that are last without being listed.</summary>
    public const int LastTier = int.MaxValue;

    private readonly int[] _tiers;

    /// <param name="entries">Distinct items, each with a number that orders its tier among the others.</param>
    /// <param name="restAreLast">The other items form a last tier. Otherwise the ranking does not rank them.</param>
    /// <param name="itemCount">The number of all items.</param>
    public Ranking(IReadOnlyCollection<(int Item, int Tier)> entries, bool restAreLast, int itemCount)
    {
        // Equal rankings get equal fields: tiers count from 0, and a ranking of all items does not list its last tier.
        int[] tiers = [.. entries.Select(entry => entry.Tier).Distinct().Order()];
        bool listsAll = entries.Count == itemCount;
        (int Item, int Tier)[] listed = [.. entries.Where(entry => !listsAll || entry.Tier < tiers[^1]).Order()];
        Listed = [.. listed.Select(entry => entry.Item)];
        _tiers = [.. listed.Select(entry => Array.BinarySearch(tiers, entry.Tier))];
        RestAreLast = restAreLast || listsAll;
    }

    /// <summary>The items that it ranks by name, in the order of their numbers.</summary>
    public int[] Listed { get; }

    public bool RestAreLast { get; }

    /// <summary>The same for two rankings of the same items only where they are equal.</summary>
    public string Key => $"{RestAreLast} {string.Join(',', Listed)} {string.Join(',', _tiers)}";

    /// <summary>Null where the ranking does not rank the item.</summary>
    public int? TierOf(int item) =>
        Array.BinarySearch(Listed, item) is >= 0 and int at ? _tiers[at] : RestAreLast ? LastTier : null;

    /// <summary>The ranking on fewer items, under new numbers.</summary>
    /// <param name="listed">Each of <see cref="Listed"/> that stays, with its new number.</param>
    /// <param name="itemCount">The number of all items that stay.</param>
    public Ranking Restricted(IEnumerable<(int Item, int NewNumber)> listed, int itemCount) =>
        new([.. listed.Select(entry => (entry.NewNumber, TierOf(entry.Item)!.Value))], RestAreLast, itemCount);
}
