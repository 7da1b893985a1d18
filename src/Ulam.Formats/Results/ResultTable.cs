namespace Ulam.Formats.Results;

/// <summary>
/// A result as one table, whose column "record" says what each row is. A moved entry has a row of its own, so that no
/// cell holds a list and any name stays whole. Centers and places count from 1.
/// </summary>
internal static class ResultTable
{
    /// <summary>Takes a row. Cells that are null or left out are blank.</summary>
    public delegate void RowWriter(string? group, params ReadOnlySpan<object?> cells);

    private static readonly string[] Titles =
    [
        "record", "center", "item", "place", "support", "ranked_by", "best_place", "worst_place",
        "ranking", "weight", "distance", "outlier", "from", "to", "listed_by", "spread_best", "spread_worst",
    ];

    /// <summary>The titles. One more names the other group, where maps put a marker in several.</summary>
    public static string[] TitlesFor(GroupResult[] results) =>
        results.All(result => result.Group.Displaced.IsEmpty) ? Titles : [.. Titles, "other_group"];

    public static void Write(RowWriter row, GroupResult[] results)
    {
        foreach (GroupResult result in results)
            WriteOrders(row, result);
        foreach (GroupResult result in results)
            WriteRankings(row, result);
        foreach (GroupResult result in results)
            WriteDisplaced(row, result.Group);
    }

    private static void WriteDisplaced(RowWriter row, ProfileGroup group)
    {
        foreach (DisplacedMarker marker in group.Displaced)
        {
            object?[] cells = ["displaced", null, marker.Marker, .. new object?[Titles.Length - 3], marker.Group];
            cells[Array.IndexOf(Titles, "ranking")] = marker.Map;
            row(group.Name, cells);
        }
    }

    private static void WriteOrders(RowWriter row, GroupResult result)
    {
        foreach ((int center, Order order) in result.Solution.Centers.Index())
        {
            foreach ((int position, int item) in order.Items.Index())
            {
                Placement? held = result.Explanation?.Clusters[center].Placements[position];
                row(result.Group.Name, "order", center + 1, result.Solution.Profile.NameOf(item), position + 1,
                    held?.Support, held?.RankedBy, held?.Range.First + 1, held?.Range.Last + 1,
                    null, null, null, null, null, null, held?.ListedBy, held?.Spread.First + 1, held?.Spread.Last + 1);
            }
        }
    }

    private static void WriteRankings(RowWriter row, GroupResult result)
    {
        Profile profile = result.Solution.Profile;
        foreach ((int index, Ranking ranking) in profile.Rankings.Index())
        {
            (int center, int distance) = result.Solution.Assignments[index];
            string? outlier = result.Explanation is { } known ? known.IsOutlier(index) ? "yes" : "no" : null;
            row(result.Group.Name, "ranking", center + 1, null, null, null, null, null, null,
                ranking.Name, ranking.Weight, distance, outlier);
            foreach ((int item, int from, int to) in result.Solution.MovesOf(index))
            {
                row(result.Group.Name, "move", center + 1, profile.NameOf(item), null, null, null, null, null,
                    ranking.Name, null, null, null, from + 1, to + 1);
            }
        }
    }
}
