namespace Ulam.Reports.Views;

/// <summary>
/// One ranking beside its center, each entry joined to itself. Kept entries never cross. A long ranking shows only its
/// longest moves, and the kept entries between them run together into bands.
/// </summary>
internal sealed class Ribbon
{
    private readonly ShortNames _names;

    public Ribbon(Explanation explanation, int ranking, ShortNames names, int maxRows)
    {
        Solution solution = explanation.Solution;
        (int center, int distance) = solution.Assignments[ranking];
        _names = names;
        string name = Words.Ranking(solution.Profile, ranking);
        string cluster = solution.Centers.Length > 1 ? Words.Cluster(center) : "The consensus";
        long weight = solution.Profile.Rankings[ranking].Weight;
        Label = $"{name}{(weight > 1 ? " ×" + Words.Number(weight) : "")}: {Words.Count(distance, "move")}"
            + (explanation.IsOutlier(ranking) ? ", outlier" : "");

        AlignedEntry[] entries = Alignment.Of(solution, ranking);
        List<AlignedEntry[]> right = entries.Length <= maxRows ? [.. entries.Chunk(1)] : Bands(entries, maxRows / 3);
        int[] left = [.. Enumerable.Range(0, right.Count).OrderBy(row => right[row][0].Above)];
        IEnumerable<SlopeLink> links = left.Select((to, from) => SlopeLink.Between(from, to, StyleOf(right[to])))
            .OrderBy(link => link.Style is "higher" or "lower"); // Moves are drawn last, on top.
        Columns =
        [
            new(name, [.. left.Select(row => RowOf(right[row], entry => entry.Above))], [.. links]),
            new(cluster, [.. right.Select(band => RowOf(band, entry => entry.Position))], null),
        ];

        int drawn = right.Count(band => band[0].Side != Side.Kept);
        if (drawn < distance)
            LeftOut = $"Only the {drawn} longest of its {Words.Number(distance)} moves are drawn.";
    }

    public string Label { get; }

    public SlopeColumn[] Columns { get; }

    public string? LeftOut { get; }

    // A band ends wherever a drawn move leaves the ranking or lands in the center, so it is unbroken in both lists.
    private static List<AlignedEntry[]> Bands(AlignedEntry[] entries, int maxMoves)
    {
        int[] inRanking = [.. Enumerable.Range(0, entries.Length).OrderBy(at => entries[at].Above)];
        HashSet<int> drawn = [.. inRanking.Index()
            .Where(entry => entries[entry.Item].Side != Side.Kept)
            .OrderByDescending(entry => Math.Abs(entry.Index - entry.Item))
            .Take(maxMoves)
            .Select(entry => entry.Item)];

        int[] drawnAbove = new int[entries.Length];
        int passed = 0;
        foreach (int at in inRanking)
            drawnAbove[at] = drawn.Contains(at) ? passed++ : passed;

        List<List<AlignedEntry>> bands = [];
        for (int at = 0, previous = -1; at < entries.Length; at++)
        {
            if (entries[at].Side != Side.Kept && !drawn.Contains(at))
                continue;
            bool isByAMove = drawn.Contains(at) || drawn.Contains(previous);
            if (previous < 0 || isByAMove || drawnAbove[at] != drawnAbove[previous])
                bands.Add([]);
            bands[^1].Add(entries[at]);
            previous = at;
        }

        return bands.ConvertAll(band => band.ToArray());
    }

    private static string StyleOf(AlignedEntry[] band) => band[0].Side switch
    {
        Side.Higher => "higher",
        Side.Lower => "lower",
        _ => band.Length > 1 ? "band" : "kept",
    };

    private SlopeRow RowOf(AlignedEntry[] band, Func<AlignedEntry, int> placeOf) => new(
        Words.Number(placeOf(band[0]) + 1),
        band.Length == 1 ? _names.Of(band[0].Item) : $"a run of {Words.Number(band.Length)}",
        StyleOf(band));
}
