using static System.FormattableString;

namespace Ulam.Formats.JsonResults;

/// <summary>
/// Recomputes one result from its profile. Each step relies on what the steps before it have checked, so the check
/// ends after the first step that finds a fault.
/// </summary>
internal sealed class ResultChecker(StoredResult result, Profile given, ResultCheck check)
{
    private readonly long _earlierFaults = check.FaultCount;

    private readonly Profile _profile =
        given.WithMissing(result.Missing == ResultWords.Of(MissingRule.Last) ? MissingRule.Last : MissingRule.Ignore);

    private readonly Objective _objective =
        result.Objective == ResultWords.Of(Objective.Center) ? Objective.Center : Objective.Median;

    private bool IsSound => check.FaultCount == _earlierFaults;

    /// <param name="missing">The rule that the result must have, if one was asked for.</param>
    /// <param name="effort">How hard to search for centers that would refute the lower bound.</param>
    public void Run(MissingRule? missing, double effort)
    {
        CheckHeading(missing);
        Order[] centers = IsSound ? [.. result.Centers.Select(ReadCenter).OfType<Order>()] : [];
        if (IsSound)
            CheckRankings(centers);
        if (IsSound)
            CheckStatus();
        if (IsSound && result.LowerBound > 0)
            ChallengeBound(centers, effort);
    }

    private void CheckHeading(MissingRule? missing)
    {
        string rule = ResultWords.Of(missing ?? _profile.Missing);
        if (result.Objective != ResultWords.Of(_objective))
            Fault($"The objective {Wording.Quote(result.Objective)} is neither median nor center");
        if (result.Missing != rule)
            Fault($"The rule for missing items is {Wording.Quote(result.Missing)}, not {rule}");
        if (result.Centers.Length < 1 || result.Centers.Length > result.K)
            Fault($"There are {result.Centers.Length} centers, and k is {result.K}");
        if (result.Rankings.Length != _profile.Rankings.Count)
            Fault($"The result has {result.Rankings.Length} rankings, and the input {_profile.Rankings.Count}");
    }

    private Order? ReadCenter(string?[]? names, int index)
    {
        HashSet<string?> seen = [], unranked = [.. _profile.UnrankedNames];
        List<int> items = [];
        foreach (string? name in names ?? [])
        {
            if (!seen.Add(name))
                Fault($"Center {index} lists {Wording.Quote(name)} twice");
            else if (name is not null && _profile.TryFindItem(name, out int item))
                items.Add(item);
            else if (!unranked.Contains(name))
                Fault($"Center {index} lists {Wording.Quote(name)}, which the input does not have");
        }

        foreach (int item in Enumerable.Range(0, _profile.ItemCount).Except(items))
            Fault($"Center {index} leaves out {Wording.Quote(_profile.NameOf(item))}");
        return IsSound ? new Order([.. items]) : null;
    }

    private void CheckRankings(Order[] centers)
    {
        int[] nearest = new int[result.Rankings.Length], toOwnCenter = new int[nearest.Length];
        nearest.AsSpan().Fill(int.MaxValue);
        for (int center = 0; center < centers.Length; center++)
        {
            foreach ((int index, int distance) in UlamDistance.To(_profile, centers[center]).Index())
            {
                nearest[index] = Math.Min(nearest[index], distance);
                if (result.Rankings[index]?.Center == center)
                    toOwnCenter[index] = distance;
            }
        }

        Int128 cost = 0;
        var moved = new MovedEntries(_profile);
        foreach ((int index, Ranking ranking) in _profile.Rankings.Index())
        {
            cost = _objective == Objective.Median
                ? cost + (Int128)ranking.Weight * nearest[index]
                : Int128.Max(cost, nearest[index]);
            string? fault = result.Rankings[index] switch
            {
                null => "is null in the result",
                var claim when claim.Name != ranking.Name => $"is named {Wording.Quote(claim.Name)} in the result",
                var claim when claim.Weight != ranking.Weight =>
                    Invariant($"has weight {ranking.Weight}, not {claim.Weight}"),
                var claim when (uint)claim.Center >= centers.Length =>
                    Invariant($"has center {claim.Center}, which does not exist"),
                var claim when claim.Distance != toOwnCenter[index] =>
                    Invariant($"is at distance {toOwnCenter[index]} from its center, not {claim.Distance}"),
                var claim when claim.Distance != nearest[index] => "is nearer to another center than to its own",
                var claim => moved.FaultOf(claim, ranking, centers[claim.Center]),
            };
            if (fault is not null)
                Fault($"Ranking {Wording.Quote(ranking.Name)} {fault}");
        }

        if (cost != result.Cost)
            Fault($"The centers cost {cost}, not {result.Cost}");
    }

    private void CheckStatus()
    {
        if (result.LowerBound < 0 || result.LowerBound > result.Cost)
            Fault($"The lower bound {result.LowerBound} is not between 0 and the cost {result.Cost}");

        string status = ResultWords.Of(
            result.LowerBound > result.Budget ? SolveStatus.Infeasible
            : result.Cost > result.Budget ? SolveStatus.Unknown
            : result.Cost == result.LowerBound ? SolveStatus.Optimal
            : SolveStatus.Feasible);
        if (result.Status != status)
            Fault($"The cost, bound and budget make the status {status}, not {Wording.Quote(result.Status)}");
    }

    // A result carries no proof of its bound, so ask the solver whether any centers cost less.
    private void ChallengeBound(Order[] centers, double effort)
    {
        SolveOptions options =
            new() { K = result.K, Budget = result.LowerBound - 1, Start = [.. centers], Effort = effort };
        Solution challenger = Solver.SolveEach([_profile], _objective, options)[0];
        if (challenger.Cost < result.LowerBound)
            Fault($"The lower bound {result.LowerBound} is false: a search found centers that cost {challenger.Cost}");
        else if (challenger.LowerBound < result.LowerBound)
            check.UnprovedBounds++;
    }

    private void Fault(FormattableString fault) => check.Add(result.Group, Invariant(fault));
}
