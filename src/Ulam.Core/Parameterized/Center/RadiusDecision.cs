using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// Do k centers of a given radius d exist? Rankings more than 2d apart share no center, so each component at that
/// distance is searched on its own, for the fewest centers that cover it. The trees then add up instead of multiplying.
/// </summary>
/// <param name="problem">Complete strict rankings, and k.</param>
/// <param name="radius">The radius.</param>
/// <param name="breadth">How many workers a search may use.</param>
/// <param name="stepFor">Makes the guide step of the worker with a given number.</param>
internal sealed class RadiusDecision(Problem problem, int radius, int breadth, Func<int, IGuideStep> stepFor)
    : IDecisionProcedure
{
    private Queue<NearComponent>? _unsolved;
    private TreeSearch<CenterBranch>? _search;
    private long _earlierNodes;
    private int _spareCenters; // Those that no component is yet known to need.
    private int _extraCenters; // Of those, how many the present component may use.

    public ImmutableArray<Order> Centers { get; private set; } = [];

    /// <summary>How many states have been expanded.</summary>
    public long Nodes => _earlierNodes + (_search?.Nodes ?? 0);

    public Decision Advance(Turn turn)
    {
        if (_unsolved is null)
        {
            List<NearComponent>? components = new NearComponents(problem.Table, 2L * radius, turn).Find(problem.K);
            if (turn.MustStop || components is null)
                return turn.MustStop ? Decision.Open : Decision.No;
            _unsolved = new(components);
            _spareCenters = problem.K - components.Sum(component => component.Apart);
        }

        while (_unsolved.TryPeek(out NearComponent? component))
        {
            if (_unsolved.Count == 1)
                _extraCenters = _spareCenters;
            _search ??= SearchOf(component, turn);
            Decision answer = _search.Advance(turn);
            if (answer is Decision.Open or Decision.TooLarge)
                return answer;

            (Centers, _earlierNodes, _search) = (Centers.AddRange(_search.Centers), Nodes, null);
            if (answer == Decision.Yes)
            {
                _unsolved.Dequeue();
                (_spareCenters, _extraCenters) = (_spareCenters - _extraCenters, 0);
            }
            else if (++_extraCenters > _spareCenters)
            {
                return stepFor(0).IsCertain ? Decision.No : Decision.Missed;
            }
        }

        return Decision.Yes;
    }

    private TreeSearch<CenterBranch> SearchOf(NearComponent component, Turn turn)
    {
        RankingTable table =
            component.Rankings.Length == problem.Table.Count ? problem.Table : problem.Table.Select(component.Rankings);
        turn.Spend(1_000 + 2L * table.EntryCount + 20L * table.ItemCount);

        // An outlying first candidate has the most rankings at the edge of its reach, where they prune.
        var metric = new PermutationDistance(table.ItemCount);
        int outlier = Enumerable.Range(0, table.Count).MaxBy(ranking =>
            turn.MustStop ? 0 : metric.Between(table.ItemsOf(0), table.ItemsOf(ranking), 2L * radius, turn));
        int k = component.Apart + _extraCenters;
        var root = CenterBranch.Adding([], outlier);
        return new(root, breadth, worker => new CenterBranching(table, k, radius, stepFor(worker)));
    }
}
