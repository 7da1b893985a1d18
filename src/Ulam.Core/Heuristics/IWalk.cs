using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>A random walk over the centers of one problem, which <see cref="Annealing"/> starts and cools.</summary>
internal interface IWalk
{
    Problem Problem { get; }

    /// <summary>The counted work of moving every item of every center once.</summary>
    long SweepWork { get; }

    /// <summary>
    /// The cheapest centers that the walk has measured since <see cref="Start"/>, or else where it started.
    /// </summary>
    ImmutableArray<Order> Best { get; }

    /// <summary>Their cost, or <see cref="long.MaxValue"/> before the first measurement.</summary>
    long BestCost { get; }

    /// <summary>
    /// Begins a run from these centers, which are as many as the problem allows, or from better ones that it is at.
    /// </summary>
    void Start(ImmutableArray<Order> centers);

    /// <summary>Makes a sweep or a few, unless the run stops, and returns how many.</summary>
    /// <param name="progress">
    /// How far the run has cooled: from 0, the highest temperature, to 1, where no move goes uphill.
    /// </param>
    /// <param name="turn">Counts the work.</param>
    int Advance(double progress, Turn turn);
}
