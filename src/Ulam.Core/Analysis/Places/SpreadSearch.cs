using Ulam.Heuristics;
using Ulam.Heuristics.Insertion;
using Ulam.Searching;

namespace Ulam.Analysis.Places;

/// <summary>
/// Gathers orders that cost no more than a given one, and records the positions that each item takes in them.
/// <para>
/// It works in rounds. A round heats the last good order, cools it again, and then walks at equal cost, each item going
/// to a random one of its best positions. The temperature rises after a round that gets back to a good order, and falls
/// after one that does not. On an easy profile the rounds thus become restarts from random orders, and on a hard one
/// they stay as hot as is still useful. An order is recorded only after its cost has been measured.
/// </para>
/// </summary>
internal sealed class SpreadSearch
{
    // The sweeps of a round: the most while cooling, those at equal cost, and those that pull items apart.
    private const int MaxCoolingSweeps = 100, LevelSweeps = 3, PullingSweeps = 2;

    // A round cools to this part of its first temperature.
    private const double Cooling = 0.25;

    // These factors on the temperature balance where about one round in seven succeeds. On real profiles, cooler
    // rounds missed the equally good orders that lie in other basins.
    private const double AfterSuccess = 1.5, AfterFailure = 0.93;

    // The search ends early once no spread has grown for this many rounds, nor in the second half of all its rounds.
    private const int MaxIdleRounds = 100;

    // Few items need fewer sweeps and rounds: this many for each item, where that is below the limits above.
    private const int StepsPerItem = 3;

    // Below this much work in a sweep, compiling the vector scorer would take longer than the whole search.
    private const long MinVectorSweepWork = 20_000;

    // The scorers add weights as 32-bit integers.
    private const double MaxTotalWeight = 1 << 30;

    private readonly Problem _problem;
    private readonly long _maxCost;
    private readonly RandomSource _random;
    private readonly PlaceScorer _scorer;
    private readonly int[] _items, _gains, _distances;
    private readonly PositionRange[] _spreadOf;
    private readonly double _totalWeight;
    private Order _lastGood;
    private double _temperature;
    private long _sweeps;
    private bool _hasGrown;

    /// <param name="problem">A problem with one center, and with no implicit last tier.</param>
    /// <param name="center">A good order.</param>
    /// <param name="maxCost">The most that a good order costs.</param>
    /// <param name="random">The search's own random numbers.</param>
    public SpreadSearch(Problem problem, Order center, long maxCost, RandomSource random)
    {
        (_problem, _lastGood, _maxCost, _random) = (problem, center, maxCost, random);
        (_items, _gains, _distances) = ([.. center.Items], new int[center.Count], new int[problem.Table.Count]);
        _spreadOf = [.. center.Positions.ToArray().Select(position => new PositionRange(position, position))];

        MoveGains moveGains = MoveGainsOf(problem, maxCost);
        _scorer = PatienceScorer.WorkOf(problem.Table) * center.Count < MinVectorSweepWork
            ? new PatienceScorer(problem)
            : PlaceScorer.For(problem);
        _scorer.Use(moveGains);
        _totalWeight = moveGains.Weights.Sum();
        _temperature = 0.3 * _totalWeight / moveGains.Weights.Length;
    }

    /// <summary>How many rounds have ended on a good order.</summary>
    public int SuccessfulRounds { get; private set; }

    /// <summary>The counted work of moving every item once.</summary>
    public static double SweepWork(Problem problem) =>
        (1.5 * PlaceScorer.WorkFor(problem) + 40 + 4.0 * problem.Table.ItemCount) * problem.Table.ItemCount
        + problem.Distances.Work;

    public PositionRange SpreadOf(int item) => _spreadOf[item];

    public void Run(long maxSweeps, StopSignal stop)
    {
        Round(coolingSweeps: 0, stop);
        int longestCooling = (int)Math.Min(maxSweeps / 6, Math.Min(MaxCoolingSweeps, StepsPerItem * _items.Length));
        int idleRounds = Math.Min(MaxIdleRounds, StepsPerItem * _items.Length);
        for (int round = 1, lastGrowth = 0; _sweeps < maxSweeps && !stop.IsRaised; round++)
        {
            _hasGrown = false;
            bool hasSucceeded = Round(Math.Min(longestCooling, 2 * round), stop);
            _temperature = Math.Min(_totalWeight, _temperature * (hasSucceeded ? AfterSuccess : AfterFailure));
            lastGrowth = _hasGrown ? round : lastGrowth;
            if (round - lastGrowth > Math.Max(idleRounds, lastGrowth))
                return;
        }
    }

    // For the center objective, only a move that takes a ranking beyond the radius may count. A move that starts one
    // below the target gains a sixteenth of the weight, and one that starts lower gains nothing.
    private static MoveGains MoveGainsOf(Problem problem, long maxCost)
    {
        RankingTable table = problem.Table;
        bool isMedian = problem.Objective == Objective.Median;
        var moveGains = new MoveGains(table.Count) { Target = isMedian ? -1 : (int)maxCost + 2 };
        double scale = Math.Min(1, MaxTotalWeight / table.TotalWeight);
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            moveGains.Weights[ranking] = isMedian ? Math.Max(1, (int)(scale * table.WeightOf(ranking))) : 16;
            moveGains.OtherDistances[ranking] = int.MaxValue;
        }

        return moveGains;
    }

    private bool Round(int coolingSweeps, StopSignal stop)
    {
        var order = new WorkingOrder(_lastGood);
        for (int sweep = 0; sweep < coolingSweeps; sweep++)
            Sweep(order, _temperature * Math.Pow(Cooling, (double)sweep / coolingSweeps), stop);

        bool hasSucceeded = false;
        for (int sweep = 0; sweep < LevelSweeps && !stop.IsRaised; sweep++)
        {
            Sweep(order, temperature: 0, stop);
            hasSucceeded |= RecordIfGood(order);
        }

        SuccessfulRounds += hasSucceeded ? 1 : 0;
        PullApart(new WorkingOrder(_lastGood), stop);
        return hasSucceeded;
    }

    // A random walk stays near the middle of a large set of equally good orders, such as all the ways to interleave
    // rankings that share few items. To reach its edges, the items of one ranking go as far up as they can at equal
    // cost and the others as far down, or the reverse. Where that ranking has every item, a random half is taken.
    private void PullApart(WorkingOrder order, StopSignal stop)
    {
        ReadOnlySpan<int> listed = _problem.Table.ItemsOf(_random.Next(_problem.Table.Count));
        bool[] goesUp = new bool[_items.Length];
        bool listedGoUp = _random.Next(2) == 0;
        goesUp.AsSpan().Fill(!listedGoUp);
        foreach (int item in listed)
            goesUp[item] = listed.Length < _items.Length ? listedGoUp : _random.Next(2) == 0;

        for (int sweep = 0; sweep < PullingSweeps; sweep++, _sweeps++)
        {
            // The items nearest to an end go first, and so make room for the others.
            int[] before = order.ItemAt.ToArray();
            for (int index = 0; index < before.Length && !stop.IsRaised; index++)
            {
                if (goesUp[before[index]])
                    Pull(before[index], isUp: true);
                if (!goesUp[before[^(index + 1)]])
                    Pull(before[^(index + 1)], isUp: false);
            }

            RecordIfGood(order);
        }

        void Pull(int item, bool isUp)
        {
            _scorer.Score(order, item, _gains);
            int best = _gains.Max();
            order.Move(item, isUp ? Array.IndexOf(_gains, best) : Array.LastIndexOf(_gains, best));
        }
    }

    private void Sweep(WorkingOrder order, double temperature, StopSignal stop)
    {
        _sweeps++;
        _random.Shuffle<int>(_items);
        for (int next = 0; next < _items.Length && (next % 16 > 0 || !stop.IsRaised); next++)
        {
            _scorer.Score(order, _items[next], _gains);
            order.Move(_items[next], DrawPosition(temperature));
        }
    }

    // The heat bath: a position is drawn in proportion to exp(gain / temperature). Gains come in runs of equal values,
    // and each run takes over the draw with its share of the mass so far.
    private int DrawPosition(double temperature)
    {
        int best = _gains.Max();
        (int Start, int End) drawn = default;
        double total = 0;
        foreach ((int start, int end) in new EqualRuns(_gains))
        {
            int loss = best - _gains[start];
            if (loss > 12 * temperature)
                continue; // Its mass is negligible.
            double mass = (end - start) * (loss == 0 ? 1 : Math.Exp(-loss / temperature));
            total += mass;
            if (_random.NextDouble() * total < mass)
                drawn = (start, end);
        }

        return drawn.Start + _random.Next(drawn.End - drawn.Start);
    }

    private bool RecordIfGood(WorkingOrder order)
    {
        _problem.Distances.Measure(order.ItemAt, order.Positions, _distances);
        if (_problem.CostOf(_distances) > _maxCost)
            return false;

        _lastGood = order.ToOrder();
        for (int item = 0; item < _spreadOf.Length; item++)
        {
            PositionRange spread = _spreadOf[item].Including(new(order.Positions[item], order.Positions[item]));
            _hasGrown |= spread != _spreadOf[item];
            _spreadOf[item] = spread;
        }

        return true;
    }
}
