namespace Ulam.Reports.Views;

/// <summary>One rule's figures. A bar is marked as the answer where no rule does better.</summary>
internal sealed record RuleRow(string Name, bool IsProved, Bar Moves, Bar Swaps, Bar Overruled, Bar Agreement)
{
    /// <summary>A row for each rule, with counts summed over the comparisons and agreements averaged.</summary>
    public static RuleRow[] Of(RuleComparison[] comparisons)
    {
        ConsensusRule[] rules = Enum.GetValues<ConsensusRule>();
        RuleOutcome[][] outcomes = Array.ConvertAll(rules, rule => Array.ConvertAll(comparisons, each => each[rule]));
        string atLeast = outcomes.All(own => own.All(outcome => outcome.Overruled.IsComplete)) ? "" : "≥";
        Bar[] moves = Counts(outcome => outcome.Aggregation.Moves, "");
        Bar[] swaps = Counts(outcome => outcome.Aggregation.Swaps, "");
        Bar[] overruled = Counts(outcome => outcome.Overruled.Count, atLeast);
        double?[] shares = Array.ConvertAll(outcomes, own => own.Average(outcome => outcome.SplitHalfAgreement));
        string best = Words.Percent(shares.Max() ?? 0, 1);
        return [.. rules.Select((rule, at) => new RuleRow(
            rule.Name(),
            outcomes[at].All(outcome => outcome.Aggregation.Status == SolveStatus.Optimal),
            moves[at],
            swaps[at],
            overruled[at],
            shares[at] is { } share
                ? new("", Words.Percent(share, 1), Words.Length(share, 1), Words.Percent(share, 1) == best)
                : new("", "–", "0", IsAnswer: false)))];

        Bar[] Counts(Func<RuleOutcome, decimal> countOf, string prefix)
        {
            decimal[] sums = Array.ConvertAll(outcomes, own => own.Sum(countOf));
            return Array.ConvertAll(sums, sum => new Bar(
                "", prefix + Words.Cost(sum), Words.Length((double)sum, (double)sums.Max()), sum == sums.Min()));
        }
    }
}
