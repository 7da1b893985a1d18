namespace Ulam.Reports.Views;

/// <summary>The rankings that the reader can lay beside their centers, the farthest first.</summary>
internal sealed class Ribbons
{
    public Ribbons(Explanation explanation, PageLimits limits)
    {
        Solution solution = explanation.Solution;
        IReadOnlyList<Ranking> rankings = solution.Profile.Rankings;
        IEnumerable<int> chosen = Enumerable.Range(0, rankings.Count);
        if (rankings.Count > limits.Ribbons)
        {
            int half = limits.Ribbons / 2;
            int[] farthest = [.. chosen.OrderByDescending(DistanceOf).Take(half)];
            bool hasWeights = solution.Profile.TotalWeight > rankings.Count;
            IEnumerable<int> others = hasWeights
                ? chosen.OrderByDescending(ranking => rankings[ranking].Weight).Take(half)
                : Enumerable.Range(0, half).Select(step => step * (rankings.Count / half));
            chosen = farthest.Union(others);
            LeftOut = $"The list offers the {half} farthest rankings, and "
                + (hasWeights ? "the most common." : "a sample of the rest.");
        }

        var names = new ShortNames(solution.Profile);
        Charts = [.. chosen.OrderByDescending(DistanceOf)
            .Select(ranking => new Ribbon(explanation, ranking, names, limits.RibbonRows))];

        int DistanceOf(int ranking) => solution.Assignments[ranking].Distance;
    }

    public Ribbon[] Charts { get; }

    public string? LeftOut { get; }
}
