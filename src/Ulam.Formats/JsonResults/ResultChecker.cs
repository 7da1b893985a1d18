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

    private readonly ConsensusRule? _rule = ResultWords.RuleNamed(result.Rule);

    // Under the other rules, a ranking stays in its cluster of the Ulam median even where another order is nearer.
    private bool AreCentersNearest => _rule is null or ConsensusRule.Ulam;

    private bool IsSound => check.FaultCount == _earlierFaults;

    /// <param name="missing">The rule that the result must have, if one was asked for.</param>
    /// <param name="effort">How hard to search for centers that would refute the lower bound.</param>
    public void Run(MissingRule? missing, double effort)
    {
        CheckHeading(missing);
        Order[] centers = IsSound ? [.. result.Centers.Select(ReadCenter).OfType<Order>()] : [];
        decimal cost = IsSound ? CheckRankings(centers) : 0;
        RuleChecker? rule = IsSound && _rule is { } named ? new(result, named, _profile, centers, Fault) : null;
        if (rule is not null)
            cost = rule.CheckFigures(moves: cost);
        if (IsSound && rule is { Sorts: true })
            rule.CheckSorting();
        else if (IsSound)
            CheckCostAndStatus(cost);
        if (IsSound && result.LowerBound > 0)
            CompareBoundWith(AreCentersNearest ? SearchBelowBound(centers, effort) : rule!.Search(effort));
    }

    private void CheckHeading(MissingRule? missing)
    {
        string rule = ResultWords.Of(missing ?? _profile.Missing);
        if (result.Rule is not null && (_rule is null || result.Objective is not null))
            Fault($"The rule {Wording.Quote(result.Rule)} is unknown, or stands beside an objective");
        if (result.Rule is null && result.Objective != ResultWords.Of(_objective))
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

    // Returns the total distance, or under the center objective the largest.
    private decimal CheckRankings(Order[] centers)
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

        decimal cost = 0;
        int[] distances = AreCentersNearest ? nearest : toOwnCenter;
        var moved = new MovedEntries(_profile);
        foreach ((int index, Ranking ranking) in _profile.Rankings.Index())
        {
            cost = _objective == Objective.Median
                ? cost + (decimal)ranking.Weight * distances[index]
                : Math.Max(cost, distances[index]);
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
                var claim when claim.Distance != distances[index] => "is nearer to another center than to its own",
                var claim => moved.FaultOf(claim, ranking, centers[claim.Center]),
            };
            if (fault is not null)
                Fault($"Ranking {Wording.Quote(ranking.Name)} {fault}");
        }

        return cost;
    }

    private void CheckCostAndStatus(decimal cost)
    {
        check.HasLowerBound = true;
        if (cost != result.Cost)
        {
            Fault($"The centers cost {cost}, not {result.Cost}");
            return;
        }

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
    private (decimal Cost, decimal LowerBound) SearchBelowBound(Order[] centers, double effort)
    {
        long budget = (long)Math.Ceiling(result.LowerBound.GetValueOrDefault()) - 1;
        SolveOptions options = new() { K = result.K, Budget = budget, Start = [.. centers], Effort = effort };
        Solution found = Solver.Solve(_profile, _objective, options);
        return (found.Cost, found.LowerBound);
    }

    private void CompareBoundWith((decimal Cost, decimal LowerBound) found)
    {
        if (found.Cost < result.LowerBound)
            Fault($"The lower bound {result.LowerBound} is false: a search found centers that cost {found.Cost}");
        else if (found.LowerBound < result.LowerBound)
            check.UnprovedBounds++;
    }

    private void Fault(FormattableString fault) => check.Add(result.Group, Invariant(fault));
}
