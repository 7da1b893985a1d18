using System.Diagnostics;

using Ulam.Searching;

namespace Ulam.Heuristics.Insertion;

/// <summary>For <see cref="Problem.IsChecked"/>: compares every score with that of the plain twin.</summary>
internal sealed class CheckedScorer(PlaceScorer tuned, Problem problem) : PlaceScorer
{
    private readonly PatienceScorer _plain = new(problem);
    private readonly int[] _expected = new int[problem.Table.ItemCount];

    public override long Work => tuned.Work;

    public override void Use(MoveGains moveGains)
    {
        tuned.Use(moveGains);
        _plain.Use(moveGains);
    }

    public override void Score(WorkingOrder order, int item, Span<int> gains)
    {
        tuned.Score(order, item, gains);
        _plain.Score(order, item, _expected);
        if (!gains.SequenceEqual(_expected))
            throw new UnreachableException($"{tuned.GetType().Name} and its plain twin score item {item} differently.");
    }
}
