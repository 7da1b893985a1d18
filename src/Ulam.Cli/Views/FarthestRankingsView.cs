using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The rankings that are farthest from their centers, and what they would have to move.</summary>
internal static class FarthestRankingsView
{
    private const int MaxRankings = 3;

    public static void Write(Page page, GroupResult result)
    {
        Solution solution = result.Solution;
        if (solution.Cost == 0 && !page.ShowsAll)
            return;

        Profile profile = solution.Profile;
        bool hasWeights = profile.TotalWeight > profile.Rankings.Count, hasClusters = solution.Centers.Length > 1;
        List<string[]> rows = [Row("Ranking", "Weight", "Center", "Distance", "Moves (place before→after)")];
        foreach (int index in Farthest(solution, page.CountToShow(profile.Rankings.Count, MaxRankings)))
        {
            (Ranking ranking, Assignment own) = (profile.Rankings[index], solution.Assignments[index]);
            if (own.Distance > 0 || page.ShowsAll)
            {
                string name = result.Explanation?.IsOutlier(index) == true ? $"{ranking.Name} (outlier)" : ranking.Name;
                rows.Add(Row(name, $"{ranking.Weight:N0}", $"{own.Center + 1}", $"{own.Distance:N0}",
                    MovesView.Of(page, profile, ranking, solution.Centers[own.Center], solution.MovesOf(index))));
            }
        }

        page.Heading("The rankings that disagree most:");
        page.Table($"l{new string('r', rows[0].Length - 2)}l", rows);

        string[] Row(string name, string weight, string center, string distance, string moves) =>
            (hasWeights, hasClusters) switch
            {
                (true, true) => [name, weight, center, distance, moves],
                (true, false) => [name, weight, distance, moves],
                (false, true) => [name, center, distance, moves],
                _ => [name, distance, moves],
            };
    }

    private static IEnumerable<int> Farthest(Solution solution, int count) => Enumerable
        .Range(0, solution.Assignments.Length)
        .OrderByDescending(index => solution.Assignments[index].Distance)
        .Take(count);
}
