using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>Rankings that are joined by steps of at most some distance.</summary>
/// <param name="Rankings">Their numbers.</param>
/// <param name="Apart">So many of them are pairwise farther apart than that distance.</param>
internal sealed record NearComponent(int[] Rankings, int Apart);

/// <summary>
/// Finds the paper's connectivity components without measuring all pairs. Leader clustering comes first: each ranking
/// joins the ball around the first leader within reach, or else becomes a leader. Two balls can then touch only where
/// their leaders are within three times the reach, and only through rankings within twice the reach of the other
/// leader.
/// </summary>
/// <param name="table">Complete strict rankings.</param>
/// <param name="reach">The longest step.</param>
/// <param name="turn">Where the work is counted, if anywhere. Once it must stop, the result means nothing.</param>
internal sealed class NearComponents(RankingTable table, long reach, Turn? turn)
{
    private readonly PermutationDistance _metric = new(table.ItemCount);
    private readonly long _reach = Math.Min(reach, table.ItemCount);

    /// <summary>
    /// The components in order of their first rankings; or null, where more than <paramref name="maxApart"/> rankings
    /// are pairwise out of reach.
    /// </summary>
    public List<NearComponent>? Find(int maxApart = int.MaxValue)
    {
        List<List<int>> balls = [];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            if (balls.Find(ball => AreWithin(1, ball[0], ranking)) is { } near)
                near.Add(ranking);
            else if (balls.Count < maxApart)
                balls.Add([ranking]);
            else
                return null;
        }

        List<NearComponent> components = [];
        while (balls.Count > 0)
        {
            List<List<int>> joined = [balls[0]];
            balls.RemoveAt(0);
            for (int next = 0; next < joined.Count; next++)
            {
                ILookup<bool, List<int>> touching = balls.ToLookup(ball => Touch(joined[next], ball));
                joined.AddRange(touching[true]);
                balls = [.. touching[false]];
            }

            components.Add(new([.. joined.SelectMany(ball => ball).Order()], joined.Count));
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
        || _metric.Between(table.ItemsOf(first), table.ItemsOf(second), steps * _reach, turn) <= steps * _reach;
}
