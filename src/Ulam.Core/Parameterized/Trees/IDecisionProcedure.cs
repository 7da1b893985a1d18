using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>The paper's question for one budget: do centers within it exist? It is answered over many turns.</summary>
internal interface IDecisionProcedure
{
    /// <summary>The centers, once the answer is <see cref="Decision.Yes"/>.</summary>
    ImmutableArray<Order> Centers { get; }

    /// <summary>Works until the answer is known or the turn is over.</summary>
    Decision Advance(Turn turn);
}

internal enum Decision
{
    /// <summary>Another turn is needed.</summary>
    Open,

    Yes,

    /// <summary>Proved: no centers are within the budget.</summary>
    No,

    /// <summary>A randomized search found nothing, which proves nothing.</summary>
    Missed,

    /// <summary>Going on would take too much memory.</summary>
    TooLarge,
}
