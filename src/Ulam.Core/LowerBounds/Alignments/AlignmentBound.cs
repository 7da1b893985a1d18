using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Runs ever longer ascents of the <see cref="AlignmentRelaxation"/>, on all the rankings for a median and on a few far
/// ones for a center. It is the strongest bound for few rankings and the slowest, so the others go first. Where an
/// ascent ends within a few moves of the best bound, an <see cref="AlignmentSearch"/> by its prices goes on from there.
/// </summary>
internal sealed class AlignmentBound(Problem problem, RandomSource random) : SteppedSearch
{
    // One triple of the longest takes about 15 ms and 20 MB.
    public const int MaxMembers = 18, LongestRanking = 900;

    // With fewer members than these, or a shorter ascent, it does not catch up with the bound by pairs.
    private const int MinFarMembers = 8, MinSteps = 70;
    private const int FirstSteps = 100, MaxSteps = 6400;
    private const long MaxPlannedWork = 100_000_000_000, ChoosingWork = 20_000_000;

    // A search can close a gap of about this many moves, and each further move multiplies its work by at least this.
    private const double SearchReach = 5, SearchGrowth = 6;
    private const double ProofShare = 3, FadingWork = 1e10;
    private const long MaxFindingWork = 200_000_000;

    // The search has met an alignment at the bound, so under these weights nothing can raise that.
    private bool _isExhausted;

    /// <summary>The search leaves no proof for a certificate, so it does not run where only proofs count.</summary>
    public bool NeedsProofs { get; init; }

    public override long MinQuota =>
        Spent > 0 ? 0 : Math.Clamp(10 * StepWorkOf(Math.Min(problem.Table.Count, MaxMembers)), 1_000_000, 30_000_000);

    protected override IEnumerable<long> Steps()
    {
        RankingTable table = problem.Table;
        List<int> members = problem.Objective == Objective.Center ? [] : [.. Enumerable.Range(0, table.Count)];
        if (problem.Objective == Objective.Center)
        {
            var far = new FarRankings(problem, random);
            foreach (long work in far.Extend(members, FarMembers(), Bounds.Centers, ChoosingWork))
                yield return work;
            table = table.Select(members);
        }

        // The estimate overlooks that items which two rankings do not share drop out.
        if (StepWorkOf(table.Count) / 8 > WorkLeft / MinSteps)
            yield break;

        var layout = new AlignmentLayout(table);
        yield return 400L * layout.Triples.Count * layout.LongestSequence;
        if (layout.StepWork > WorkLeft / MinSteps || layout.LongestSequence > LongestRanking)
            yield break;

        foreach (long work in Ascend(new(problem, [.. members], layout)))
            yield return work;

        // Under equal weights the total is a whole number of moves, so its optimum may still round up to more.
        if (_isExhausted && problem.Objective == Objective.Center)
        {
            _isExhausted = false;
            foreach (long work in Ascend(new(problem, [.. members], layout) { KeepsWeights = true }))
                yield return work;
        }
    }

    private long StepWorkOf(int members) =>
        AlignmentLayout.EstimateStepWork(members, problem.Table.EntryCount / problem.Table.Count);

    private int FarMembers()
    {
        int size = Math.Min(problem.Table.Count, MaxMembers);
        long stepWork = Math.Min(WorkLeft, MaxPlannedWork) / (4 * FirstSteps);
        while (size > MinFarMembers && StepWorkOf(size) > stepWork)
            size--;
        return size;
    }

    // Each ascent goes on from the last with shorter steps, and gains less than the last did. So the method ends once
    // even the same gain, and a search after it, would not pass the best bound.
    private IEnumerable<long> Ascend(AlignmentRelaxation relaxation)
    {
        MemberWeights weights = relaxation.Weights;
        AlignmentLayout layout = relaxation.Layout;
        bool IsWithin(double moves, long cost) =>
            !NeedsProofs && AlignmentSearch.Takes(layout) && weights.Value + moves * weights.MeanCost > cost - 1;

        float firstStepSize = 1;
        for (long planned = FirstSteps; planned <= MaxSteps; planned *= 4, firstStepSize *= 0.6f)
        {
            // The last ascent takes most of the work that is left, unless a search is to follow it.
            double before = weights.Value;
            bool isNear = before > 0 && IsWithin(2 * SearchReach, Bounds.LowerBound + 1);
            long affordable = Math.Max(MinSteps, WorkLeft / 5 * (isNear ? 2 : 4) / layout.StepWork);
            int steps = (int)(affordable < (isNear ? planned : 2 * planned) ? affordable : planned);
            foreach (long work in relaxation.Ascend(steps, firstStepSize))
            {
                Bounds.Prove(weights.Bound);
                Bounds.Certify(Shares.None.With(relaxation.Share).Proof);
                yield return work;
            }

            double gain = planned == FirstSteps ? 0.05 * weights.Value : weights.Value - before;
            Share = IsWithin(2 * SearchReach, Bounds.Cutoff) ? ProofShare : 1;
            if (IsWithin(SearchReach, Bounds.LowerBound + 1))
            {
                // Better prices shorten a search, so it gives way to the next ascent while that is worth its work.
                bool isLast = planned == MaxSteps || steps < planned || gain < weights.MeanCost / 2;
                foreach (long work in Search(relaxation, steps * layout.StepWork, isLast))
                    yield return work;
            }

            bool mayGain = weights.Value + gain > Bounds.LowerBound
                || IsWithin(SearchReach + gain / weights.MeanCost, Bounds.LowerBound + 1);
            if (_isExhausted || !mayGain)
                break;
        }
    }

    // Where better orders exist, a search at the best cost often meets one at once. After that come ever higher costs
    // from the bound up, for as long as the next search is expected to end in time.
    private IEnumerable<long> Search(AlignmentRelaxation relaxation, long ascentWork, bool isLast)
    {
        var estimate = new AlignmentEstimate(relaxation.Layout);
        foreach (long work in relaxation.Fill(estimate))
            yield return work;

        var search = new AlignmentSearch(estimate, problem.IsChecked);
        long findingWork = Math.Min(ascentWork / 4, MaxFindingWork);
        for (long cost = long.MaxValue; Bounds.Cutoff < cost;)
        {
            foreach (long work in Decide(search, relaxation, cost = Bounds.Cutoff, findingWork, findingWork))
                yield return work;
        }

        long most = isLast ? MaxWork : 4 * ascentWork, step = Math.Max(1, (long)(relaxation.Weights.MeanCost / 2));
        double share = Share;
        for (long start = Spent; SearchGrowth * (Spent - start) < most;)
        {
            long cost = Math.Min(Bounds.LowerBound + step, Bounds.Cutoff);
            start = Spent;
            foreach (long work in Decide(search, relaxation, cost, most, findingWork))
            {
                Share = Faded(share, Spent - start, FadingWork);
                yield return work;
            }

            if (Bounds.LowerBound < cost && cost <= Bounds.Cutoff)
            {
                _isExhausted = search.HasFound;
                break;
            }
        }
    }

    // Tries to prove that no order costs less than this, or else to find one. An alignment below the target may give
    // none, since a center's target is a mean and large ties are left out. Then only the finding goes on for a while.
    private IEnumerable<long> Decide(
        AlignmentSearch search, AlignmentRelaxation relaxation, long cost, long most, long findingWork)
    {
        long target = relaxation.Weights.WeightFor(cost), end = Spent + most;
        foreach (long work in search.Run(target))
        {
            if (search.Found is { } found)
            {
                Turn.Offer(AlignedOrder.Of(relaxation.Layout.Table, found, problem.Objective, Bounds.Centers[0]));
                Turn.Spend(AlignedOrder.Work(relaxation.Layout.Table));
                end = Math.Min(end, Spent + findingWork);
            }

            yield return work;
            if (Spent > end || Bounds.Cutoff < cost || Bounds.LowerBound >= cost)
                yield break;
        }

        if (search.HasFound)
            yield break;
        Bounds.Prove(relaxation.Weights.CostOf(target));
        yield return 0;
    }
}
