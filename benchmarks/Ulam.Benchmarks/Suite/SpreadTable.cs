namespace Ulam.Benchmarks.Suite;

/// <summary>
/// Can spreads be trusted? Where a second seed finds a median that is as good as the first seed's, its items should lie
/// within the first one's spreads, and the spreads should still be narrow enough to say something.
/// </summary>
internal sealed class SpreadTable : Table
{
    private const int MaxItems = 400;

    private static readonly SolveOptions Options = new() { Effort = 0.3 };

    public override string Name => "spreads";

    public override string Title => $"Spreads against the median of another seed, on up to {MaxItems} items";

    public override IReadOnlyList<string> Columns =>
        ["Class", "Items", "Cost", "Items moved", "Within the spreads", "Mean spread, of the order"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        List<(double Within, double Width)> all = [];
        foreach (SuiteCase question in SuiteCase.In(settings.Folder).Where(question =>
            question is { Objective: Objective.Median, K: 1, Class: not "pairs", Profile.ItemCount: <= MaxItems }))
        {
            Solution first = question.Solve(Options), second = question.Solve(Options with { Seed = 1 });
            if (first.Cost != second.Cost)
                continue;

            ImmutableArray<Placement> placements =
                Explanation.OfEach([first], Options, default)[0].Clusters[0].Placements;
            int items = placements.Length;
            int within = placements.Count(each => second.Centers[0].PositionOf(each.Item) is var position
                && each.Spread.First <= position && position <= each.Spread.Last);
            int moved = first.Centers[0].Items.Zip(second.Centers[0].Items).Count(pair => pair.First != pair.Second);
            all.Add(((double)within / items, placements.Average(each => each.Spread.Count - 1) / items));
            (double share, double width) = all[^1];
            yield return [question.Class, $"{items}", $"{first.Cost}", $"{moved}", $"{share:P0}", $"{width:P0}"];
        }

        if (all.Count > 0)
        {
            yield return
                ["Mean", "", "", "", $"{all.Average(each => each.Within):P1}", $"{all.Average(each => each.Width):P1}"];
        }
    }
}
