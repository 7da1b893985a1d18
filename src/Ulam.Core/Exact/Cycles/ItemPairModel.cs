using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// The cycle model for the center of many short rankings. A variable says which of two items comes first, and a ranking
/// keeps both only if that is its own way round. The program grows with the rankings and not with their square, and
/// ruling out a cycle of items rules it out for every choice of rankings. The linear relaxation is weak, so the solver
/// goes without.
/// </summary>
internal sealed class ItemPairModel(Problem problem) : CycleModel(problem)
{
    private const long WorkPerConstraint = 100;

    // Up to here every cycle of three is ruled out at once, which leaves no cycle at all, and one solve is enough.
    private const int MaxItemsForAllTriples = 40;

    // By two items, the lower number first. True where that one comes first.
    private readonly Dictionary<(int, int), int> _isAscending = [];

    public override bool UsesRelaxation => false;

    /// <summary>At least as many as the constraints that tie the entries of a table to the pairs.</summary>
    public static long LinkCount(RankingTable table) =>
        Enumerable.Range(0, table.Count).Sum(ranking => table.LengthOf(ranking) * (table.LengthOf(ranking) - 1L) / 2);

    public override IEnumerable<long> Build()
    {
        for (int ranking = 0; ranking < Table.Count; ranking++)
        {
            for (int above = 0; above < Table.LengthOf(ranking); above++)
            {
                for (int below = Table.TierAround(ranking, above).End; below < Table.LengthOf(ranking); below++)
                    Link(new(ranking, above, below));
                yield return WorkPerConstraint * (Table.LengthOf(ranking) - above);
            }
        }

        for (int a = 0; Table.ItemCount <= MaxItemsForAllTriples && a < Table.ItemCount; a++)
        {
            for (int b = a + 1; b < Table.ItemCount; b++)
            {
                for (int c = a + 1; c < Table.ItemCount; c++)
                {
                    if (c != b)
                        Program.AddClause(Before(b, a), Before(c, b), Before(a, c));
                }

                yield return WorkPerConstraint * (Table.ItemCount - a);
            }
        }
    }

    public override void Forbid(Arc[] cycle) => Program.AddClause([.. cycle.Select(arc => ~Follows(arc))]);

    protected override void SetOwnVariables(Order order, bool[] values)
    {
        foreach (((int lower, int higher), int variable) in _isAscending)
            values[variable] = order.PositionOf(lower) < order.PositionOf(higher);
    }

    private void Link(Arc arc) =>
        Program.AddClause(Moved(arc.Ranking, arc.Above), Moved(arc.Ranking, arc.Below), Follows(arc));

    private int Follows(Arc arc) =>
        Before(Table.ItemsOf(arc.Ranking)[arc.Above], Table.ItemsOf(arc.Ranking)[arc.Below]);

    private int Before(int first, int second)
    {
        if (first > second)
            return ~Before(first: second, second: first);
        if (!_isAscending.TryGetValue((first, second), out int variable))
            _isAscending[(first, second)] = variable = Program.AddVariable();
        return variable;
    }
}
