using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>Rankings that are joined by steps of at most some distance.</summary>
/// <param name="Rankings">Their numbers.</param>
/// <param name="Apart">So many of them are pairwise farther apart than that distance.</param>
internal sealed record NearComponent(int[] Rankings, int Apart);

/// <summary>
/// Finds the paper's connectivity components without measuring all pairs. Each ranking follows the first leader within
/// reach, or else becomes one. Two groups can then touch only where their leaders are within three times the reach,
/// and only through rankings within twice the reach of the other leader.
/// </summary>
/// <param name="table">Complete strict rankings.</param>
/// <param name="reach">The longest step.</param>
/// <param name="turn">Where the work is counted, if anywhere. Once it must stop, the result means nothing.</param>
internal sealed class NearComponents(RankingTable table, long reach, Turn? turn)
{
    private readonly Ruler _ruler = new(table.ItemCount);
    private readonly long _reach = Math.Min(reach, table.ItemCount);

    /// <summary>
    /// The components in order of their first rankings; or null, where more than <paramref name="maxApart"/> rankings
    /// are pairwise out of reach.
    /// </summary>
    public List<NearComponent>? Find(int maxApart = int.MaxValue)
    {
        List<List<int>> groups = [];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            if (groups.Find(group => AreWithin(1, group[0], ranking)) is { } near)
                near.Add(ranking);
            else if (groups.Count < maxApart)
                groups.Add([ranking]);
            else
                return null;
        }

        List<NearComponent> components = [];
        while (groups.Count > 0)
        {
            List<List<int>> joined = [groups[0]];
            groups.RemoveAt(0);
            for (int next = 0; next < joined.Count; next++)
            {
                ILookup<bool, List<int>> touching = groups.ToLookup(group => Touch(joined[next], group));
                joined.AddRange(touching[true]);
                groups = [.. touching[false]];
            }

            components.Add(new([.. joined.SelectMany(group => group).Order()], joined.Count));
        }

        return components;
    }

    private bool Touch(List<int> first, List<int> second)
    {
        if (!AreWithin(3, first[0], second[0]))
            return false;
        List<int> facing = second.FindAll(ranking => AreWithin(2, first[0], ranking));
        return first.Exists(own => AreWithin(2, own, second[0]) && facing.Exists(other => AreWithin(1, own, other)));
    }

    private bool AreWithin(int steps, int first, int second) =>
        steps * _reach >= table.ItemCount - 1
        || turn?.MustStop == true
        || _ruler.Between(table.ItemsOf(first), table.ItemsOf(second), steps * _reach, turn) <= steps * _reach;
}
