using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Alignments;

/// <summary>
/// Runs ever longer ascents of the <see cref="AlignmentRelaxation"/>, on all the rankings for a median and on a few far
/// ones for a center. It is the strongest bound for few rankings and the slowest, so the others go first.
/// </summary>
internal sealed class AlignmentBound(Problem problem, RandomSource random) : SteppedSearch
{
    // One triple of the longest takes about 50 ms and 40 MB.
    public const int MaxMembers = 18, LongestRanking = 900;

    // With fewer members than these, or a shorter ascent, it does not catch up with the bound by pairs.
    private const int MinFarMembers = 8, MinSteps = 70;
    private const int FirstSteps = 100, MaxSteps = 6400;
    private const long MaxPlannedWork = 100_000_000_000, ChoosingWork = 20_000_000;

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

        var relaxation = new AlignmentRelaxation(problem, [.. members], layout);
        foreach (long work in Ascend(relaxation, layout.StepWork))
            yield return work;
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

    // Each ascent goes on from the last with shorter steps, and gains less than the last did. So the search ends once
    // even the same gain would not pass the best bound.
    private IEnumerable<long> Ascend(AlignmentRelaxation relaxation, long stepWork)
    {
        MemberWeights weights = relaxation.Weights;
        float firstStepSize = 1;
        for (long steps = FirstSteps; steps <= MaxSteps; steps *= 4, firstStepSize *= 0.6f)
        {
            double before = weights.Value;
            long affordable = Math.Max(MinSteps, WorkLeft / 5 * 4 / stepWork);
            foreach (long work in relaxation.Ascend((int)(affordable < 2 * steps ? affordable : steps), firstStepSize))
            {
                Bounds.Prove(weights.Bound);
                Bounds.Certify(Shares.None.With(relaxation.Share).Proof);
                yield return work;
            }

            double gain = steps == FirstSteps ? 0.05 * weights.Value : weights.Value - before;
            if (weights.Value + gain <= Bounds.LowerBound)
                break;
        }
    }
}
