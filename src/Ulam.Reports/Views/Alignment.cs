namespace Ulam.Reports.Views;

/// <summary>Where a ranking has an item, beside its center.</summary>
internal enum Side
{
    Kept,
    Higher,
    Lower,
}

/// <summary>One entry of a ranking.</summary>
/// <param name="Item">Its item.</param>
/// <param name="Above">How many entries the ranking has in better tiers.</param>
/// <param name="Position">The item's position in the center.</param>
/// <param name="Side">Whether it is kept, and if not, where the ranking has it.</param>
internal readonly record struct AlignedEntry(int Item, int Above, int Position, Side Side);

/// <summary>
/// Aligns a ranking with its center, and finds for each moved entry whether the ranking has it too high or too low.
/// That is decided against the kept entries around the item's position in the center. Comparing the entry's places
/// before and after the moves would not do, since the other moves shift those places.
/// </summary>
internal static class Alignment
{
    /// <summary>
    /// The listed entries, and any that are moved out of an implicit last tier, in the center's order.
    /// </summary>
    public static AlignedEntry[] Of(Solution solution, int index)
    {
        Ranking ranking = solution.Profile.Rankings[index];
        Order center = solution.Centers[solution.Assignments[index].Center];
        Dictionary<int, int> moved = solution.MovesOf(index).ToDictionary(move => move.Item, move => move.From);

        ReadOnlySpan<int> items = ranking.Items, tiers = ranking.Tiers;
        List<AlignedEntry> all = new(items.Length);
        for (int entry = 0, above = 0; entry < items.Length; entry++)
        {
            above = tiers[entry] == tiers[above] ? above : entry;
            Side side = moved.Remove(items[entry]) ? Side.Higher : Side.Kept; // Higher, unless it proves lower below.
            all.Add(new(items[entry], above, center.PositionOf(items[entry]), side));
        }

        foreach ((int item, int above) in moved)
            all.Add(new(item, above, center.PositionOf(item), Side.Lower));

        AlignedEntry[] entries = [.. all];
        Array.Sort(Array.ConvertAll(entries, entry => entry.Position), entries);
        for (int at = entries.Length - 1, nextKept = int.MaxValue; at >= 0; at--)
        {
            if (entries[at].Side == Side.Kept)
                nextKept = entries[at].Above;
            else if (entries[at].Above > nextKept)
                entries[at] = entries[at] with { Side = Side.Lower };
        }

        return entries;
    }
}
