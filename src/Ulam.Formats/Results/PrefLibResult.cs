using Ulam.Formats.PrefLib;

namespace Ulam.Formats.Results;

/// <summary>The centers as a profile, each with the weight of its cluster.</summary>
internal static class PrefLibResult
{
    public static void Write(TextWriter writer, GroupResult[] results, string fileName)
    {
        Solution solution = results[0].Solution;
        var centers = new ProfileBuilder();
        for (int item = 0; item < solution.Profile.ItemCount; item++)
            centers.AddItem(solution.Profile.NameOf(item));

        long[] weightOf = new long[solution.Centers.Length];
        foreach ((int ranking, Assignment assignment) in solution.Assignments.Index())
            weightOf[assignment.Center] += solution.Profile.Rankings[ranking].Weight;
        foreach ((int center, Order order) in solution.Centers.Index())
            centers.AddNumbered(order.Items.AsSpan(), [], weightOf[center]);

        PrefLibWriter.Write(centers.Build(), writer,
        [
            $"FILE NAME: {fileName}",
            "MODIFICATION TYPE: induced",
            .. results[0].Aggregation is { } aggregation ? Describe(aggregation) : Describe(solution),
        ]);
    }

    private static string[] Describe(Solution solution) =>
    [
        $"TITLE: Ulam {Wording.Word(solution.Objective)}",
        $"DESCRIPTION: {Proof(solution.Status, solution.Cost, solution.LowerBound)}",
    ];

    private static string[] Describe(Aggregation aggregation) =>
    [
        $"TITLE: Consensus by {aggregation.Rule.Title()}",
        FormattableString.Invariant($"DESCRIPTION: moves {aggregation.Moves}, swaps {aggregation.Swaps}")
            + (aggregation.Status is { } status ? $", {Proof(status, aggregation.Cost, aggregation.LowerBound)}" : ""),
    ];

    private static string Proof(SolveStatus status, decimal? cost, decimal? lowerBound) =>
        FormattableString.Invariant($"{Wording.Word(status)}, cost {cost}, lower bound {lowerBound}");
}
