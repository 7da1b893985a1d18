using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Heuristics.Insertion;

/// <summary>
/// Insertion annealing: take an item out of a center, score every position exactly, and draw one from the heat bath.
/// With several centers a move counts for every ranking that it could win over, so clusters shift as the centers do.
/// </summary>
/// <remarks>
/// Gains range from a few units, with a handful of judges, to thousands, with an electorate, so no temperature suits
/// all. The walk instead steers its temperature by how many of its moves go uphill.
/// For the center objective the walk aims at a radius one less than the best so far, and minimizes the weighted sum of
/// the distances beyond that radius. The weight of a ranking grows for as long as it stays beyond, as clause weights
/// do in local search for SAT.
/// </remarks>
internal sealed class InsertionWalk : IWalk
{
    // A run ends with this fraction of its moves going uphill. A sweep changes the temperature by about the second.
    private const double ColdUphillRate = 0.01, Steering = 0.05;

    // After a sweep, the weight of a ranking beyond the target grows by WeightGrowth. Any other weight goes the
    // fraction WeightDecay of the way back to 1.
    private const float WeightGrowth = 0.1f, WeightDecay = 0.005f;

    // The scorers add weights as integers, scaled to this total.
    private const double TotalWeight = 1 << 30;

    // One unit of gain then outweighs any noise.
    private const double FrozenBeta = 16;

    private readonly RandomSource _random;
    private readonly PlaceScorer _scorer;
    private readonly RandomTables _tables;
    private readonly MoveGains _moveGains;
    private readonly float[] _weights;
    private readonly int[] _gains, _items, _nearest;
    private readonly int[][] _distances; // By center and ranking.
    private WorkingOrder[] _centers = [];
    private double _beta; // The inverse temperature, for each unit of the rankings' total weight.

    public InsertionWalk(Problem problem, RandomTables tables, RandomSource random)
    {
        RankingTable table = problem.Table;
        (Problem, _tables, _random, _scorer) = (problem, tables, random, PlaceScorer.For(problem));
        _moveGains = new MoveGains(table.Count);
        (_weights, _nearest) = (new float[table.Count], new int[table.Count]);
        (_gains, _items) = (new int[table.ItemCount], [.. Enumerable.Range(0, table.ItemCount)]);
        _distances = [.. Enumerable.Range(0, problem.K).Select(_ => new int[table.Count])];
        _beta = 4 * Math.Sqrt(table.Count);
        SweepWork = problem.K * (table.ItemCount * StepWork + MeasureWork);
    }

    public Problem Problem { get; }

    public long SweepWork { get; }

    public ImmutableArray<Order> Best { get; private set; }

    public long BestCost { get; private set; }

    // Measured on real profiles: a long order gains nothing from melting, as a run is too short to rebuild it.
    private double HotUphillRate => Math.Clamp(3 / Math.Sqrt(_items.Length), 0.15, 0.6);

    private long StepWork => 3 * _scorer.Work / 2 + 40 + 2L * _items.Length;

    private long MeasureWork => Problem.Distances.Work + (4L + Problem.K) * _weights.Length;

    public void Start(ImmutableArray<Order> centers)
    {
        (Best, BestCost) = (centers, long.MaxValue);
        _centers = [.. centers.Select(center => new WorkingOrder(center))];
        for (int center = 0; center < centers.Length; center++)
            Problem.Distances.Measure(centers[center], _distances[center]);
        for (int ranking = 0; ranking < _weights.Length; ranking++)
            _weights[ranking] = Problem.Objective == Objective.Median ? Problem.Table.WeightOf(ranking) : 1;
        SetWeights();
    }

    public int Advance(double progress, Turn turn)
    {
        if (Problem.Objective == Objective.Center)
            _moveGains.Target = (int)Math.Min(turn.Bounds.Cutoff, BestCost) - 1;

        int uphill = 0;
        for (int center = 0; center < _centers.Length; center++)
            uphill += Sweep(center, _items, progress < 1 ? _beta / TotalWeight : FrozenBeta, turn);

        EndSweep();
        if (progress < 1)
            Steer(uphill, HotUphillRate * Math.Pow(ColdUphillRate / HotUphillRate, progress));
        return 1;
    }

    /// <summary>
    /// A frozen sweep for the center objective, of only the items that the rankings beyond the target hold, each in its
    /// ranking's nearest center. It returns how many rankings were beyond, and moves nothing if they were too many.
    /// </summary>
    public int Repair(int maxRankings, Turn turn)
    {
        _moveGains.Target = (int)Math.Min(turn.Bounds.Cutoff, BestCost) - 1;
        NearestAmongOthers(-1, _nearest);
        int[] far = [.. Enumerable.Range(0, _nearest.Length).Where(ranking => _nearest[ranking] > _moveGains.Target)];
        for (int center = 0; center < _centers.Length && far.Length <= maxRankings; center++)
        {
            int[] items = [.. far.Where(ranking => _distances[center][ranking] == _nearest[ranking])
                .SelectMany(ranking => Problem.Table.ItemsOf(ranking).ToArray()).Distinct()];
            if (items.Length > 0)
                Sweep(center, items, FrozenBeta, turn);
        }

        EndSweep();
        return far.Length;
    }

    private void EndSweep()
    {
        NearestAmongOthers(-1, _nearest);
        long cost = Problem.CostOf(_nearest);
        if (cost < BestCost)
            (Best, BestCost) = ([.. _centers.Select(center => center.ToOrder())], cost);
        if (Problem.Objective == Objective.Center)
            Reweigh();
    }

    // Returns how many items went to a worse position than their best.
    private int Sweep(int center, int[] items, double beta, Turn turn)
    {
        WorkingOrder order = _centers[center];
        NearestAmongOthers(center, _moveGains.OtherDistances);
        _scorer.Use(_moveGains);
        _random.Shuffle<int>(items);
        int uphill = 0;
        foreach (int item in items)
        {
            _scorer.Score(order, item, _gains);
            (int position, bool isBest) = Draw((float)beta);
            order.Move(item, position);
            uphill += isBest ? 0 : 1;
            turn.Spend(StepWork);
            if (turn.MustStop)
                break;
        }

        Problem.Distances.Measure(order.ItemAt, order.Positions, _distances[center]);
        turn.Spend(MeasureWork);
        return uphill;
    }

    private (int Position, bool IsBest) Draw(float beta)
    {
        ReadOnlySpan<int> gains = _gains;
        int top = _gains.Max();
        ReadOnlySpan<float> noise = _tables.Gumbel.AsSpan(_random.Next(RandomTables.Offsets), gains.Length);
        (int Position, float Score) drawn = (0, float.MinValue);
        for (int position = 0; position < gains.Length; position++)
        {
            float score = beta * (gains[position] - top) + noise[position];
            if (score > drawn.Score)
                drawn = (position, score);
        }

        return (drawn.Position, gains[drawn.Position] == top);
    }

    private void Steer(int uphill, double rate)
    {
        double wanted = rate * _centers.Length * _items.Length;
        double excess = Math.Clamp((uphill - wanted) / (wanted + 1), -1, 3);
        _beta = Math.Clamp(_beta * Math.Exp(Steering * excess), 1, TotalWeight);
    }

    private void NearestAmongOthers(int center, Span<int> nearest)
    {
        nearest.Fill(int.MaxValue);
        for (int other = 0; other < _centers.Length; other++)
        {
            if (other != center)
                Elementwise.Min(nearest, _distances[other]);
        }
    }

    private void Reweigh()
    {
        for (int ranking = 0; ranking < _weights.Length; ranking++)
        {
            bool isBeyond = _nearest[ranking] > _moveGains.Target;
            _weights[ranking] += isBeyond ? WeightGrowth : WeightDecay * (1 - _weights[ranking]);
        }

        SetWeights();
    }

    private void SetWeights()
    {
        double total = 0;
        foreach (float weight in _weights)
            total += weight;
        for (int ranking = 0; ranking < _weights.Length; ranking++)
            _moveGains.Weights[ranking] = (int)(_weights[ranking] * (TotalWeight / total));
    }
}
