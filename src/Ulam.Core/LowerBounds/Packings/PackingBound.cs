using Ulam.Searching;

namespace Ulam.LowerBounds.Packings;

/// <summary>
/// Runs a <see cref="CyclePacking"/> with ever larger searches, and starts over once the center is much better. It is
/// for rankings that each hold few of the items, where two or three of them seldom conflict by themselves.
/// </summary>
internal sealed class PackingBound(Problem problem) : SteppedSearch
{
    private const long FirstSearchWork = 2_000, MaxSearchWork = 2_000_000;

    /// <summary>It is of little use before annealing has made a start.</summary>
    public override long MinQuota => Spent > 0 ? 0 : 200L * problem.Table.EntryCount;

    protected override IEnumerable<long> Steps()
    {
        RankingTable table = problem.Table;
        long whole = Enumerable.Range(0, table.Count).Sum(ranking => table.WeightOf(ranking) * table.LengthOf(ranking));

        // A cycle takes its weight from at least three kept entries, so no packing passes a third of the kept weight.
        while ((whole - Bounds.Cost) / 3 > Bounds.LowerBound)
        {
            long cost = Bounds.Cost;
            var packing = new CyclePacking(problem, Bounds.Centers[0]);
            foreach (long work in packing.Start().Concat(Fill(packing, cost)))
            {
                Bounds.Prove(packing.Bound);
                Bounds.Certify(packing.Proof);
                yield return work;
            }

            // A center that is a little better adds a few percent, which is no use far below another bound.
            if (packing.Bound < 0.9 * Bounds.LowerBound && !IsOutdated(cost))
                yield break;
            foreach (long work in WaitWhile(() => Bounds.Cost > 0.99 * cost))
                yield return work;
        }
    }

    // Short cycles go first, since they use the fewest entries.
    private IEnumerable<long> Fill(CyclePacking packing, long cost)
    {
        for (long maxWork = FirstSearchWork; maxWork <= MaxSearchWork; maxWork *= 4)
        {
            long before = packing.Bound;
            foreach (long work in packing.Pack(maxWork))
                yield return work;
            if (!packing.WasCutShort || packing.Bound - before < before / 100 || IsOutdated(cost))
                break;
        }
    }

    private bool IsOutdated(long cost) => Bounds.Cost < 0.9 * cost;
}
