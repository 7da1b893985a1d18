using System.Runtime.CompilerServices;

using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// The paper's Algorithm 1, over any <see cref="IGuideStep"/>. Up to k candidates each start as a ranking, with a
/// budget of d moves. While some ranking is farther than d from them all, it guides: either it starts a new candidate,
/// or a candidate spends a move on it.
/// </summary>
/// <remarks>
/// The paper lets a candidate serve any guide within 2d. With b moves left it can serve only those within d + b, its
/// reach. A state fails as soon as some ranking has no candidate that may serve it, and there is no room for a new one.
/// </remarks>
internal sealed class CenterBranching(RankingTable table, int k, int radius, IGuideStep step) : IBranching<CenterBranch>
{
    private const int Nobody = -1;

    private readonly PermutationDistance _metric = new(table.ItemCount);
    private readonly MoveFilter _filter = new(table, radius, step);
    private readonly int[] _ownerOf = new int[table.Count]; // The only candidate that may serve a ranking, if just one.

    public Fingerprint FingerprintOf(CenterBranch branch)
    {
        Fingerprint sum = ChangedFingerprint(branch).With(ChangedBudget(branch));
        for (int slot = 0; slot < branch.Candidates.Length; slot++)
        {
            if (slot != branch.Slot)
                sum += branch.Candidates[slot].Fingerprint.With(branch.Candidates[slot].Budget);
        }

        return sum;
    }

    public ImmutableArray<Order> Expand(CenterBranch branch, List<CenterBranch> open, Turn turn)
    {
        CandidateCenter[] candidates = Follow(branch, turn);
        if (turn.MustStop || !TryChooseGuide(candidates, turn, out int guide))
            return [];
        if (guide == Nobody)
            return [.. candidates.Select(candidate => new Order(candidate.Items))];

        bool isChoice = _ownerOf[guide] == Nobody;
        for (int slot = 0; slot < candidates.Length; slot++)
        {
            if (!MayServe(candidates, slot, guide))
                continue;
            foreach (ScoredMove scored in _filter.MovesFor(candidates[slot], slot, guide, _ownerOf, turn))
                open.Add(new(candidates, slot, guide, isChoice, scored.Move));
        }

        // Tried first, because the pruning is at its strongest once every candidate exists.
        if (isChoice && candidates.Length < k)
            open.Add(CenterBranch.Adding(candidates, guide));
        return [];
    }

    private int ChangedBudget(CenterBranch branch) =>
        branch.AddsCandidate ? radius : branch.Candidates[branch.Slot].Budget - 1;

    private Fingerprint ChangedFingerprint(CenterBranch branch)
    {
        if (branch.AddsCandidate)
            return OrderFingerprint.Of(table.ItemsOf(branch.Guide));
        CandidateCenter old = branch.Candidates[branch.Slot];
        Fingerprint moved = old.Fingerprint + OrderFingerprint.Change(old.Items, branch.Move);
        return branch.IsChoice ? moved + Fingerprint.OfNumber(branch.Guide) : moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private CandidateCenter[] Follow(CenterBranch branch, Turn turn)
    {
        CandidateCenter? old = branch.AddsCandidate ? null : branch.Candidates[branch.Slot];
        int[] items = old is null ? table.ItemsOf(branch.Guide).ToArray() : branch.Move.AppliedTo(old.Items);
        int budget = ChangedBudget(branch), reach = radius + budget;
        turn.Spend(200 + items.Length);

        // A move brings a ranking at most one nearer and shortens the reach by one, so what is out of reach stays so.
        int[] distances = new int[table.Count];
        for (int ranking = 0; ranking < distances.Length && !turn.MustStop; ranking++)
        {
            distances[ranking] = old?.Distances[ranking] > reach + 1
                ? reach + 1
                : _metric.Between(items, table.ItemsOf(ranking), reach, turn);
        }

        ImmutableStack<int> guides = old is null ? [] : branch.IsChoice ? old.Guides.Push(branch.Guide) : old.Guides;
        CandidateCenter changed = new(items, budget, guides, distances, ChangedFingerprint(branch));
        CandidateCenter[] candidates = old is null ? [.. branch.Candidates, changed] : [.. branch.Candidates];
        candidates[branch.Slot] = changed;
        return candidates;
    }

    // Fills in the owners, and picks the uncovered ranking that the fewest candidates may serve, the farthest among
    // those.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryChooseGuide(CandidateCenter[] candidates, Turn turn, out int guide)
    {
        turn.Spend(5L * table.Count * candidates.Length);
        _ownerOf.AsSpan().Fill(Nobody);
        for (int slot = 0; slot < candidates.Length; slot++)
        {
            foreach (int ranking in candidates[slot].Guides)
                _ownerOf[ranking] = slot;
        }

        guide = Nobody;
        for (int ranking = 0, minServers = int.MaxValue, farthest = 0; ranking < table.Count; ranking++)
        {
            int servers = _ownerOf[ranking] == Nobody && candidates.Length < k ? 1 : 0;
            int server = Nobody, nearest = int.MaxValue;
            for (int slot = 0; slot < candidates.Length; slot++)
            {
                nearest = Math.Min(nearest, candidates[slot].Distances[ranking]);
                if (MayServe(candidates, slot, ranking))
                    (servers, server) = (servers + 1, slot);
            }

            if (servers == 0)
                return false;
            if (servers == 1)
                _ownerOf[ranking] = server;
            if (nearest > radius && (servers < minServers || (servers == minServers && nearest > farthest)))
                (guide, minServers, farthest) = (ranking, servers, nearest);
        }

        return true;
    }

    private bool MayServe(CandidateCenter[] candidates, int slot, int ranking) =>
        (_ownerOf[ranking] == Nobody || _ownerOf[ranking] == slot)
        && candidates[slot].Distances[ranking] <= radius + candidates[slot].Budget;
}
