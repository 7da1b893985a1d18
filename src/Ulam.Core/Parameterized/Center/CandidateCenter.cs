using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// An order on its way to a center. It never changes, so a branch that fails leaves its siblings' candidates and
/// budgets as they were, which the paper's Algorithm 1 forgets to say.
/// </summary>
/// <param name="Items">The order.</param>
/// <param name="Budget">The center is at most so many moves away.</param>
/// <param name="Guides">Rankings that the search has chosen to cover by this center, where it had a choice.</param>
/// <param name="Distances">To each ranking; any value above the radius plus the budget means out of reach.</param>
/// <param name="Fingerprint">Of the order and the guides.</param>
internal sealed record CandidateCenter(
    int[] Items, int Budget, ImmutableStack<int> Guides, int[] Distances, Fingerprint Fingerprint);

/// <summary>One way to serve a guide: a move of a candidate, or the guide itself as a new candidate.</summary>
/// <param name="Candidates">The state before.</param>
/// <param name="Slot">The candidate that moves, or their number for a new one.</param>
/// <param name="Guide">The guide.</param>
/// <param name="IsChoice">Another candidate might have served the guide, so this one must be held to it.</param>
/// <param name="Move">The move, unless the candidate is new.</param>
internal readonly record struct CenterBranch(
    CandidateCenter[] Candidates, int Slot, int Guide, bool IsChoice, Relocation Move)
{
    public bool AddsCandidate => Slot == Candidates.Length;

    public static CenterBranch Adding(CandidateCenter[] candidates, int guide) =>
        new(candidates, candidates.Length, guide, IsChoice: false, default);
}
