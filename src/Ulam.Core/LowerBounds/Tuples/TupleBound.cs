using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.LowerBounds.Tuples;

/// <summary>
/// Runs ever longer ascents of the <see cref="TupleRelaxation"/>. Large tuples are the stronger where many rankings
/// share them, and small ones where they are rare, so a short run of each decides which goes on.
/// </summary>
internal sealed class TupleBound(Problem problem, RandomSource random) : SteppedSearch
{
    private const long FirstWork = 2_000_000, MaxTrialWork = 100_000_000;
    private const int UsualPiece = 11, LongestPiece = 16;
    private const int MinSteps = 25, StepsForLongPieces = 150, MaxSteps = 1500, LayoutSteps = 20;

    private readonly RankingTable _table = problem.Table;
    private double _value;

    // For one center the larger tuples seldom win, and for several they usually do.
    private long TrialLimit => problem.K == 1 ? WorkLeft / 4 : WorkLeft;

    protected override IEnumerable<long> Steps()
    {
        (int Length, int Count)[] lengths =
            [.. Enumerable.Range(0, _table.Count).CountBy(_table.LengthOf).Select(pair => (pair.Key, pair.Value))];
        yield return 20L * _table.Count;

        (TupleShape Shape, int Steps) done = default;
        double best = -1;
        long work = FirstWork;

        // A short trial of each size of tuple.
        foreach (TupleShape shape in Shapes(problem))
        {
            (TupleShape Shape, int Steps) plan = Plan(shape, lengths, FirstWork);
            long before = Spent;
            if (best >= 0 && problem.Objective == Objective.Median && WorkOf(plan, lengths) > TrialLimit)
                break;
            foreach (long step in Run(plan.Shape, plan.Steps, Math.Clamp(WorkLeft / 16, FirstWork, MaxTrialWork)))
                yield return step;
            if (_value >= 0.99 * best) // Larger tuples start more slowly.
                (best, done, work) = (_value, plan, Math.Max(FirstWork, Spent - before));
        }

        // Then ever longer runs with the best one.
        (TupleShape Shape, int Steps) last = Plan(done.Shape, lengths, long.MaxValue);

        // No longer run was measured to gain this factor on a shorter one, so the search ends where the best bound is
        // further ahead than that.
        while (done != last && (1.05 + 6.0 / done.Steps) * best > Bounds.LowerBound)
        {
            work = NextWork(work);
            Share = work > WorkLeft ? 0.1 : 1;
            done = Plan(done.Shape, lengths, work);
            foreach (long step in Run(done.Shape, done.Steps, work))
                yield return step;
            best = Math.Max(best, _value);
        }
    }

    // The two sizes of tuple to try. A set of items constrains the centers only if it has several times as many
    // arrangements as there are centers.
    public static IEnumerable<TupleShape> Shapes(Problem problem)
    {
        int size = 3, longest = Math.Min(problem.Table.LongestLength, UsualPiece);
        for (long arrangements = 6; arrangements <= 4L * problem.K; arrangements *= size)
            size++;
        TupleShape[] shapes = [new(longest, size - 1, size), new(longest, problem.K == 1 ? 2 : size + 1, size + 1)];
        return shapes.Where((shape, index) => shape.LargestTuple - 1 + index <= longest
            && shape.LargestTuple <= Arrangements.LargestTuple(problem.Table.ItemCount));
    }

    private static long WorkOf((TupleShape Shape, int Steps) plan, (int Length, int Count)[] lengths) =>
        (plan.Steps + LayoutSteps) * lengths.Sum(each => each.Count * plan.Shape.StepWork(each.Length));

    private (TupleShape Shape, int Steps) Plan(TupleShape shape, (int Length, int Count)[] lengths, long work)
    {
        while (shape.Longest < Math.Min(_table.LongestLength, LongestPiece)
            && WorkOf((shape with { Longest = shape.Longest + 1 }, StepsForLongPieces), lengths) <= work)
        {
            shape = shape with { Longest = shape.Longest + 1 };
        }

        long steps = work / Math.Max(1, WorkOf((shape, 1 - LayoutSteps), lengths)) - LayoutSteps;
        return (shape, (int)Math.Clamp(steps, MinSteps, MaxSteps));
    }

    // The median adds up as many parts as memory calls for. The center takes one part, of the farthest rankings, and
    // fewer of them where the work is too little for its weights to settle.
    private IEnumerable<long> Run(TupleShape shape, int steps, long work)
    {
        bool isMedian = problem.Objective == Objective.Median;
        int[] rankings = isMedian
            ? RankingOrders.HeaviestFirst(_table, random)
            : RankingOrders.FarthestFirst(problem, Bounds.Centers, random);
        yield return RankingOrders.Work(_table) + (isMedian ? 0 : problem.K * problem.Distances.Work);

        long total = 0;
        Shares shares = Shares.None;
        _value = 0;
        steps = isMedian ? steps : Math.Max(steps, 4 * MinSteps);
        foreach (int[] part in Parts(rankings, shape, isMedian ? long.MaxValue : work / (steps + LayoutSteps)))
        {
            var relaxation = new TupleRelaxation(problem, part, shape);
            foreach (long step in relaxation.Ascend(steps, Bounds.Centers[0]))
            {
                Bounds.Prove(total + relaxation.Bound);
                Bounds.Certify(shares.With(relaxation.Share).Proof);
                yield return step;
            }

            (total, _value) = (total + relaxation.Bound, _value + relaxation.Value);
            shares = shares.With(relaxation.Share);
            if (!isMedian)
                break;
        }
    }

    private IEnumerable<int[]> Parts(int[] rankings, TupleShape shape, long maxStepWork)
    {
        for (int start = 0, end = 0; start < rankings.Length; start = end)
        {
            for (long prices = 0, work = 0; end < rankings.Length; end++)
            {
                prices += 1 + shape.PriceCount(_table.LengthOf(rankings[end]));
                work += shape.StepWork(_table.LengthOf(rankings[end]));
                if (end > start && (prices > TupleRelaxation.MaxPrices || work > maxStepWork))
                    break;
            }

            yield return rankings[start..end];
        }
    }
}
