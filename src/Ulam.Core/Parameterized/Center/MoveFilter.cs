using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>A move, and how far it leaves the candidate from the rankings that it was checked against.</summary>
internal readonly record struct ScoredMove(Relocation Move, int Score) : IComparable<ScoredMove>
{
    /// <summary>The best comes last.</summary>
    public int CompareTo(ScoredMove other) => other.Score - Score;
}

/// <summary>
/// Thins out a guide step's moves before they become branches. A move is dropped where it leaves a ranking that the
/// candidate must serve out of its reach. Where the radius is tight, that leaves little but the right moves.
/// </summary>
internal sealed class MoveFilter(RankingTable table, int radius, IGuideStep step)
{
    // Each check takes a pass over the items. A move that only a further ranking would stop fails at its own node.
    private const int MaxChecks = 12;

    private readonly PermutationDistance _metric = new(table.ItemCount);
    private readonly MoveEffects _effects = new(table.ItemCount);
    private readonly long[] _keys = new long[table.Count];
    private readonly List<Relocation> _listed = [];
    private readonly List<ScoredMove>[] _movesOfGuide =
        [.. Enumerable.Range(0, step.GuidesToCompare).Select(_ => new List<ScoredMove>())];

    /// <summary>The moves to branch on, the most promising last. The next call overwrites them.</summary>
    /// <param name="candidate">The candidate that is to serve the guide.</param>
    /// <param name="slot">Its number.</param>
    /// <param name="guide">A ranking in its reach, and farther than the radius.</param>
    /// <param name="ownerOf">For each ranking, the candidate that must serve it, if one must.</param>
    /// <param name="turn">Where the work is counted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<ScoredMove> MovesFor(CandidateCenter candidate, int slot, int guide, int[] ownerOf, Turn turn)
    {
        ReadOnlySpan<long> checks = ChooseChecks(candidate, slot, guide, ownerOf, turn);

        // Any ranking that the candidate must serve and does not yet cover can guide it. Those come first.
        int guides = 0;
        for (; guides < Math.Min(_movesOfGuide.Length, checks.Length); guides++)
        {
            int ranking = (int)checks[guides];
            if (ranking != guide && (ownerOf[ranking] != slot || candidate.Distances[ranking] <= radius))
                break;
            ListMoves(candidate, ranking, _movesOfGuide[guides], turn);
        }

        List<ScoredMove> fewest = _movesOfGuide[0];
        for (int check = 0; check < checks.Length && fewest.Count > 0 && !turn.MustStop; check++)
        {
            int ranking = (int)checks[check];
            int reach = ranking == guide || ownerOf[ranking] == slot ? radius + candidate.Budget - 1 : int.MaxValue;
            _effects.Load(candidate.Items, table.ItemsOf(ranking), turn);
            foreach (List<ScoredMove> moves in _movesOfGuide.AsSpan(0, guides))
            {
                Filter(moves, reach, turn);
                fewest = moves.Count < fewest.Count ? moves : fewest;
            }
        }

        CollectionsMarshal.AsSpan(fewest).Sort();
        turn.Spend(50L * fewest.Count);
        return CollectionsMarshal.AsSpan(fewest);
    }

    // Rankings in reach, as the low halves of keys: the guide, then the candidate's own, each kind farthest first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<long> ChooseChecks(CandidateCenter candidate, int slot, int guide, int[] ownerOf, Turn turn)
    {
        int count = 0;
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            long slack = radius + candidate.Budget - candidate.Distances[ranking];
            long kind = ranking == guide ? 0 : ownerOf[ranking] == slot ? 1 : 2;
            if (slack >= 0 && (kind < 2 || ownerOf[ranking] < 0))
                _keys[count++] = (kind << 60) | (slack << 32) | (uint)ranking;
        }

        _keys.AsSpan(0, count).Sort();
        turn.Spend(20L * table.Count);
        return _keys.AsSpan(0, Math.Min(count, MaxChecks));
    }

    private void ListMoves(CandidateCenter candidate, int guide, List<ScoredMove> moves, Turn turn)
    {
        _listed.Clear();
        step.AddMoves(_metric.IndicesIn(table.ItemsOf(guide), candidate.Items), candidate.Budget, _listed, turn);
        moves.Clear();
        foreach (Relocation move in _listed)
            moves.Add(new(move, 0));
    }

    // Squares favour the moves that help the farthest rankings.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Filter(List<ScoredMove> moves, int reach, Turn turn)
    {
        turn.Spend(15L * moves.Count);
        Span<ScoredMove> all = CollectionsMarshal.AsSpan(moves);
        int kept = 0;
        foreach ((Relocation move, int score) in all)
        {
            int distance = _effects.DistanceAfter(move);
            if (distance <= reach)
                all[kept++] = new(move, score + distance * distance);
        }

        CollectionsMarshal.SetCount(moves, kept);
    }
}
