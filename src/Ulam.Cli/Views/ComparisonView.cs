using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The rules side by side: each item's place under each, their figures, and the kind of the errors.</summary>
internal static class ComparisonView
{
    private const int MaxItems = 20, HeadPlaces = 10, TopPlaces = 5, MaxDisputed = 5;

    public static void Write(Page page, IReadOnlyList<ProfileGroup> groups, IReadOnlyList<RuleComparison> comparisons)
    {
        if (groups.Count == 1 || page.ShowsAll)
        {
            foreach ((ProfileGroup group, RuleComparison comparison) in groups.Zip(comparisons))
                Write(page, group.Name, comparison);
        }

        if (groups.Count > 1)
        {
            page.Heading($"The rules on all {groups.Count:N0} groups (--group NAME shows the orders of one):");
            WriteFigures(page, comparisons);
            page.Blank();
            page.Say("The errors, by group: " + string.Join(", ", comparisons.CountBy(each => each.Errors.Kind)
                .OrderByDescending(kind => kind.Value).Select(kind => $"{NameOf(kind.Key)} in {kind.Value:N0}")) + ".");
        }
    }

    private static void Write(Page page, string? group, RuleComparison comparison)
    {
        Profile profile = comparison.Profile;
        bool isWhole = page.CountToShow(profile.ItemCount, MaxItems) == profile.ItemCount;

        // Of a long order, the blend's first places, and whatever another rule puts near the top.
        int[] shown = [.. comparison[ConsensusRule.Blend].Aggregation.Centers[0].Items.Where((item, position) =>
            isWhole || position < HeadPlaces || comparison.PositionsOf(item).First < TopPlaces)];
        page.Heading($"Each item's place under each rule, from {Page.Count(profile.TotalWeight, "ranking")}"
            + (group is null ? ":" : $" in group {group}:"));
        WritePlaces(page, comparison, shown);
        page.More(profile.ItemCount - shown.Length, "item");

        int[] disputed = [.. comparison.DisputedItems.Take(page.ShowsAll ? int.MaxValue : MaxDisputed)];
        page.Heading(disputed.Length > 0 ? "The items on which the rules differ most:"
            : comparison.Outcomes.DistinctBy(outcome => outcome.Aggregation.Centers[0]).Count() == 1
                ? "Every rule gives the same order."
                : "The rules agree on the first places.");
        if (disputed.Length > 0)
            WritePlaces(page, comparison, disputed);

        page.Blank();
        WriteFigures(page, [comparison]);
        page.Heading(ErrorsOf(comparison.Errors));
    }

    private static void WritePlaces(Page page, RuleComparison comparison, int[] items)
    {
        Aggregation[] rules = [.. comparison.Outcomes.Select(outcome => outcome.Aggregation)];
        List<string[]> rows = [["Item", .. rules.Select(rule => rule.Rule.Name())]];
        foreach (int item in items)
        {
            IEnumerable<string> places = rules.Select(rule => $"{rule.Centers[0].PositionOf(item) + 1:N0}");
            rows.Add([comparison.Profile.NameOf(item), .. places]);
        }

        page.Table("l" + new string('r', rules.Length), rows);
    }

    // Counts are summed over the groups, and agreements are averaged.
    private static void WriteFigures(Page page, IReadOnlyList<RuleComparison> comparisons)
    {
        List<string[]> rows = [["Rule", "Moves", "Swaps", "Overruled", "Halves agree", "Proved optimal"]];
        foreach (ConsensusRule rule in Enum.GetValues<ConsensusRule>())
        {
            RuleOutcome[] outcomes = [.. comparisons.Select(comparison => comparison[rule])];
            int proved = outcomes.Count(outcome => outcome.Aggregation.Status == SolveStatus.Optimal);
            rows.Add(
            [
                rule.Name(),
                $"{outcomes.Sum(outcome => (decimal)outcome.Aggregation.Moves):N0}",
                $"{outcomes.Sum(outcome => outcome.Aggregation.Swaps):N0}",
                (outcomes.All(outcome => outcome.Overruled.IsComplete) ? "" : "≥")
                    + $"{outcomes.Sum(outcome => outcome.Overruled.Count):N0}",
                outcomes.Average(outcome => outcome.SplitHalfAgreement) is { } share ? Page.Percent(share) : "-",
                outcomes[0].Aggregation.Status is null ? ""
                    : outcomes.Length > 1 ? $"{proved:N0} of {outcomes.Length:N0}"
                    : proved == 1 ? "yes" : "no",
            ]);
        }

        page.Table("lrrrrl", rows);
        page.Say("Overruled: pairs that go against a majority of at least three to one.");
        page.Say("Halves agree: pairs ordered alike on two random halves of the rankings. Chance gives 50%.");
    }

    private static string NameOf(ErrorKind kind) => kind switch
    {
        ErrorKind.FarMoves => "mostly far moves",
        ErrorKind.Drift => "mostly small drift",
        ErrorKind.Mixed => "a mix of far moves and small drift",
        _ => "of no clear kind",
    };

    private static string ErrorsOf(ErrorPattern errors) => errors.SwapsPerMove is null
        ? "There are no errors: every ranking agrees with the blend's order."
        : $"The errors are {NameOf(errors.Kind)}: a moved item passes about {errors.SwapsPerMove:#,0.0} others, "
            + $"against {errors.RandomSwapsPerMove:#,0.0} in random rankings. " + errors.Kind switch
            {
                ErrorKind.FarMoves => "That suits ulam and blend. A stray entry drags the mean that borda takes.",
                ErrorKind.Drift => "That suits kemeny, borda and blend. ulam learns nothing from a near miss.",
                ErrorKind.Mixed => "That suits blend.",
                _ => "The rankings are too short, or too near to random, to tell more.",
            };
}
