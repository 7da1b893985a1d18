using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>
/// The centers: one with what is known of each item, several side by side, or many with one to a line. A long order
/// loses its middle.
/// </summary>
internal sealed class OrdersView(Page page, GroupResult result)
{
    private const int MaxPlaces = 20, FirstPlaces = 12, LastPlaces = 3, MaxLines = 12, MinCenterWidth = 16;

    private readonly Solution _solution = result.Solution;

    private IEnumerable<int> Centers => Enumerable.Range(0, _solution.Centers.Length);

    public void Write()
    {
        if (_solution.Centers.Length == 1)
            WriteOne(0);
        else if (page.ShowsAll)
            WriteEach(Shares());
        else if (_solution.Centers.Length <= page.Width / (MinCenterWidth + 2))
            WriteSideBySide(Shares());
        else
            WriteLines(Shares());
    }

    private static string PlacesOf(PositionRange range) =>
        range.Count == 1 ? $"{range.First + 1:N0}" : $"{range.First + 1:N0}-{range.Last + 1:N0}";

    private void WriteOne(int center)
    {
        List<Column> columns = [new("Item", 'l', place => NameAt(center, place))];
        if (result.Explanation?.Clusters[center].Placements is { } at)
        {
            // A top list moves nearly all of its entries, which says little unless moves are what was minimized.
            bool hasLastTier = _solution.Profile is { Missing: MissingRule.Last, IsComplete: false };
            if (hasLastTier)
                columns.Add(new("Listed by", 'r', place => $"{at[place].ListedBy:N0} of {at[place].RankedBy:N0}"));
            if (!hasLastTier || result.Aggregation is null or { Rule: ConsensusRule.Ulam })
                columns.Add(new("Kept by", 'r', place => $"{at[place].ListedSupport:N0} of {at[place].ListedBy:N0}"));
            columns.Add(new("Spread", 'r', place => at[place].Spread.Count > 1 ? PlacesOf(at[place].Spread) : ""));
        }

        if (result.Bootstrap is { Samples: > 0 } bootstrap)
            columns.Add(new("90% interval", 'r', place => PlacesOf(bootstrap.Intervals[center][place])));
        WritePlaces(columns, []);
        if (result.Explanation?.Clusters[center] is { } cluster && SpreadNote(cluster) is { } note)
            page.Say(note);
    }

    private string? SpreadNote(Cluster cluster) =>
        !cluster.HasSearchedSpreads ? "No other equally good orders were searched for, so no place is known to be firm."
        : cluster.Placements.All(placement => placement.Spread.Count == 1) ? null
        : result.Aggregation is { Cost: null } ? "Spread: the places of all the items with the same score."
        : "Spread: an item's best and worst place in the equally good orders that were found.";

    private void WriteEach(string[] shares)
    {
        foreach (int center in Centers)
        {
            page.Heading($"Center {center + 1} ({shares[center]})");
            WriteOne(center);
        }
    }

    private void WriteSideBySide(string[] shares)
    {
        List<string[]> footers = [];
        if (result.Explanation?.Clusters is { } clusters)
        {
            footers.Add([]);
            string cost = result.Aggregation is null ? "cost" : "moves";
            footers.Add(["", .. clusters.Select(cluster => $"{cost} {cluster.Cost:N0}, radius {cluster.Radius:N0}")]);
            footers.Add(["", .. clusters.Select(cluster => $"silhouette {cluster.Silhouette:0.00}")]);
        }

        WritePlaces([.. Centers.Select(center => new Column($"Center {center + 1} ({shares[center]})", 'l', place =>
            result.Bootstrap is { Samples: > 0 } bootstrap
                ? $"{NameAt(center, place)} [{PlacesOf(bootstrap.Intervals[center][place])}]"
                : NameAt(center, place)))], footers);
    }

    private void WritePlaces(List<Column> columns, List<string[]> footers)
    {
        int count = _solution.Profile.ItemCount;
        bool isWhole = page.CountToShow(count, MaxPlaces) == count;
        List<int> places = isWhole
            ? [.. Enumerable.Range(0, count)]
            : [.. Enumerable.Range(0, FirstPlaces), .. Enumerable.Range(count - LastPlaces, LastPlaces)];
        columns = columns.FindAll(column => places.Exists(place => column.CellAt(place).Length > 0));

        List<string[]> rows = [["", .. columns.Select(column => column.Heading)]];
        foreach (int place in places)
            rows.Add([$"{place + 1:N0}", .. columns.Select(column => column.CellAt(place))]);
        if (!isWhole)
            rows.Insert(1 + FirstPlaces, ["…"]);
        page.Table("r" + string.Concat(columns.Select(column => $"{column.Side}")), [.. rows, .. footers]);
        page.More(count - places.Count, "place");
    }

    private void WriteLines(string[] shares)
    {
        List<string[]> rows = [["Center", "Share", "Order"]];
        foreach (int center in Centers.Take(MaxLines))
        {
            IEnumerable<string> names = _solution.Centers[center].Items.Select(_solution.Profile.NameOf);
            rows.Add([$"{center + 1}", shares[center], Page.List(names, " > ", page.Width)]);
        }

        page.Table("rrl", rows);
        page.More(shares.Length - MaxLines, "center");
    }

    private string NameAt(int center, int place) => _solution.Profile.NameOf(_solution.Centers[center].Items[place]);

    private string[] Shares()
    {
        long[] weights = new long[_solution.Centers.Length];
        for (int index = 0; index < _solution.Assignments.Length; index++)
            weights[_solution.Assignments[index].Center] += _solution.Profile.Rankings[index].Weight;
        return Array.ConvertAll(weights, weight => Page.Percent((double)weight / _solution.Profile.TotalWeight));
    }

    private sealed record Column(string Heading, char Side, Func<int, string> CellAt);
}
