using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Searching;
using Ulam.Vectors;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Visits every order that scores below a limit, by branch and bound over the sets of items that form its prefixes. A
/// node is a sequence of blocks, and it branches by cutting its largest block in two, one item at a time.
/// </summary>
/// <remarks>
/// Placing the items from the front would leave each ranking free to read all the rest in its own order, which hides
/// most moves until deep in the tree. Blocks of even size show them sooner: on 15 noisy items the tree has a tenth of
/// the nodes or fewer. A traversal retraces the path of each <see cref="Branch"/> that it is given, so any one can take
/// up what another left. Each thread needs its own.
/// </remarks>
internal sealed class PrefixTraversal
{
    // Scoring a cut before it is complete pays only while many ways to complete it are left.
    private const int MinSizeToScoreEarly = 8, MinOpenToScoreEarly = 3;

    private const long WorkBetweenPauses = 20_000;

    private readonly Problem _problem;
    private readonly ItemRanks _ranks;
    private readonly BlockLanes _lanes;
    private readonly Cut[] _cuts;
    private readonly bool[] _path;
    private readonly List<Branch> _unfinished = [];
    private readonly ulong[]? _known;
    private bool[] _start = [];
    private int _maxDepth;
    private long _charged;
    private Turn? _turn;

    /// <param name="problem">At least two items and at most <see cref="BlockLanes.MaxItems"/>.</param>
    /// <param name="maxCost">As for <see cref="BlockLanes.Create"/>, where the cost function has caps.</param>
    /// <param name="width">The vectors to use, by default the widest.</param>
    public PrefixTraversal(Problem problem, long maxCost = 0, VectorWidth? width = null)
    {
        int items = problem.Table.ItemCount;
        (_problem, _ranks) = (problem, new ItemRanks(problem.Table));
        _path = new bool[TreeShape.MaxDepth(items)];
        _cuts = [.. Enumerable.Range(0, items)
            .Select(level => new Cut(level, BlockLanes.FirstFreeRow + _path.Length + level))];

        // The lanes take heavy rankings first, and weights mean nothing to the center.
        RankingTable table = problem.Objective == Objective.Median
            ? problem.Table
            : problem.Table.WithWeights([.. Enumerable.Repeat(1L, problem.Table.Count)]);
        int rows = _cuts[^1].StateRow + 1;
        _lanes = BlockLanes.Create(table, rows, maxCost, width ?? VectorWidths.Widest);
        if (problem.IsChecked)
            _lanes = new CheckedBlockLanes(_lanes, table, rows);
        _known = problem.Known is null ? null : _ranks.BitsOf(problem.Known.Centers[0]);
    }

    /// <summary>
    /// During a traversal it may change only to a function under which no ranking costs less. Some orders that are no
    /// longer wanted may then still be found.
    /// </summary>
    [DisallowNull]
    public CostFunction? CostFunction
    {
        get;
        set
        {
            if (!ReferenceEquals(field, value))
                _lanes.Use(field = value);
        }
    }

    /// <summary>Only orders that score less are wanted. While a traversal is under way it may only fall.</summary>
    public long Limit { get; set; }

    /// <summary>One of <see cref="TreeShape.For"/>. A path has a meaning under one shape only.</summary>
    public TreeShape Shape { get; set; } = TreeShape.Halves;

    /// <summary>Is given each wanted order, with the turn.</summary>
    public Action<Order, Turn>? Found { get; set; }

    /// <summary>The work of the last <see cref="Explore"/>, less that of getting to its branch.</summary>
    public long BranchWork { get; private set; }

    /// <summary>The items in the order in which the first cut decides them: from both ends in turn.</summary>
    public int[] BranchingOrder => [.. Enumerable.Range(0, _cuts.Length)
        .Select(index => _ranks.ByRank.ItemAt[index % 2 == 0 ? index / 2 : _cuts.Length - 1 - index / 2])];

    private Turn Turn => _turn ?? throw new InvalidOperationException("No traversal is under way.");

    /// <summary>Explores branches from the end of a list until it is empty or the turn is over.</summary>
    public void ExploreAll(List<Branch> branches, Turn turn)
    {
        while (branches.Count > 0 && !turn.IsOver)
        {
            Branch branch = branches[^1];
            branches.RemoveAt(branches.Count - 1);
            Explore(branch, int.MaxValue, branches, turn);
        }
    }

    /// <summary>Explores one branch.</summary>
    /// <param name="branch">Where to begin.</param>
    /// <param name="maxDepth">Branches with paths this long are left for later.</param>
    /// <param name="unfinished">Gets the branches that are left, the most promising last.</param>
    /// <param name="turn">Is charged the work. Once it is over, all that remains is left.</param>
    public void Explore(Branch branch, int maxDepth, List<Branch> unfinished, Turn turn)
    {
        (_start, _maxDepth, _turn, BranchWork) = (branch.Path, maxDepth, turn, -1);
        _lanes.Reset();
        _cuts[0].CutAll(_cuts.Length, Shape);
        Begin(_cuts[0], depth: 0);
        BranchWork = BranchWork < 0 ? 0 : _lanes.Work - BranchWork;
        ChargeTurn();
        _unfinished.Reverse();
        unfinished.AddRange(_unfinished);
        _unfinished.Clear();
    }

    private void Begin(Cut cut, int depth)
    {
        _lanes.Start(cut.StateRow, cut.BlocksAhead);
        Visit(cut, ahead: 0, behind: 0, cut.Whole.From, cut.Whole.To, depth);
    }

    // `ahead` and `behind` are the items that have been sent to each side of the cut. `sureRow` holds all the items
    // that surely precede the cut, those of earlier blocks included, and `possibleRow` all that still may.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(Cut cut, ulong ahead, ulong behind, int sureRow, int possibleRow, int depth)
    {
        if (depth == _start.Length && BranchWork < 0)
            BranchWork = _lanes.Work;
        if (_lanes.Work - _charged > WorkBetweenPauses)
            ChargeTurn();
        if (depth >= _maxDepth)
        {
            _unfinished.Add(new(_path[..depth], cut.Level, BitOperations.PopCount(ahead), cut.Score));
            return;
        }

        int aheadCount = BitOperations.PopCount(ahead), behindCount = BitOperations.PopCount(behind);
        int size = cut.Whole.Size, openCount = size - aheadCount - behindCount;
        bool isWorthScoring = size >= MinSizeToScoreEarly && openCount >= MinOpenToScoreEarly && openCount < size
            && depth >= _start.Length;
        if (aheadCount == cut.AheadSize)
            Complete(cut, ahead, sureRow, depth);
        else if (aheadCount + openCount == cut.AheadSize)
            Complete(cut, cut.Items & ~behind, possibleRow, depth);
        else if (_ranks.IsSymmetricCopy(ahead, behind))
            return;
        else if (!isWorthScoring
            || Score(cut, cut.Halves(sureRow, possibleRow, size - behindCount, size - aheadCount)) < Limit)
            Decide(cut, ahead, behind, sureRow, possibleRow, depth);
        else if (_known is not null)
            CheckPruned(cut, ahead, behind);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Score(Cut cut, ReadOnlySpan<Block> blocks) => _lanes.Score(cut.StateRow, blocks, cut.Level, Limit);

    // Sends one more item to each side of the cut. It takes the best and the worst open item alternately, and tries its
    // natural side first. The other side is usually pruned at once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decide(Cut cut, ulong ahead, ulong behind, int sureRow, int possibleRow, int depth)
    {
        ulong open = cut.Items & ~(ahead | behind);
        bool isFirst = BitOperations.PopCount(ahead | behind) % 2 == 0;
        int rank = isFirst ? BitOperations.TrailingZeroCount(open) : BitOperations.Log2(open);
        int item = _ranks.ByRank.ItemAt[rank], row = BlockLanes.FirstFreeRow + depth;
        ulong bit = 1UL << rank;
        for (int side = 0; side < 2; side++)
        {
            bool goesAhead = _path[depth] = isFirst == (side == 0);
            if (depth < _start.Length && _start[depth] != goesAhead)
                continue;
            if (goesAhead)
            {
                _lanes.Add(row, sureRow, item);
                Visit(cut, ahead | bit, behind, row, possibleRow, depth + 1);
            }
            else
            {
                _lanes.Remove(row, possibleRow, item);
                Visit(cut, ahead, behind | bit, sureRow, row, depth + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Complete(Cut cut, ulong ahead, int row, int depth)
    {
        if (_ranks.IsSymmetricCopy(ahead, cut.Items & ~ahead))
            return;
        long score = Score(cut, cut.Halves(row, row, cut.AheadSize, cut.Whole.Size - cut.AheadSize));
        if (score >= Limit)
        {
            if (_known is not null)
                CheckPruned(cut, ahead, cut.Items & ~ahead);
            return;
        }

        Cut next = _cuts[cut.Level + 1];
        next.Follow(cut, ahead, Shape);
        next.Score = score;
        if (next.Whole.Size > 1)
            Begin(next, depth);
        else
            Report(next);
    }

    private void Report(Cut last) => Found?.Invoke(
        new Order(Array.ConvertAll(last.Sets, set => _ranks.ByRank.ItemAt[BitOperations.Log2(set)])), Turn);

    // To pause, the depth limit drops to one more than that of the branch, so that every call makes some progress.
    private void ChargeTurn()
    {
        Turn.Spend(_lanes.Work - _charged);
        _charged = _lanes.Work;
        if (Turn.IsOver)
            _maxDepth = _start.Length + 1;
    }

    private void CheckPruned(Cut cut, ulong ahead, ulong behind)
    {
        if (!cut.Allows(_known!, ahead, behind))
            return;
        long score = Enumerable.Range(0, _problem.Table.Count).Sum(ranking =>
            CostFunction!.CostOf(ranking, ReferenceDistance.Of(_problem.Table, ranking, _problem.Known!.Centers[0])));
        if (score < Limit)
            throw new UnreachableException($"The known optimum scores {score}, yet was pruned at the limit {Limit}.");
    }
}
