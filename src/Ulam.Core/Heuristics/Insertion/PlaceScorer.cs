using Ulam.Distances;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Heuristics.Insertion;

/// <summary>Scores every position to which one item can move, by its exact effect on every ranking.</summary>
internal abstract class PlaceScorer
{
    /// <summary>The counted work of one <see cref="Score"/>, on average.</summary>
    public abstract long Work { get; }

    /// <summary>The <see cref="Work"/> of the scorer that <see cref="For"/> gives.</summary>
    public static long WorkFor(Problem problem) =>
        problem.Pairs is { } pairs ? MarginScorer.WorkOf(pairs) : WorkOfRankings(problem.Table);

    /// <summary>The fastest scorer for the problem.</summary>
    public static PlaceScorer For(Problem problem)
    {
        PlaceScorer scorer = problem.Pairs is { } pairs ? new MarginScorer(problem, pairs) : ForRankings(problem);
        return problem.IsChecked ? new CheckedScorer(scorer, problem) : scorer;
    }

    /// <summary>Sets what a move gains for each ranking. Call it again after that changes.</summary>
    public abstract void Use(MoveGains moveGains);

    /// <summary>Writes, for each position, the total gain of the rankings that would keep the item there.</summary>
    public abstract void Score(WorkingOrder order, int item, Span<int> gains);

    protected static long WorkOfRankings(RankingTable table) =>
        Math.Min(LaneScorer.WorkOf(table), PatienceScorer.WorkOf(table));

    /// <summary>The faster of the scorers that take rankings of any length.</summary>
    protected static PlaceScorer ForRankings(Problem problem) =>
        LaneScorer.WorkOf(problem.Table) < PatienceScorer.WorkOf(problem.Table)
            ? LaneScorer.Create(problem.Table, VectorWidths.Widest)
            : new PatienceScorer(problem);
}

/// <summary>
/// Scores by <see cref="KeptPlaces"/>, visiting only the rankings that hold the item. It suits short rankings of many
/// items, and is the plain twin of <see cref="LaneScorer"/>.
/// </summary>
internal sealed class PatienceScorer(Problem problem) : PlaceScorer
{
    private readonly KeptPlaces _places = new(problem.Table);
    private MoveGains _moveGains = new(0);

    public override long Work { get; } = WorkOf(problem.Table);

    public static long WorkOf(RankingTable table)
    {
        double work = 0;
        for (int ranking = 0; ranking < table.Count; ranking++)
            work += table.LengthOf(ranking) * (25.0 + (table.HasTies ? 10 : 6) * table.LengthOf(ranking));
        return (long)(work / table.ItemCount) + table.ItemCount;
    }

    public override void Use(MoveGains moveGains) => _moveGains = moveGains;

    public override void Score(WorkingOrder order, int item, Span<int> gains)
    {
        gains.Clear(); // It holds the change from each position to the next, until the end.
        foreach ((int ranking, int entry) in problem.Entries.Of(item))
        {
            ReadOnlySpan<(int First, int Last)> runs = _places.Find(ranking, entry, order.Positions, out int distance);
            int gain = _moveGains.Gain(ranking, distance);
            foreach ((int first, int last) in runs)
            {
                gains[first] += gain;
                if (last + 1 < gains.Length)
                    gains[last + 1] -= gain;
            }
        }

        for (int position = 1; position < gains.Length; position++)
            gains[position] += gains[position - 1];
    }
}
