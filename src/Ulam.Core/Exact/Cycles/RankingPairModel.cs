using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// The cycle model for items that are in few rankings. A variable says that two rankings both keep an item. Of a run of
/// items that the two order oppositely, they can both keep at most one. Such runs are too many to list. So each item
/// has a second variable, "taken", which says that both keep some item of a run that ends there, and which is passed
/// along every run. That keeps the program small, and its linear relaxation as tight as if all runs were listed. A
/// longer cycle is ruled out by a clause that moves one of its entries.
/// </summary>
internal sealed class RankingPairModel(Problem problem) : CycleModel(problem)
{
    private const long WorkPerConstraint = 150, WorkPerEntry = 30;
    private const int MaxFrequencyForAll = 12;

    // By the variables of two entries of one item, the lower first.
    private readonly Dictionary<(int, int), int> _bothKept = [];
    private readonly List<(int Taken, int TakenBefore, int Both)> _steps = [];
    private readonly Dictionary<int, Arc[]> _cycleOf = []; // By constraint.

    public override bool UsesRelaxation => true;

    public override IEnumerable<long> Build() =>
        Enumerable.Range(0, Table.Count).SelectMany(AddConflictsOf)
            .Concat(Enumerable.Range(0, Table.ItemCount).SelectMany(AddPairCountsOf));

    public override void Forbid(Arc[] cycle)
    {
        _cycleOf[Program.ConstraintCount] = cycle;
        Program.AddClause([.. cycle.Select(arc => Moved(arc.Ranking, arc.Above))
            .Union(cycle.Select(arc => Moved(arc.Ranking, arc.Below)))]);
    }

    /// <summary>The ranking and the item of an entry's variable.</summary>
    public (int Ranking, int Item) EntryOf(int variable)
    {
        int ranking = Table.RankingOf(variable);
        return (ranking, Table.ItemsOf(ranking)[variable - Table.StartOf(ranking)]);
    }

    /// <summary>Writes the duals of some constraints as the chains and cycles of a <see cref="DualProof"/>.</summary>
    public void WritePrices(ProofWriter writer, IEnumerable<(int Constraint, long Dual)> duals)
    {
        // Only the constraints of runs have negated literals, and so only they charge for keeping an item in both.
        Dictionary<int, long> priceOf = [];
        foreach ((int constraint, long dual) in duals)
        {
            foreach (int literal in Program.LiteralsOf(constraint))
            {
                if (literal < 0)
                    priceOf[~literal] = priceOf.GetValueOrDefault(~literal) + dual;
            }

            // A cycle lists its arcs from the last to the first.
            if (_cycleOf.TryGetValue(constraint, out Arc[]? cycle))
            {
                CycleList.Write(writer, dual, Enumerable.Reverse(cycle)
                    .Select(arc => (Table.ItemsOf(arc.Ranking)[arc.Above], arc.Ranking)));
            }
        }

        foreach (var chain in _bothKept.Where(both => priceOf.ContainsKey(both.Value))
            .GroupBy(both => (First: Table.RankingOf(both.Key.Item1), Second: Table.RankingOf(both.Key.Item2))))
        {
            writer.Line("chain").Numbers(chain.Key.First, chain.Key.Second);
            foreach (((int entry, _), int both) in chain)
                writer.Numbers(EntryOf(entry).Item, priceOf[both]);
            writer.EndList();
        }
    }

    protected override void SetOwnVariables(Order order, bool[] values)
    {
        foreach (((int first, int second), int variable) in _bothKept)
            values[variable] = !values[first] && !values[second];
        foreach ((int taken, int takenBefore, int both) in _steps)
            values[taken] |= values[takenBefore] || values[both];
    }

    private IEnumerable<long> AddConflictsOf(int ranking)
    {
        Dictionary<int, List<SharedItem>> sharedWith = [];
        for (int entry = 0; entry < Table.LengthOf(ranking); entry++)
        {
            int item = Table.ItemsOf(ranking)[entry], tier = Table.TiersOf(ranking)[entry];
            foreach ((int other, int otherEntry) in Problem.Entries.Of(item))
            {
                if (other <= ranking)
                    continue;
                if (!sharedWith.TryGetValue(other, out List<SharedItem>? shared))
                    sharedWith[other] = shared = [];
                int otherTier = Table.TiersOf(other)[otherEntry];
                shared.Add(new(tier, otherTier, Moved(ranking, entry), Moved(other, otherEntry)));
            }

            yield return WorkPerEntry * Problem.Entries.Of(item).Length;
        }

        foreach (long work in sharedWith.Values.SelectMany(AddConflicts))
            yield return work;
    }

    // Insertion sort by the second ranking takes each item past just the earlier ones that it conflicts with, so
    // agreement costs no time.
    private IEnumerable<long> AddConflicts(List<SharedItem> shared)
    {
        SharedItem[] items = [.. shared.OrderBy(item => item.FirstTier).ThenBy(item => item.SecondTier)];
        for (int next = 1; next < items.Length; next++)
        {
            int at = next, constraints = Program.ConstraintCount;
            for (; at > 0 && items[at - 1].SecondTier > items[at].SecondTier; at--)
                (items[at - 1], items[at]) = (items[at], items[at - 1]);
            if (at < next)
                AddRuns(items[at], items.AsSpan((at + 1)..(next + 1)));
            yield return WorkPerEntry + 10L * (next - at) + WorkPerConstraint * (Program.ConstraintCount - constraints);
        }
    }

    // Extends to an item the runs that end at the earlier items in conflict with it. Those come in the second ranking's
    // order. One that also conflicts with a later one of them is skipped, as it is in that one's runs already.
    private void AddRuns(SharedItem item, ReadOnlySpan<SharedItem> conflicts)
    {
        int both = BothKept(item), taken = Program.AddVariable();
        int latest = -1, latestOfEarlierTiers = -1;
        for (int index = 0; index < conflicts.Length; index++)
        {
            SharedItem conflict = conflicts[index];
            if (index > 0 && conflict.SecondTier > conflicts[index - 1].SecondTier)
                latestOfEarlierTiers = latest;
            latest = Math.Max(latest, conflict.FirstTier);
            if (conflict.FirstTier < latestOfEarlierTiers)
                continue;
            int takenBefore = conflict.Taken ?? BothKept(conflict);
            Program.AddAtLeast(2, taken, ~takenBefore, ~both); // That is, taken ≥ takenBefore + both.
            _steps.Add((taken, takenBefore, both));
        }

        item.Taken = taken;
    }

    // Ties the variables of pairs to those of entries. Without this the linear relaxation keeps half of every entry,
    // and no pair keeps anything. The constraints are added for every three rankings of the item, and for all of them
    // together.
    private IEnumerable<long> AddPairCountsOf(int item)
    {
        int[] moved = [.. Problem.Entries.Of(item).ToArray().Select(entry => Moved(entry.Ranking, entry.Entry))];
        for (int a = 0; a < moved.Length; a++)
        {
            for (int b = a + 1; b < moved.Length; b++)
            {
                bool isShared = _bothKept.ContainsKey((moved[a], moved[b]));
                for (int c = b + 1; isShared && c < moved.Length; c++)
                    AddPairCounts([moved[a], moved[b], moved[c]]);
                yield return WorkPerEntry + (isShared ? WorkPerConstraint * (moved.Length - b) : 0);
            }
        }

        if (moved.Length is > 3 and <= MaxFrequencyForAll)
            AddPairCounts(moved);
    }

    // Where s rankings keep an item, s(s − 1)/2 pairs both keep it. That is at least ts − t(t + 1)/2 for any whole t,
    // as the difference is (s − t)(s − t − 1)/2. A pair without a variable is counted as keeping it.
    private void AddPairCounts(int[] moved)
    {
        List<int> pairs = [];
        for (int second = 1; second < moved.Length; second++)
        {
            for (int first = 0; first < second; first++)
            {
                if (_bothKept.TryGetValue((moved[first], moved[second]), out int both))
                    pairs.Add(both);
            }
        }

        int unlisted = moved.Length * (moved.Length - 1) / 2 - pairs.Count;
        for (int t = 1; t < moved.Length - 1; t++)
        {
            int least = t * moved.Length - t * (t + 1) / 2 - unlisted;
            if (unlisted < t)
                Program.AddAtLeast(least, [.. pairs, .. Enumerable.Repeat(moved, t).SelectMany(each => each)]);
        }
    }

    private int BothKept(SharedItem item)
    {
        if (!_bothKept.TryGetValue((item.FirstMoved, item.SecondMoved), out int variable))
        {
            _bothKept[(item.FirstMoved, item.SecondMoved)] = variable = Program.AddVariable();
            Program.AddClause(variable, item.FirstMoved, item.SecondMoved);
        }

        return variable;
    }

    private sealed record SharedItem(int FirstTier, int SecondTier, int FirstMoved, int SecondMoved)
    {
        /// <summary>
        /// Its variable "taken". Null where no earlier item conflicts with it, since the variable that both keep it
        /// then serves.
        /// </summary>
        public int? Taken { get; set; }
    }
}
