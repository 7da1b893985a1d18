namespace Ulam.Cli.Views;

/// <summary>The analysis in brief: the choice of k, the baselines, and whatever should make a reader careful.</summary>
internal static class AnalysisView
{
    public static void Write(Page page, KChoice choice)
    {
        List<string[]> rows = [["k", "Cost", "Bound", "Silhouette", "Weakest cluster"]];
        foreach (KTrial trial in choice.Trials)
        {
            rows.Add(
            [
                $"{trial.Solution.K}", $"{trial.Solution.Cost:N0}", $"{trial.Solution.LowerBound:N0}",
                $"{trial.Silhouette:0.00}", $"{trial.LeastSilhouette:0.00}",
                trial == choice.Suggested ? "suggested" : trial.HasCamps ? "camps" : "",
            ]);
        }

        page.Blank();
        page.Table("rrrrrl", rows);
        page.Say($"Suggested k = {choice.Suggested.Solution.K}: " + (choice.Suggested.HasCamps
            ? "the best silhouette among the k whose every cluster is a camp (above 0.25)."
            : "no k that was tried splits the rankings into camps (silhouettes all above 0.25)."));
    }

    public static void Write(Page page, Explanation explanation)
    {
        (Baselines baselines, Consensus consensus) = (explanation.Baselines, explanation.Consensus);
        if (explanation is { Solution.Cost: > 0, Aggregation: null })
        {
            string plural = explanation.Solution.K > 1 ? "s" : "";
            string input =
                baselines.TriedEveryInput ? $"the best input ranking{plural}" : "the best of some input rankings";
            page.Say($"To compare: {baselines.BordaCost:N0} for the Borda order{plural}, "
                + $"{baselines.BestInputCost:N0} for {input}.");
            page.Say($"A ranking is {consensus.MeanDistance:#,0.0} moves away on average, "
                + $"and a random one {consensus.RandomDistance:#,0.0}.");
        }

        if (consensus.IsWeak)
            page.Say("Take care: there is next to no consensus. The rankings agree little more than random ones.");
        WriteOpenPlaces(page, explanation);
        if (Warnings.Overruled(explanation) is { } overruled)
            page.Say(overruled);
    }

    private static void WriteOpenPlaces(Page page, Explanation explanation)
    {
        var open = new HashSet<int>();
        foreach (Cluster cluster in explanation.Clusters)
        {
            foreach (Placement placement in cluster.Placements)
            {
                if (placement.Open.Count > 1)
                    open.Add(placement.Item);
            }
        }

        if (open.Count == 0)
            return;
        string names =
            Page.List(open.Select(explanation.Solution.Profile.NameOf), ", ", page.ShowsAll ? int.MaxValue : 24);
        page.Say($"The rankings do not decide between {Page.Count(open.Count, "item")} and a neighbour: {names}");
    }
}
