using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>The sentences that tell a user where an answer may not be the one that was wanted.</summary>
internal static class Warnings
{
    /// <summary>The strong majorities that the centers go against, with the worst. Null where there is none.</summary>
    /// <param name="explanation">The answer.</param>
    /// <param name="where">Follows "the order", to say which is meant.</param>
    public static string? Overruled(Explanation explanation, string where = "")
    {
        if (explanation.Overruled is not { Worst: { } worst } overruled)
            return null;

        Solution solution = explanation.Solution;
        string preferred = solution.Profile.NameOf(worst.Preferred), other = solution.Profile.NameOf(worst.Other);
        string subject = solution.Centers.Length == 1 ? "the order" : $"center {worst.Center + 1}";
        string others = overruled.Count == 1 ? "" : $" In all, {(overruled.IsComplete ? "" : "at least ")}"
            + $"{overruled.Count:N0} pairs go against a strong majority.";
        return $"Take care: {subject}{where} overrules a large majority. It puts {other} above {preferred}, "
            + $"though {worst.For:N0} rankings say the opposite and {Agreeing(worst.Against)}.{others} "
            + Remedy(explanation);
    }

    /// <summary>The same for many groups, in brief.</summary>
    public static string? Overruled(IReadOnlyList<GroupResult> results)
    {
        GroupResult[] affected = [.. results.Where(result => result.Explanation?.Overruled.Worst is not null)];
        if (affected.MaxBy(result => result.Explanation!.Overruled.Worst is { } own ? own.For - own.Against : 0)
            is not { Explanation: { } explanation } worst)
        {
            return null;
        }

        string others = affected.Length == 1 ? "" : $" Majorities are overruled in {affected.Length:N0} groups.";
        return Overruled(explanation, results.Count == 1 ? "" : $" of group {worst.Group.Name}") + others;
    }

    /// <summary>What was made of left-out items, and why. Null where no ranking leaves any out.</summary>
    public static string? LeftOutItems(ReadResult read)
    {
        if (read.Groups.FirstOrDefault(group => !group.Profile.IsComplete) is not { } group)
            return null;

        bool isLast = group.Profile.Missing == MissingRule.Last;
        string rule = $"Items that a ranking leaves out count as {(isLast ? "tied last" : "unknown")}";
        if (read.IsMissingRuleStated)
            return $"{rule} (--missing {(isLast ? "last" : "ignore")}).";
        string reason = (read.Kind, isLast) switch
        {
            (InputKind.Ballots, true) => "as usual for ballots",
            (InputKind.Lists, true) => "as usual for top lists",
            (InputKind.Runs, true) => "as usual for search results",
            (InputKind.Maps, false) => "as usual for maps",
            (InputKind.Contests, false) => "as usual for races and matches",
            (InputKind.Unknown, false) => "since the file does not show what kind of rankings it holds",
            _ => "by default", // median and center do not go by the kind of file.
        };
        return $"{rule}, {reason}. " + (isLast
            ? "--missing ignore takes them as unknown."
            : "--missing last takes them as worse than the rest.");
    }

    /// <summary>Says that the rule cannot treat left-out items as unknown, where it is asked to.</summary>
    public static string? UnknownItemsPenalized(ReadResult read, ConsensusRule rule) =>
        rule == ConsensusRule.ReciprocalRankFusion
        && read.Groups.Any(group => group.Profile is { IsComplete: false, Missing: MissingRule.Ignore })
            ? "rrf gives an item nothing from a ranking that leaves it out, so it still favours often listed items."
            : null;

    private static string Agreeing(long weight) =>
        weight == 0 ? "none agrees" : weight == 1 ? "only 1 agrees" : $"only {weight:N0} agree";

    private static string Remedy(Explanation explanation) => explanation.Aggregation is null
        ? "The Ulam distance does not count how far an item moves; ulam consensus does."
        : "ulam compare shows what the other rules do.";
}
