namespace Ulam.Formats.Collecting;

/// <summary>Copies a profile with items renamed, or rankings turned round or weighted anew.</summary>
internal static class ProfileCopy
{
    /// <param name="profile">The original.</param>
    /// <param name="nameOf">Each item's new name. No ranking may hold two items that get the same one.</param>
    /// <param name="reversed">The indexes of the rankings to turn round.</param>
    /// <param name="weightOf">The new weight of the ranking at each index, if the weights change.</param>
    public static Profile Of(
        Profile profile, Func<int, string> nameOf, ImmutableArray<int> reversed, Func<int, long>? weightOf = null)
    {
        var builder = new ProfileBuilder();
        int[] newNumberOf = [.. Enumerable.Range(0, profile.ItemCount).Select(item => builder.AddItem(nameOf(item)))];
        foreach (string name in profile.UnrankedNames)
            builder.AddItem(name);
        foreach ((int index, Ranking ranking) in profile.Rankings.Index())
        {
            int[] items = [.. ranking.Items.ToArray().Select(item => newNumberOf[item])];
            int[] tiers = ranking.Tiers.ToArray();
            if (reversed.Contains(index))
                (items, tiers) = ([.. Enumerable.Reverse(items)], [.. Enumerable.Reverse(tiers).Select(tier => -tier)]);
            builder.AddNumbered(items, tiers, weightOf?.Invoke(index) ?? ranking.Weight, ranking.Name);
        }

        return builder.Build();
    }
}
