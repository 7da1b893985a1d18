using System.Diagnostics;

using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Heuristics.Intervals;

/// <summary>
/// Interval annealing: a walk on <see cref="Chains"/>, where a step costs the same however many items there are.
/// With several centers, rankings go to their nearest one after every few sweeps.
/// </summary>
/// <remarks>
/// For the center objective it seeks a median under weights that grow on the rankings that are too far. A
/// proportional-integral controller sets them: the integral term finds the weights under which the largest distances
/// are equal, and the proportional term damps their fluctuations.
/// </remarks>
internal sealed class IntervalWalk : IWalk
{
    // How strongly the two terms answer a ranking's excess distance. The proportional term oscillates where it
    // swings the inverse temperature by more than about 2, so it is held to that.
    private const double IntegralGain = 0.02, MaxProportionalGain = 0.8, MaxProportionalSwing = 2;

    // Under the center objective many weights are small, and their rankings freeze only at a lower temperature.
    private const double ColderForCenter = 1.7;

    // Sorting and measuring cost about one sweep, and setting the weights about as much as ten steps.
    private const int MinSweeps = 5, MaxSweeps = 16, StepsBetweenWeights = 64, StepsBetweenPolls = 1024;

    // From this point of a run the inverse temperature rises to three times its usual end, since a large order needs
    // many cold sweeps to put its last misplaced items right.
    private const double QuenchFrom = 0.9;

    // No entry is then dropped by chance.
    private const double FrozenBeta = 20;

    private readonly double _hotBeta, _coldBeta;
    private readonly RandomSource _random;
    private readonly IntervalSampler _sampler;
    private readonly double[] _weights;
    private readonly int[][] _distances; // By center and ranking.
    private readonly int[] _nearest, _centerOf;
    private readonly IntervalCluster?[] _clusters;
    private Order[] _centers = [];
    private long _cost = long.MaxValue; // Of those centers, once they have been measured.

    public IntervalWalk(Problem problem, RandomTables tables, RandomSource random)
    {
        RankingTable table = problem.Table;
        (Problem, _random) = (problem, random);
        _sampler = IntervalSampler.Create(table.Frequencies().Max(), tables, random, VectorWidths.Widest);
        (_weights, _nearest, _centerOf) = (new double[table.Count], new int[table.Count], new int[table.Count]);
        _distances = [.. Enumerable.Range(0, problem.K).Select(_ => new int[table.Count])];
        _clusters = new IntervalCluster[problem.K];

        // Fitted to the best ranges on real profiles: 3 to 11 with 4 rankings an item, and 0.3 to 3.5 with 130.
        double frequency = Math.Max(2, (double)table.EntryCount / table.ItemCount / problem.K);
        (_hotBeta, _coldBeta) = (6 / Math.Pow(frequency, 0.6), 17 / Math.Pow(frequency, 0.33));
        _coldBeta *= problem.Objective == Objective.Center ? ColderForCenter : 1;
        SweepWork = IntervalSampler.SweepWork(table);
    }

    public Problem Problem { get; }

    public long SweepWork { get; }

    public ImmutableArray<Order> Best { get; private set; }

    public long BestCost { get; private set; }

    public void Start(ImmutableArray<Order> centers)
    {
        (Best, BestCost) = (centers, long.MaxValue);
        bool isMedian = Problem.Objective == Objective.Median;
        double meanWeight = (double)Problem.Table.TotalWeight / _weights.Length;
        for (int ranking = 0; ranking < _weights.Length; ranking++)
            _weights[ranking] = isMedian ? Problem.Table.WeightOf(ranking) / meanWeight : 1;

        // Chains take several times the memory of the rankings. One center that is as good as the start keeps its own.
        if (centers.Length == 1 && _cost < long.MaxValue && _cost <= Problem.CostOf(centers[0]))
            return;
        (_centers, _cost) = ([.. centers], long.MaxValue);
        Array.Clear(_clusters);
        for (int center = 0; center < _centers.Length; center++)
            Problem.Distances.Measure(_centers[center], _distances[center]);
    }

    public int Advance(double progress, Turn turn)
    {
        double beta = _hotBeta * Math.Pow(_coldBeta / _hotBeta, progress)
            * (1 + 20 * Math.Max(0, progress - QuenchFrom));
        Reassign(progress, turn);
        int sweeps = (int)Math.Clamp(40_000_000 / SweepWork, MinSweeps, MaxSweeps);
        for (int sweep = 0; sweep < sweeps; sweep++)
            Sweep(progress >= 1 && sweep >= sweeps / 2 ? FrozenBeta : beta, turn);

        for (int center = 0; center < _centers.Length; center++)
        {
            _centers[center] = _clusters[center]?.Respace(_random) ?? _centers[center];
            Problem.Distances.Measure(_centers[center], _distances[center]);
            turn.Spend(Problem.Distances.Work + 50L * Problem.Table.ItemCount);
        }

        if (Problem.IsChecked)
            CheckChains();
        for (int ranking = 0; ranking < _nearest.Length; ranking++)
        {
            _nearest[ranking] = int.MaxValue;
            foreach (int[] distances in _distances)
                _nearest[ranking] = Math.Min(_nearest[ranking], distances[ranking]);
        }

        _cost = Problem.CostOf(_nearest);
        if (_cost < BestCost)
            (Best, BestCost) = ([.. _centers], _cost);
        return sweeps;
    }

    // Every chain must agree with its center, so no ranking is farther than the number of entries outside its chain.
    private void CheckChains()
    {
        foreach ((int center, IntervalCluster? cluster) in _clusters.Index())
        {
            for (int member = 0; member < cluster?.Members.Length; member++)
            {
                if (_distances[center][cluster.Members[member]] > cluster.Chains.MovedCounts[member])
                    throw new UnreachableException("A ranking's chain of kept entries contradicts its center.");
            }
        }
    }

    private void Sweep(double beta, Turn turn)
    {
        int itemCount = Problem.Table.ItemCount;
        bool isCenter = Problem.Objective == Objective.Center;
        int stride = isCenter
            ? Math.Clamp(itemCount / 16, StepsBetweenWeights, 16 * StepsBetweenPolls)
            : StepsBetweenPolls;
        for (int first = 0; first < itemCount && !turn.MustStop; first += stride)
        {
            int count = Math.Min(stride, itemCount - first);
            if (isCenter)
                Balance(beta, (double)count / itemCount, turn);
            else if (first == 0)
                SetKeepOdds(beta);
            foreach (IntervalCluster? cluster in _clusters)
            {
                if (cluster is null)
                    continue;
                _sampler.Step(cluster.Chains, cluster.SweepOrder.AsSpan(first, count), cluster.KeepOdds);
                turn.Spend(IntervalSampler.SweepWork(cluster.Table) * count / itemCount);
            }
        }
    }

    private void SetKeepOdds(double beta)
    {
        (double Weight, (float, float) OddsAt) last = (-1, default);
        foreach (IntervalCluster? cluster in _clusters)
        {
            for (int member = 0; member < cluster?.Members.Length; member++)
            {
                double weight = _weights[cluster.Members[member]];
                if (weight != last.Weight)
                    last = (weight, IntervalSampler.OddsAt(beta * weight));
                cluster.KeepOdds[member] = last.OddsAt;
            }
        }
    }

    private void Balance(double beta, double partOfSweep, Turn turn)
    {
        double total = 0, level = 0;
        foreach (IntervalCluster? cluster in _clusters)
        {
            for (int member = 0; member < cluster?.Members.Length; member++)
            {
                total += _weights[cluster.Members[member]];
                level += _weights[cluster.Members[member]] * cluster.Chains.MovedCounts[member];
            }
        }

        level /= total;
        double spread = Math.Sqrt(level + 1), scale = _weights.Length / total;
        double proportionalGain = Math.Min(MaxProportionalGain, MaxProportionalSwing / beta);
        foreach (IntervalCluster? cluster in _clusters)
        {
            for (int member = 0; member < cluster?.Members.Length; member++)
            {
                ref double weight = ref _weights[cluster.Members[member]];
                double excess = Math.Clamp((cluster.Chains.MovedCounts[member] - level) / spread, -1, 1);
                weight = Math.Clamp(scale * weight * (1 + IntegralGain * partOfSweep * excess), 0.01, 8);
                cluster.KeepOdds[member] = IntervalSampler.OddsAt(beta * weight * (1 + proportionalGain * excess));
            }
        }

        turn.Spend(25L * _weights.Length);
    }

    // A center leans toward its own members, so without noise few rankings would ever change cluster.
    private void Reassign(double progress, Turn turn)
    {
        if (_centers.Length == 1 && _clusters[0] is not null)
            return;

        double heat = Math.Max(0, 1 - 2 * progress);
        for (int ranking = 0; ranking < _centerOf.Length; ranking++)
        {
            double least = double.MaxValue;
            for (int center = 0; center < _centers.Length; center++)
            {
                int distance = _distances[center][ranking];
                double noisy = distance + _random.NextDouble() * (0.5 + heat * Math.Sqrt(distance));
                if (noisy < least)
                    (least, _centerOf[ranking]) = (noisy, center);
            }
        }

        for (int center = 0; center < _centers.Length; center++)
        {
            int[] members = [.. Enumerable.Range(0, _centerOf.Length).Where(ranking => _centerOf[ranking] == center)];
            if (members.AsSpan().SequenceEqual(_clusters[center]?.Members))
                continue;
            RankingTable table = members.Length == _centerOf.Length ? Problem.Table : Problem.Table.Select(members);
            _clusters[center] = members.Length == 0 ? null : new IntervalCluster(table, members, _centers[center]);
            turn.Spend(30L * table.EntryCount + 20L * table.ItemCount);
        }
    }
}
