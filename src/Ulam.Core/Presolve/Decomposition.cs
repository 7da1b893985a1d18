using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.Presolve;

/// <summary>
/// Cuts a problem down to its conflicts, in near-linear time, as parts whose optima add up to its own.
/// </summary>
/// <remarks>
/// Take any center and sort it by <see cref="ConflictComponents"/>, leaving each component's own order as it is. No
/// ranking disagrees with the result across components, so its distance is the sum of its distances within them, and
/// that sum is no more than it was. Hence an item alone in its component never needs to move, and is dropped. One
/// median splits into a part for each component. Under the center objective, or with several centers, the components
/// are tied together by each ranking's distance, so they stay one part.
/// </remarks>
internal sealed class Decomposition
{
    private readonly SharedItems? _shared;
    private readonly int[] _componentOf = [];
    private readonly List<int[]> _itemsOfPart = []; // Numbered as in _shared.Table.
    private readonly List<int[]> _rankingsOfPart = []; // Numbered as in the whole. Only a certificate needs them.

    /// <param name="whole">A problem with distinct rankings.</param>
    /// <param name="isEnabled">False leaves the problem as it is, as the only part.</param>
    public Decomposition(Problem whole, bool isEnabled)
    {
        Parts = [whole];
        if (!isEnabled || whole.Table.HasImplicitLastTier)
            return;

        var shared = new SharedItems(whole.Table);
        _componentOf = ConflictComponents.Of(shared.Table);
        List<int[]> conflicts = Conflicts(_componentOf);
        if (conflicts is [int[] only] && only.Length == whole.Table.ItemCount)
            return;

        _shared = shared;
        bool splits = whole is { Objective: Objective.Median, K: 1 } || conflicts.Count == 0;
        _itemsOfPart = splits ? conflicts : [[.. conflicts.SelectMany(items => items)]];
        Parts = [.. SplitTable(shared.Table, whole.IsCertified).Select((table, part) => PartOf(whole, table, part))];
    }

    /// <summary>None where the rankings are free of conflict.</summary>
    public ImmutableArray<Problem> Parts { get; }

    /// <summary>A part's items as some centers of the whole problem have them.</summary>
    public ImmutableArray<Order> Project(ImmutableArray<Order> centers, int part) => _shared is null || centers.IsEmpty
        ? centers
        : [.. centers.Select(center =>
            Order.SortedBy<int>([.. _itemsOfPart[part].Select(item => center.PositionOf(_shared.Items[item]))]))];

    /// <summary>Centers of the whole problem that cost no more than the parts' centers together.</summary>
    public ImmutableArray<Order> Lift(Func<int, ImmutableArray<Order>> centersOfPart)
    {
        if (_shared is null)
            return centersOfPart(0);

        // Several parts have one center each, and several centers belong to a single part.
        var lifted = new Order[Parts.Length == 1 ? centersOfPart(0).Length : 1];
        for (int center = 0; center < lifted.Length; center++)
        {
            long[] keyOf = Array.ConvertAll(_componentOf, component => (long)component << 32);
            for (int part = 0; part < Parts.Length; part++)
            {
                (int[] items, Order own) = (_itemsOfPart[part], centersOfPart(part)[center]);
                for (int index = 0; index < items.Length; index++)
                    keyOf[items[index]] += own.PositionOf(index);
            }

            lifted[center] = _shared.Lift(Order.SortedBy<long>(keyOf));
        }

        return [.. lifted];
    }

    /// <summary>A proof for the whole problem from those of the parts.</summary>
    /// <param name="parts">The bounds of each part.</param>
    /// <param name="numberOf">The number that the proof shall give each ranking of the whole problem.</param>
    public Proof Lift(IEnumerable<Bounds> parts, IReadOnlyList<int> numberOf) =>
        Proof.OfParts(parts.Select((bounds, part) => _shared is null
            ? new ProvedPart(Enumerable.Range(0, bounds.Problem.Table.ItemCount), numberOf, bounds.Proof)
            : new ProvedPart(
                _itemsOfPart[part].Select(item => _shared.Items[item]),
                _rankingsOfPart[part].Select(ranking => numberOf[ranking]),
                bounds.Proof)));

    // The components of more than one item.
    private static List<int[]> Conflicts(int[] componentOf)
    {
        int[] items = [.. Order.SortedBy<int>(componentOf).ItemAt];
        List<int[]> conflicts = [];
        foreach ((int start, int end) in new EqualRuns(Array.ConvertAll(items, item => componentOf[item])))
        {
            if (end - start > 1)
                conflicts.Add(items[start..end]);
        }

        return conflicts;
    }

    // One pass gives every entry to its part, so that many parts cost no more than one.
    private IEnumerable<RankingTable> SplitTable(RankingTable table, bool keepsNumbers)
    {
        (int Part, int Number)[] homeOf = [.. Enumerable.Repeat((-1, -1), table.ItemCount)];
        foreach ((int part, int[] items) in _itemsOfPart.Index())
        {
            for (int index = 0; index < items.Length; index++)
                homeOf[items[index]] = (part, index);
        }

        RankingTableBuilder[] builders = [.. _itemsOfPart.Select(_ => new RankingTableBuilder())];
        int[] lastRankingOf = [.. _itemsOfPart.Select(_ => -1)];
        List<int>[]? numbersOf = keepsNumbers ? [.. _itemsOfPart.Select(_ => new List<int>())] : null;
        var touched = new Stack<int>();
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
            for (int entry = 0; entry < items.Length; entry++)
            {
                (int part, int number) = homeOf[items[entry]];
                if (part < 0)
                    continue;
                builders[part].AddEntry(number, tiers[entry]);
                if (lastRankingOf[part] != ranking)
                    touched.Push(part);
                lastRankingOf[part] = ranking;
            }

            while (touched.TryPop(out int part))
            {
                builders[part].EndRanking(table.WeightOf(ranking));
                numbersOf?[part].Add(ranking);
            }
        }

        for (int part = 0; part < builders.Length; part++)
        {
            RankingTable own = EqualRankings.Merge(builders[part].Build(_itemsOfPart[part].Length), out var firsts);
            if (numbersOf?[part] is { } numbers)
                _rankingsOfPart.Add([.. firsts.Select(first => numbers[first])]);
            yield return own;
        }
    }

    private Problem PartOf(Problem whole, RankingTable table, int part)
    {
        KnownOptimum? known = null;
        if (whole.Known is not null)
        {
            ImmutableArray<Order> centers = Project(whole.Known.Centers, part);
            known = new(centers, new Problem(table, whole.Objective, whole.K).CostOf(centers.AsSpan()));
        }

        long? budget = _itemsOfPart.Count == 1 ? whole.Budget : null;
        return new(table, whole.Objective, whole.K)
        {
            Budget = budget,
            Known = known,
            IsChecked = whole.IsChecked,
            IsCertified = whole.IsCertified,
        };
    }
}
