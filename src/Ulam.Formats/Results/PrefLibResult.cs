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
            $"TITLE: Ulam {Wording.Word(solution.Objective)}",
            $"DESCRIPTION: {Wording.Word(solution.Status)}, cost {Wording.Digits(solution.Cost)}, "
                + $"lower bound {Wording.Digits(solution.LowerBound)}",
        ]);
    }
}
