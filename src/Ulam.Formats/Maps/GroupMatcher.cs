using Ulam.Formats.Collecting;

namespace Ulam.Formats.Maps;

/// <summary>
/// Finds the linkage groups of different maps that are the same chromosome, by the markers that they share. MergeMap
/// (Wu, Close and Lonardi) joins any two groups that share a marker. One misplaced marker would then fuse two
/// chromosomes, so here a group is linked only to its best match in each other map, the strongest links are followed
/// first, and it takes firm evidence to join what some map keeps apart. Labels only break ties, and place the groups
/// that share nothing.
/// </summary>
internal sealed class GroupMatcher
{
    /// <summary>The shared markers that it takes, at least, to join groups which some map keeps apart.</summary>
    private const int MinToOverrule = 3;

    private readonly List<LinkageGroup> _groups;
    private readonly ILookup<string, int> _groupsWith;
    private readonly List<int>[] _clusterOf; // The groups of one cluster share one list.

    private GroupMatcher(List<LinkageGroup> groups)
    {
        _groups = groups;
        _clusterOf = [.. groups.Select((_, group) => new List<int> { group })];

        // A marker that one map has in several groups says nothing of which is meant.
        _groupsWith = groups.Index()
            .SelectMany(group => group.Item.Positions.Keys.Select(marker => (Marker: marker, Group: group.Index)))
            .GroupBy(entry => (entry.Marker, MapOf(entry.Group))).Where(entries => entries.Count() == 1)
            .ToLookup(entries => entries.Key.Marker, entries => entries.First().Group);
    }

    /// <summary>The clusters of groups that belong together. Both are in the order of the input.</summary>
    public static LinkageGroup[][] Match(List<LinkageGroup> groups)
    {
        var matcher = new GroupMatcher(groups);
        Link[] links = matcher.BestLinks();

        // One marker is weaker evidence than a label, if the maps otherwise label their groups alike.
        matcher.Follow([.. links.Where(link => link.Shared > 1 || link.HasOneLabel)]);
        matcher.JoinByLabel();
        matcher.Follow(links);
        return [.. matcher._clusterOf.Distinct().Select(cluster => cluster.Order().Select(at => groups[at]).ToArray())];
    }

    private (string, string) MapOf(int group) => (_groups[group].Path, _groups[group].Map);

    private Link[] BestLinks()
    {
        Dictionary<(int First, int Second), int> shared = [];
        foreach (int[] groups in _groupsWith.Select(marker => marker.ToArray()))
        {
            for (int first = 0; first < groups.Length; first++)
            {
                foreach (int second in groups.AsSpan(first + 1))
                    shared[(groups[first], second)] = shared.GetValueOrDefault((groups[first], second)) + 1;
            }
        }

        Dictionary<(int Group, (string, string) Map), int> best = [];
        foreach (((int first, int second), int count) in shared)
        {
            best[(first, MapOf(second))] = Math.Max(count, best.GetValueOrDefault((first, MapOf(second))));
            best[(second, MapOf(first))] = Math.Max(count, best.GetValueOrDefault((second, MapOf(first))));
        }

        return
        [
            .. from pair in shared
               let first = pair.Key.First
               let second = pair.Key.Second
               where pair.Value == best[(first, MapOf(second))] || pair.Value == best[(second, MapOf(first))]
               let link = new Link(first, second, pair.Value, _groups[first].Label == _groups[second].Label)
               orderby link.Shared descending, link.HasOneLabel descending
               select link,
        ];
    }

    private void Follow(Link[] links)
    {
        foreach ((int first, int second, _, _) in links)
        {
            (List<int> one, List<int> other) = (_clusterOf[first], _clusterOf[second]);
            if (one != other && (!AreKeptApart(one, other) || IsPieceOf(one, other) || IsPieceOf(other, one)))
                Join(one, other);
        }
    }

    private void JoinByLabel()
    {
        // Two maps label their groups differently where they give one cluster different labels.
        HashSet<((string, string), (string, string))> differ =
        [
            .. from cluster in _clusterOf.Distinct()
               let labelsOf = cluster.ToLookup(MapOf, at => _groups[at].Label)
               where cluster.DistinctBy(at => _groups[at].Label).Count() > 1
               from one in labelsOf
               from other in labelsOf
               where one.Count() == 1 && other.Count() == 1 && one.First() != other.First()
               select (one.Key, other.Key),
        ];
        foreach (IGrouping<string, int> alike in Enumerable.Range(0, _groups.Count).GroupBy(at => _groups[at].Label))
        {
            int first = alike.First();
            foreach (int group in alike.Where(group => !differ.Contains((MapOf(first), MapOf(group)))))
            {
                if (!AreKeptApart(_clusterOf[first], _clusterOf[group]))
                    Join(_clusterOf[first], _clusterOf[group]);
            }
        }
    }

    private bool AreKeptApart(List<int> one, List<int> other) => one.Select(MapOf).Intersect(other.Select(MapOf)).Any();

    // A map with a gap has one chromosome in two groups. Most markers of such a piece that several maps have at all are
    // then found in the whole.
    private bool IsPieceOf(List<int> piece, List<int> whole)
    {
        string[] anchors = [.. piece.SelectMany(group => _groups[group].Positions.Keys).Distinct()
            .Where(marker => _groupsWith[marker].Count() > 1)];
        int shared = anchors.Count(marker => _groupsWith[marker].Any(group => _clusterOf[group] == whole));
        return shared >= MinToOverrule && 2 * shared > anchors.Length;
    }

    private void Join(List<int> one, List<int> other)
    {
        one.AddRange(other);
        foreach (int group in other)
            _clusterOf[group] = one;
    }

    private sealed record Link(int First, int Second, int Shared, bool HasOneLabel);
}
