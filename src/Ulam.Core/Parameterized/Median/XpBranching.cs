using System.Runtime.CompilerServices;

using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>A move of one ranking, and all its copies, in an <see cref="XpState"/>; no move at the root.</summary>
internal readonly record struct XpBranch(XpState State, int Ranking, Relocation? Move);

/// <summary>
/// The paper's XP search for the k-median (thm:median_d_xp): move items in the rankings, d moves in all, until only k
/// different rankings are left. Those are the centers.
/// </summary>
/// <remarks>
/// The paper tries all mn² moves at each step. Fewer will do: among any k + 1 rankings two share a center, which
/// contradicts one of them on any two items that they order oppositely. So one of the two moves one of those items.
/// Equal rankings have the same nearest center, so they move together and pay for their weight.
/// </remarks>
internal sealed class XpBranching(Problem problem) : IBranching<XpBranch>
{
    // A state holds the distance between every two rankings, and the tree is at least as deep as they outnumber k.
    private const int MaxRankings = 1_000, MaxMerges = 64;

    private readonly PermutationDistance _metric = new(problem.Table.ItemCount);
    private readonly MoveEffects _effects = new(problem.Table.ItemCount);
    private readonly List<(double Priority, XpBranch Branch)> _branches = [];
    private int[] _rows = [];

    public static bool CanHold(Problem problem) =>
        problem.Table.Count <= MaxRankings && problem.Table.Count - problem.K <= MaxMerges;

    public static TreeSearch<XpBranch> Search(Problem problem, long budget, int breadth) =>
        new(new(XpState.Unmeasured(problem.Table, budget), 0, null), breadth, _ => new XpBranching(problem));

    public Fingerprint FingerprintOf(XpBranch branch) =>
        branch.Move is { } move ? branch.State.FingerprintAfter(branch.Ranking, move) : default;

    public ImmutableArray<Order> Expand(XpBranch branch, List<XpBranch> open, Turn turn)
    {
        XpState state = branch.Move is { } move
            ? branch.State.After(branch.Ranking, move, _metric, turn)
            : branch.State.Measured(_metric, turn);
        if (state.Count <= problem.K)
            return [.. state.Rankings.Select(ranking => new Order(ranking.Items))];

        var bound = new XpBound(state, problem.K);
        if (turn.MustStop || bound.Of(0, state.DistancesFrom(0), state.Budget, turn) > state.Budget)
            return [];

        _branches.Clear();
        foreach ((int ranking, int from) in EntriesThatMayMove(state, turn))
            AddMoves(state, bound, ranking, from, turn);
        open.AddRange(_branches.OrderByDescending(each => each.Priority).Select(each => each.Branch));
        turn.Spend(1_000 + 150L * _branches.Count);
        return [];
    }

    private SortedSet<(int Ranking, int From)> EntriesThatMayMove(XpState state, Turn turn)
    {
        SortedSet<(int, int)> entries = [];
        List<int> chosen = state.Costliest(problem.K + 1);
        for (int index = 0; index < chosen.Count && !turn.MustStop; index++)
        {
            foreach (int other in chosen[..index])
            {
                if (state.CostOfSharing(chosen[index], other) <= state.Budget)
                    entries.UnionWith(EntriesOfAnInversion(state, chosen[index], other, turn));
            }
        }

        return entries;
    }

    // Of the neighbours that two rankings order oppositely, those with the fewest entries that may still move.
    private (int, int)[] EntriesOfAnInversion(XpState state, int first, int second, Turn turn)
    {
        ReadOnlySpan<int> indices = _metric.IndicesIn(state.Rankings[second].Items, state.Rankings[first].Items);
        (int, int)[]? fewest = null;
        turn.Spend(500 + 3L * indices.Length);
        for (int at = 0; at + 1 < indices.Length; at++)
        {
            if (indices[at] < indices[at + 1])
                continue;
            (int Ranking, int From)[] movable = Array.FindAll<(int Ranking, int From)>(
                [(first, at), (first, at + 1), (second, indices[at]), (second, indices[at + 1])],
                entry => state.Rankings[entry.Ranking].MayMove(entry.From));
            fewest = fewest?.Length <= movable.Length ? fewest : movable;
            turn.Spend(100);
        }

        return fewest!; // Distinct rankings have an inversion.
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddMoves(XpState state, XpBound bound, int ranking, int from, Turn turn)
    {
        int items = problem.Table.ItemCount, count = state.Count;
        long weight = state.Rankings[ranking].Weight, budget = state.Budget - weight, least = 0;
        if (budget < 0 || !TryMeasureMoves(state, ranking, from, turn))
            return;

        // Most places are like the one before, and share its bound.
        double priority = 0;
        for (int to = 0; to < items && !turn.MustStop; to++)
        {
            ReadOnlySpan<int> row = _rows.AsSpan(to * count, count);
            if (to == 0 || !row.SequenceEqual(_rows.AsSpan((to - 1) * count, count)))
            {
                least = bound.Of(ranking, row, budget, turn);
                priority = weight + least + Drift(state.DistancesFrom(ranking), row) / (2.0 * count);
            }

            if (to != from && least <= budget)
                _branches.Add((priority, new(state, ranking, new Relocation(from, to))));
        }
    }

    // Row i is the ranking's distances once the item is at index i.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMeasureMoves(XpState state, int ranking, int from, Turn turn)
    {
        int items = problem.Table.ItemCount, count = state.Count;
        if (_rows.Length < items * count)
            _rows = new int[items * count];
        for (int other = 0; other < count && !turn.MustStop; other++)
        {
            // One that is beyond the budget now is beyond what a move leaves of it.
            int distance = state.DistancesFrom(ranking)[other];
            bool matters = other != ranking && distance <= state.Budget;
            if (matters)
                _effects.Load(state.Rankings[ranking].Items, state.Rankings[other].Items, turn);
            for (int to = 0; to < items; to++)
                _rows[to * count + other] = matters ? _effects.DistanceAfter(new(from, to)) : Math.Max(distance - 1, 0);
            turn.Spend((matters ? 8L : 2L) * items);
        }

        return !turn.MustStop;
    }

    // Among moves with the same bound, those toward the other rankings go first.
    private static int Drift(ReadOnlySpan<int> before, ReadOnlySpan<int> after)
    {
        int drift = 0;
        for (int other = 0; other < before.Length; other++)
            drift += after[other] - before[other];
        return drift;
    }
}
