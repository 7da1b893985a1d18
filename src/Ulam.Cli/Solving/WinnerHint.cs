using Ulam.Formats;

namespace Ulam.Cli.Solving;

/// <summary>
/// Where left-out items count as unknown, a voter who names only a favourite says nothing at all, and an item that few
/// lists have can come first at no cost. A short second search finds out whether that decided the winner.
/// </summary>
internal static class WinnerHint
{
    private const double MaxEffort = 0.05, MaxSeconds = 0.15;

    // The search lists every ranking's left-out items where that makes no more than this, and cannot stop meanwhile.
    private const long MaxEntries = 2_000_000;
    private const double SecondsPerEntry = 3e-7;

    /// <summary>Whether the question arises: the rule for left-out items is a default that may not fit.</summary>
    public static bool MayApply(ReadResult read) =>
        read is { IsMissingRuleStated: false, Kind: not (InputKind.Maps or InputKind.Contests) }
        && read.Groups is [{ Profile: { IsComplete: false, Missing: MissingRule.Ignore } profile }]
        && profile.Rankings.Sum(ranking => (long)ranking.Count) <= MaxEntries;

    /// <summary>The time that the hint takes besides its time limit.</summary>
    public static double SetUpSeconds(Profile profile) =>
        SecondsPerEntry * Math.Min(MaxEntries, (long)profile.ItemCount * profile.Rankings.Count);

    /// <summary>The hint, or null where <c>--missing last</c> leaves the winner as it is.</summary>
    /// <param name="result">The answer with left-out items unknown.</param>
    /// <param name="request">What was asked.</param>
    /// <param name="timeLeft">Null for no limit.</param>
    /// <param name="interrupted">Ends the search.</param>
    public static string? For(
        GroupResult result, SolveRequest request, TimeSpan? timeLeft, CancellationToken interrupted)
    {
        if (result.Solution.Centers is not [Order order] || timeLeft <= TimeSpan.Zero)
            return null;

        // Starting from the answer keeps a search that is merely too short from changing the winner.
        Profile profile = result.Solution.Profile.WithMissing(MissingRule.Last);
        var options = new SolveOptions
        {
            Effort = Math.Min(request.Options.Effort, MaxEffort),
            TimeLimit = timeLeft is { } left ? TimeSpan.FromSeconds(Math.Min(left.TotalSeconds, MaxSeconds)) : null,
            Seed = request.Options.Seed,
            Threads = request.Options.Threads,
            Start = [order],
        };
        Solution other = request.Rule is { } rule
            ? Aggregator.Aggregate(profile, rule with { Search = options }, interrupted).Solution
            : Solver.Solve(profile, request.Objective, options, interrupted);
        int winner = other.Centers[0].Items[0];
        if (winner == order.Items[0])
            return null;

        long listedBy =
            profile.Rankings.Where(ranking => ranking.Items.Contains(winner)).Sum(ranking => ranking.Weight);
        return $"Take care: --missing last would change the winner, from {profile.NameOf(order.Items[0])} to "
            + $"{profile.NameOf(winner)}, which {listedBy:N0} of {profile.TotalWeight:N0} rankings list. "
            + "Use it if being left out means being worse, as on ballots and top lists.";
    }
}
