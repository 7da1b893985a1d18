namespace Ulam.Reports.Views;

/// <summary>A labelled cost with a bar, whose length is from 0 to 100.</summary>
internal sealed record Bar(string Label, string Value, string Length, bool IsAnswer)
{
    /// <summary>The answer's cost between its lower bound and the costs of simpler methods.</summary>
    public static Bar[] OfBaselines(Explanation explanation)
    {
        (Solution solution, Baselines baselines) = (explanation.Solution, explanation.Baselines);
        long longest = Math.Max(solution.Cost, Math.Max(baselines.BordaCost, baselines.BestInputCost));
        string inputs = solution.K == 1 ? "The best ranking" : "The best rankings";
        return
        [
            Of("The lower bound", solution.LowerBound),
            Of("This answer", solution.Cost) with { IsAnswer = true },
            Of(baselines.TriedEveryInput ? $"{inputs} in the input" : $"{inputs} in a sample", baselines.BestInputCost),
            Of("Items by mean place (Borda)", baselines.BordaCost),
        ];

        Bar Of(string label, long cost) => new(label, Words.Number(cost), Words.Length(cost, longest), IsAnswer: false);
    }
}
