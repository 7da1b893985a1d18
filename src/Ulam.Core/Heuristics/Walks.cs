using Ulam.Heuristics.Insertion;
using Ulam.Heuristics.Intervals;
using Ulam.Searching;

namespace Ulam.Heuristics;

/// <summary>
/// Chooses the walk for each annealing run. An insertion sweep is worth many interval sweeps but costs far more, so it
/// is used wherever the run can afford enough of them. With very many rankings of each item, runs that cannot afford
/// them all work on a sample, which grows with the runs up to a limit.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="favoursIntervals">Use intervals wherever they do about as well, for variety.</param>
/// <param name="random">The walks' random numbers.</param>
/// <param name="tables">Tables to share with other walks on this thread, if there are some.</param>
internal sealed class Walks(Problem problem, bool favoursIntervals, RandomSource random, RandomTables? tables = null)
{
    // The fewest sweeps with which insertion has matched intervals on the same work.
    private const int InsertionSweeps = 24;

    // An item's frequency is the number of rankings that hold it. From this mean frequency on, the interval walk gets
    // stuck before it is in order, and a sample of the rankings has nearly the same optimum as all of them.
    private const int HighFrequency = 512;

    // A larger sample gives no better centers, and each annealing chain would need its own copy of it.
    private const int MaxSampledFrequency = 100_000;

    // Up to this many rankings an item, or past this many items, the two walks do about equally well on long rankings.
    private const int LowFrequency = 8, ManyItems = 500;

    // With several centers on up to this many items, insertion is far better, since its moves also shift the clusters.
    private const int FewItems = 200;

    private long _insertionSweepWork;
    private InsertionWalk? _insertion;
    private IntervalWalk? _intervals;

    /// <summary>
    /// With several centers on many items, runs that end on the same cost may all be in one local optimum, and no exact
    /// search could use the effort. Annealing then keeps its whole share.
    /// </summary>
    public double MinShare => problem is { K: > 1, Table.ItemCount: > 16 } ? 1 : 0.1;

    private RandomTables Tables => field ??= tables ?? new RandomTables(problem.Table.ItemCount, random);

    /// <summary>Whether a walk takes so much memory that a second one side by side is not worth having.</summary>
    public static bool AreLarge(RankingTable table) =>
        table.EntryCount > 4_000_000 && table.EntryCount < (long)HighFrequency * table.ItemCount;

    public IWalk For(long runWork, Turn turn)
    {
        if (problem.Pairs is not null)
            return Insertion();

        RankingTable table = problem.Table;
        if (_insertionSweepWork == 0)
            _insertionSweepWork =
                (long)Math.Min(1e17, (double)problem.K * table.ItemCount * PlaceScorer.WorkFor(problem));
        double frequency = (double)table.EntryCount / table.ItemCount;
        double affordable = (double)runWork / InsertionSweeps / _insertionSweepWork;
        if (frequency >= HighFrequency && table.LongestLength <= 512)
        {
            double part = Math.Max(Math.Min(affordable, MaxSampledFrequency / frequency), HighFrequency / frequency);
            return part < 0.5
                ? new InsertionWalk(RankingSample.Of(problem, (int)(part * table.Count), random, turn), Tables, random)
                : Insertion();
        }

        bool isShort = table.LongestLength <= 64 && _insertionSweepWork <= 10 * IntervalSampler.SweepWork(table);
        bool isTossUp = table.ItemCount > ManyItems
            || (frequency <= LowFrequency * problem.K && (problem.K == 1 || table.ItemCount > FewItems));
        return isShort || (affordable >= 1 && !(favoursIntervals && isTossUp))
            ? Insertion()
            : _intervals ??= new IntervalWalk(problem, Tables, random);
    }

    private InsertionWalk Insertion() => _insertion ??= new InsertionWalk(problem, Tables, random);
}
