namespace Ulam.Reports.Views;

/// <summary>An item on which the rules differ: its place under each, and the range of those.</summary>
internal sealed record DisputedRow(string Name, string[] Places, RangeBar Range, string Mark);

/// <summary>The clearest case in which a rule goes against a strong majority.</summary>
internal sealed record OverruledRow(string Rule, string Text);

/// <summary>The rules on one profile: their orders and figures, where they differ, and the kind of errors.</summary>
internal sealed class ComparisonView
{
    private const int MarkedItems = 3;

    public ComparisonView(ComparisonGroup group, int index)
    {
        RuleComparison comparison = group.Comparison;
        Profile profile = comparison.Profile;
        (string Name, Order Order)[] orders = [.. comparison.Outcomes
            .Select(outcome => (outcome.Aggregation.Rule.Name(), outcome.Aggregation.Centers[0]))];

        Name = Words.Group(group.Name, index);
        Rules = RuleRow.Of([comparison]);
        SideBySide = new(profile, orders, comparison.DisputedItems.Take(MarkedItems).Contains);
        Disputed = [.. comparison.DisputedItems.Select(item => new DisputedRow(
            Words.Item(profile, item),
            Array.ConvertAll(orders, each => Words.Number(each.Order.PositionOf(item) + 1)),
            RangeBar.Of(comparison.PositionsOf(item), profile.ItemCount),
            Words.Length(orders[0].Order.PositionOf(item) + 0.5, profile.ItemCount)))];
        Overruled = [.. comparison.Outcomes.Where(outcome => outcome.Overruled.Worst is not null)
            .Select(outcome => new OverruledRow(
                outcome.Aggregation.Rule.Name(),
                Verdicts.Overruled(outcome.Aggregation.Solution, outcome.Overruled)!))];
        Winners = profile.ItemCount == 0 ? "" : WinnersOf(profile, orders);
        (ErrorHeading, ErrorAdvice) = Describe(comparison.Errors);
        Errors = BarsOf(comparison.Errors);
    }

    public string Name { get; }

    public string Winners { get; }

    public RuleRow[] Rules { get; }

    public SideBySide SideBySide { get; }

    public DisputedRow[] Disputed { get; }

    public OverruledRow[] Overruled { get; }

    public string ErrorHeading { get; }

    public string ErrorAdvice { get; }

    public Bar[] Errors { get; }

    private static string WinnersOf(Profile profile, (string Name, Order Order)[] orders)
    {
        IGrouping<int, string>[] winners = [.. orders.GroupBy(each => each.Order.Items[0], each => each.Name)];
        if (winners.Length > 1)
        {
            return "The winner depends on the rule: " + string.Join("; ", winners.Select(winner =>
                $"{Words.Item(profile, winner.Key)} by {string.Join(", ", winner)}")) + ".";
        }

        return orders.All(each => each.Order.Equals(orders[0].Order))
            ? "Every rule gives the same order."
            : $"Every rule puts {Words.Item(profile, winners[0].Key)} first.";
    }

    private static (string Heading, string Advice) Describe(ErrorPattern errors) => errors.Kind switch
    {
        ErrorKind.FarMoves =>
            ("Mostly far moves.", "That suits ulam and blend. A stray entry drags the mean that borda takes."),
        ErrorKind.Drift =>
            ("Mostly small drift.", "That suits kemeny, borda and blend, since ulam learns nothing from a near miss."),
        ErrorKind.Mixed => ("Some of each.", "That suits blend."),
        _ when errors.SwapsPerMove is null => ("Neither.", "Every ranking agrees with the blend's order."),
        _ => ("It cannot be told.", "The rankings are too short, or too near to random."),
    };

    private static Bar[] BarsOf(ErrorPattern errors)
    {
        if (errors is not { SwapsPerMove: { } own, RandomSwapsPerMove: { } random })
            return [];
        return
        [
            Of("Only neighbours exchanged", 1),
            Of("These rankings", own) with { IsAnswer = true },
            Of("Items put anywhere", random),
        ];

        Bar Of(string label, double value) =>
            new(label, Words.Decimal(value), Words.Length(value, Math.Max(own, random)), IsAnswer: false);
    }
}
